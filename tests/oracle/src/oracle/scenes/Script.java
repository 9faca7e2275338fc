package oracle.scenes;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A whole program with contracts and a driver.
 *
 * @param decisions those that did not fall on their plainest option, by their keys
 */
public record Script(long seed, Map<String, String> decisions, String source) {
    private static final String SCENES =
            "loops:4 library:4 constants:2 bridges objects functions:16 frames:10 owner:52";

    public static Script of(long seed) {
        return of(seed, key -> true);
    }

    private static Script of(long seed, Predicate<String> isDrawn) {
        Choices choices = new Choices(seed, isDrawn);
        Draft draft = new Draft(choices, name(seed));
        scene(draft, "first");
        choices.enter("");
        if (choices.chance("another", 5)) {
            scene(draft, "second");
        }
        return new Script(seed, choices.taken(), draft.source());
    }

    /** A new family of programs is one more case here. */
    private static void scene(Draft draft, String scope) {
        Choices choices = draft.choices;
        choices.enter(scope);
        choices.setCareful(choices.chance("careful", 35));
        switch (choices.pick("scene", SCENES)) {
            case "loops" -> new Loops(draft).write();
            case "library" -> new LibraryFacts(draft).write();
            case "constants" -> new Constants(draft).write();
            case "bridges" -> new Interfaces(draft).writeBridge();
            case "objects" -> new Interfaces(draft).writeObjectMethod();
            case "functions" -> new Functions(draft).write();
            case "frames" -> new Frames(draft).write();
            default -> new Episodes(new Owner(draft)).write(scope);
        }
    }

    private static String name(long seed) {
        return "Program" + seed;
    }

    /** That of its top-level class. */
    public String name() {
        return name(seed);
    }

    /** Whether it takes no risk, and so is correct by construction. */
    public boolean isCareful() {
        return decisions.containsKey("first/careful/1")
                && (!decisions.containsKey("/another/1") || decisions.containsKey("second/careful/1"));
    }

    public List<String> keys() {
        return List.copyOf(decisions.keySet());
    }

    /** The same but for one decision. Those that this brings up are plain too, so that no new fault comes in. */
    public Script withPlain(String key) {
        return of(seed, other -> decisions.containsKey(other) && !other.equals(key));
    }

    public Script withSource(String text) {
        return new Script(seed, decisions, text);
    }
}
