package oracle.claims;

import oracle.programs.Program;

/**
 * A contract for a program's method.
 *
 * @param kind tells the claims of one program apart, and names the method that carries this one
 * @param postcondition the body of the predicate {@code holds<kind>}, or null
 */
public record Claim(String kind, boolean isTrue, String annotations, String postcondition) {
    public static final String METHODS = "*.claim*";

    public static Claim ensuring(String kind, boolean isTrue, String annotations, String postcondition) {
        return new Claim(kind, isTrue, annotations + "@Ensure(\"holds" + kind + "\")", postcondition);
    }

    public String methodName() {
        return "claim" + kind;
    }

    public String members(Program program) {
        String predicate = postcondition == null ? "" : program.exitPredicate("holds" + kind, postcondition);
        return predicate + annotations + "\n" + program.method(methodName());
    }
}
