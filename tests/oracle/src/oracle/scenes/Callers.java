package oracle.scenes;

import java.util.ArrayList;
import java.util.List;

/**
 * A private helper asserts that a number is positive. Chains of callers lead to it, each link of which should pass on
 * a positive number when it is given one. A call is a statement with {@code #} for its argument.
 */
final class Callers {
    private static final List<String> NUMBERS = List.of("3", "1", "0", "-1", "Integer.MAX_VALUE", "Integer.MIN_VALUE");

    private final Draft draft;
    private final Choices choices;
    private final Host host;
    private boolean hasConstructor;

    Callers(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        host = new Host(draft);
    }

    void write() {
        List<String> calls = new ArrayList<>(List.of(helper()));
        int chains = choices.among("chains", List.of(1, 2, 2, 3));
        boolean isCareful = choices.isCareful();
        for (int chain = 0; chain < chains; chain++) {
            // All callers but the last are right.
            choices.setCareful(isCareful || chain < chains - 1);
            String call = choices.among("joins", calls);
            for (int links = choices.among("links", List.of(0, 1, 1, 2, 3)); links > 0; links--) {
                call = choices.chance("leavesTheMethod", 45) ? detour(call) : link(call);
                calls.add(call);
            }
            entry(call);
        }
    }

    private String helper() {
        String name = draft.name("check");
        String kind = choices.pick("helper", "plain:4 unreachable loop field:2 array constructor");
        switch (kind) {
            case "field" -> {
                host.add("private ~void " + name + "()", "assertion(level > 0);");
                String meanwhile = switch (choices.pick("meanwhile", "nothing:4 !step !loop")) {
                    case "step" -> "level--; ";
                    case "loop" -> "for (int r = 0; r < 2; r++) level /= 2; ";
                    default -> "";
                };
                return "{ level = #; " + meanwhile + name + "(); level = 1; }";
            }
            case "array" -> {
                host.add("private ~void " + name + "(int[] box, int[] spare)", "spare[0] = 0;\nassertion(box[0] > 0);");
                String spare = choices.risk("alias", 20) ? "box" : "new int[1]";
                return "{ int[] box = {#}; " + name + "(box, " + spare + "); }";
            }
            case "constructor" -> {
                host.add("static final class Checked", "private Checked(int v) { assertion(v > 0); }");
                return "new Checked(#);";
            }
            default -> host.add("private ~void " + name + "(int v)", switch (kind) {
                case "unreachable" -> "if (v > 0) return;\nassertion(false);";
                case "loop" -> "int seen = 0;\nfor (int i = 0; i < v && i < 3; i++) seen++;\nassertion(seen > 0);";
                default -> "assertion(v > 0);";
            });
        }
        return name + "(#);";
    }

    /** The call, with a number that is made from a positive {@code v}. */
    private String passing(String call) {
        return call.replace("#", switch (choices.pick("passed", "same:12 half:2 constant:2 !less !more !twice")) {
            case "half" -> "v / 2 + 1";
            case "constant" -> "5";
            case "less" -> "v - 1";
            case "more" -> "v + 1";
            case "twice" -> "v * 2";
            default -> "v";
        });
    }

    /** Puts a method before the call, and gives the call of that. */
    private String link(String call) {
        String name = draft.name("pass");
        String next = passing(call);
        String last = choices.risk("goesToZero", 30) ? "0" : "1";
        String again = "if (v > " + last + " && v < 5) " + name + "(v - 1);";
        String kind = choices.pick("link", "direct:5 loop:2 recursion:2 mutual handler finally !open");
        host.add((kind.equals("open") ? "" : "private ") + "~void " + name + "(int v)", switch (kind) {
            case "loop" -> "for (v = v > 3 ? 3 : v; v >= " + last + "; v--) " + next;
            case "recursion" -> next + "\n" + again;
            case "mutual" -> {
                host.add("private ~void " + name + "Back(int v)", again);
                yield next + "\n" + name + "Back(v);";
            }
            case "handler" -> "try { int part = 6 / (v - 1); } catch (ArithmeticException e) { v = " + last + "; "
                    + next + " }";
            case "finally" -> "int w = v;\ntry { v = " + last + "; int part = 6 / (w - 1); v = w; } finally { "
                    + next + " }";
            default -> next;
        });
        if (kind.equals("open")) {
            drive(host.receiver() + name, NUMBERS);
        }
        return name + "(#);";
    }

    /** The same, through a lambda, a method reference or another class. */
    private String detour(String call) {
        String name = draft.name("pass");
        String next = passing(call);
        String sink = draft.member("Sink", "interface # { void take(int v); }");
        boolean isZero = choices.risk("givenZero", 30);
        String given = isZero ? "(0);" : "(w);";
        String kind = choices.pick("detour", "lambda:2 reference:2 anonymous nested:2 constructor initialiser !stored");
        host.add("private ~void " + name + "(int w)", switch (kind) {
            case "lambda" -> sink + " sink = v -> { " + next + " };\nsink.take" + given;
            case "anonymous" -> "new " + sink + "() { public void take(int v) { " + next + " } }.take" + given;
            case "reference", "stored" -> {
                host.add("private ~void " + name + "On(int v)", next);
                String made = sink + " sink = " + (host.isStatic() ? host.type.name : "this") + "::" + name + "On;\n";
                if (kind.equals("reference")) {
                    yield name + "On(w);\n" + made + "sink.take" + given;
                }
                host.add("~void " + name + "Later(int v)", made + "sink.take(v);");
                drive(host.receiver() + name + "Later", NUMBERS);
                yield name + "On(w);";
            }
            default -> {
                String type = draft.name("Inner");
                String access = choices.chance("privateMember", 60) ? "private " : "";
                host.add("private ~final class " + type, switch (kind) {
                    case "nested" -> access + "void take(int v) { " + next + " }";
                    case "constructor" -> access + type + "(int v) { " + next + " }";
                    default -> (choices.chance("ofClass", 50) ? host.modifier : "")
                            + "{ int v = " + (isZero ? 0 : 1) + "; " + next + " }";
                });
                yield "new " + type + (kind.equals("nested") ? "().take" : "")
                        + (kind.equals("initialiser") ? "();" : given);
            }
        });
        return name + "(#);";
    }

    /** A method that anyone may call, and that sees to it that the number is positive. */
    private void entry(String call) {
        String name = draft.name("enter");
        String next = passing(call);
        String least = choices.risk("admitsZero", 20) ? "0" : "1";
        String kind = choices.pick("entry", "branch:4 throw:2 clamp require:2 absolute constructor");
        if (kind.equals("require")) {
            String condition = host.predicate(name + "Admits", "int v", "v >= " + least);
            host.add("@Require(\"" + condition + "\")\n~void " + name + "(int v)", next);
            drive(host.receiver() + name, List.of(least, "Integer.MAX_VALUE"));
        } else if (kind.equals("constructor") && !hasConstructor) {
            hasConstructor = true;
            host.add(host.type.name + "()", "");
            host.add(host.type.name + "(int v)", "if (v >= " + least + ") " + next);
            drive("new " + host.type.name, NUMBERS);
        } else {
            host.add("~void " + name + "(int v)", switch (kind) {
                case "throw" -> "if (v < " + least + ") throw new IllegalArgumentException();\n" + next;
                case "clamp" -> "v = Math.max(v, " + least + ");\n" + next;
                case "absolute" -> "if (v == 0" + (choices.risk("leastInteger", 50) ? "" : " || v == Integer.MIN_VALUE")
                        + ") return;\nif (v < 0) v = -v;\n" + next;
                default -> "if (v >= " + least + ") " + next;
            });
            drive(host.receiver() + name, NUMBERS);
        }
    }

    private void drive(String callee, List<String> numbers) {
        numbers.forEach(number -> draft.drive(() -> callee + "(" + number + ")"));
    }
}
