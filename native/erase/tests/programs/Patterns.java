import static byteback.annotations.Contract.*;

public class Patterns {
    static int effects;

    enum Color { RED, GREEN }

    static <T> T counted(T value) {
        effects++;
        return value;
    }

    static int patterns(Object o, Color color, int x) {
        assertion(o instanceof String s && counted(s).isEmpty());
        assertion(counted(o) instanceof String s && s.isEmpty() || x > 0);
        assertion(switch (counted(color)) { case RED -> x > 0; case GREEN -> counted(false); });
        assertion(switch (counted("a")) { case "a", "b" -> counted(true); default -> false; });
        assertion(switch (x) { case 1 -> { long y = counted(2L); yield y > 1; } default -> counted(true); });
        assertion(switch (x) { default -> { try { yield counted(1) / x > 0; } catch (Exception e) { yield true; } } });
        Object kept = counted(o);
        assertion(kept instanceof String s && s.isEmpty());
        if (counted(o) instanceof String bound) {
            assertion(bound.isEmpty());
        }
        return 1 + switch (x) {
            case 0 -> {
                assertion(counted(x) > 0 || x < 0);
                yield 2;
            }
            default -> new StringBuilder(switch (x) {
                default -> {
                    assertion(counted(true));
                    yield x > 1 ? "long" : "";
                }
            }).length();
        };
    }

    public static void main(String[] arguments) {
        for (int x = 0; x < 3; x++) {
            System.out.println(patterns("text", Color.GREEN, x) + " " + effects);
        }
    }
}
