package oracle.nulls;

import java.util.SplittableRandom;

/** A null-marked class whose constructor and method {@code run} do a few things that are nearly, or just, safe. */
record Draft(String name, String source) {
    /** Each {@code %s} is a part that is drawn. */
    private static final String FRAME = """
            import java.util.*;
            import java.util.function.*;
            import org.jspecify.annotations.*;

            @NullMarked
            public class %s {
                static final class Box<T extends @Nullable Object> {
                    T value;
                    Box(T value) { this.value = value; }
                    T get() { return value; }
                    void set(T other) { value = other; }
                }

                public String name;
                public String title = "t";
                private @Nullable String note;
                private @Nullable String memo;
                @Nullable Object listener;

                public %1$s(int n, @Nullable String given) { memo = given; note = given; %s }

                void forget() { note = null; }
                void rename(String other) { name = other; title = other.trim(); }
                int width() { return name.length(); }
                boolean hasNote() { return note != null; }
                @Nullable String note() { return note; }
                static boolean isBlank(@Nullable String text) { return text == null || text.isEmpty(); }
                static boolean isLong(@Nullable String text) { return text == null || text.length() > 1; }
                static void check(boolean holds) { if (!holds) throw new IllegalStateException(); }
                static void clear(@Nullable Object[] things) { if (things.length > 0) things[0] = null; }
                static int count(@Nullable Object[] things) { return things.length; }
                static <T extends @Nullable Object> T same(T value) { return value; }
                static <T extends @Nullable Object> void move(List<? extends T> from, List<? super T> to) {
                        to.addAll(from); }

                public String run(int n, String sure, @Nullable String maybe, List<String> names,
                        List<@Nullable String> sparse, String[] words, Map<String, String> table) {
                    String local = %s;
                    %s
                    return %s;
                }
            }
            """;

    static Draft of(long seed) {
        Parts parts = new Parts(new SplittableRandom(seed));
        String name = "Nulls" + seed;
        return new Draft(name, FRAME.formatted(name, parts.construction(), parts.first(),
                parts.body(), parts.result()));
    }

    private static final class Parts {
        private final SplittableRandom random;
        private int variables;

        Parts(SplittableRandom random) {
            this.random = random;
        }

        private String one(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private boolean rarely() {
            return random.nextInt(5) == 0;
        }

        private String sure() {
            return one("sure", "\"x\"", "name", "same(sure)", "names.get(0)", "words[0]",
                    "table.getOrDefault(sure, sure)");
        }

        private String doubtful() {
            return one("maybe", "maybe", "local", "note", "note", "memo", "note()", "sparse.get(0)", "table.get(sure)");
        }

        private String any() {
            return rarely() ? doubtful() : sure();
        }

        String first() {
            return one("null", "maybe", "sure", "n > 0 ? sure : null", "note");
        }

        String result() {
            return random.nextInt(12) == 0 ? doubtful() : sure();
        }

        String construction() {
            return !rarely() ? "name = \"x\";" : one(
                    "if (n > 0) name = \"x\";", "if (n > 0) name = \"x\"; if (n <= 0) rename(\"y\");",
                    "rename(\"x\"); width();", "width(); name = \"x\";", "name = given == null ? title : given;",
                    "name = given;", "IntSupplier s = this::width; name = \"x\"; s.getAsInt();",
                    "IntSupplier s = () -> width(); s.getAsInt(); name = \"x\";",
                    "listener = this; listener.hashCode(); name = \"x\";",
                    "try { check(n > 0); name = \"x\"; } catch (IllegalStateException e) { title = \"e\"; }",
                    "for (int i = 0; i < n; i++) name = \"x\";");
        }

        String body() {
            return rarely() ? statement() + "\n" + statement() : statement();
        }

        private String statement() {
            return switch (random.nextInt(7)) {
                case 0, 1, 2 -> guarded();
                case 3 -> array();
                case 4 -> generic();
                case 5 -> lambda();
                default -> use(any());
            };
        }

        private String use(String value) {
            return one("%s.length();", "name = %s;", "rename(%s);", "names.add(%s);", "words[0] = %s;",
                    "table.put(sure, %s);")
                    .formatted(value);
        }

        /** It may or may not undo what a test has shown. */
        private String between() {
            return one("", "", "", "forget();", "width();", "note = maybe;", "memo = sure;", "local = maybe;",
                    "sparse.set(0, null);", "table.remove(sure);", "table.clear();", "names.forEach(each -> forget());",
                    "if (n > 1) maybe = null;", "rename(\"r\");");
        }

        private String guarded() {
            String value = doubtful();
            String tested = rarely() ? doubtful() : value;
            String flag = "v" + variables++;
            String then = between() + " " + use(value);
            return one(
                    "if (%1$s != null) { %3$s }", "if (%1$s == null) return sure; %3$s", "if (!isBlank(%1$s)) { %3$s }",
                    "if (isLong(%1$s)) { %3$s }", "check(%1$s != null); %3$s", "Objects.requireNonNull(%1$s); %3$s",
                    "if (hasNote()) { %3$s }", "if (table.containsKey(sure)) { %3$s }",
                    "if (%1$s instanceof String) { %3$s }", "if (sure.equals(%1$s) || %1$s != null) { %3$s }",
                    "boolean %2$s = %1$s != null && n > 0; if (%2$s) { %3$s }",
                    "boolean %2$s = %1$s != null || n > 1; if (%2$s) { %3$s }",
                    "int %2$s = %1$s == null ? n - 2 : 1; if (%2$s > " + one("0", "n") + ") { %3$s }",
                    "if (%1$s != null) for (int i = 0; i < n; i++) { " + use(value) + between() + " }",
                    "if (%1$s != null) try { " + between()
                            + " check(n > 0); } catch (IllegalStateException e) { %3$s }")
                    .formatted(tested, flag, then);
        }

        private String array() {
            String fill = one(
                    "for (int i = 0; i < %1$s.length; i++) %1$s[i] = %2$s;",
                    "for (int i = 0; i < n; i++) %1$s[i] = %2$s;",
                    "for (int i = 1; i <= n; i++) %1$s[i] = %2$s;", "Arrays.fill(%1$s, %2$s);", "%1$s[0] = %2$s;",
                    "for (int i = 0; i <= n; i++) { if (i == 1) " + one("continue", "break") + "; %1$s[i] = %2$s; }",
                    "for (int i = 0; i <= n; i += " + one("1", "2") + ") %1$s[i] = %2$s;",
                    "%1$s = names.toArray(%1$s);",
                    "%1$s = Arrays.copyOf(words, words.length" + one("", " + 1") + ");",
                    "%1$s = new String[] {sure, %2$s};");
            String after = one("", "", "", "count(%1$s);", "clear(%1$s);", "clear(words);");
            String use = one("for (String each : %1$s) each.length();", "%1$s[n].length();",
                    "names.addAll(Arrays.asList(%1$s));", "System.arraycopy(%1$s, n, words, 0, 1);");
            return ("String[] %1$s = new String[n + 1]; " + fill + after + use).formatted("v" + variables++, any());
        }

        private String generic() {
            String list = one("names", "names", "sparse");
            return one(
                    "var %1$s = new Box<>(%2$s); %1$s.set(%3$s); " + use("%1$s.get()"),
                    "List<String> %1$s = new ArrayList<>(%4$s); %1$s.add(%2$s); names.addAll(%1$s);",
                    "List<String> %1$s = n > 0 ? %4$s : new ArrayList<>(); %1$s.add(%2$s);",
                    "move(%4$s, " + one("names", "sparse") + ");", "for (String %1$s : %4$s) " + use("%1$s"),
                    "Object %1$s = %4$s; ((List<String>) %1$s).add(%2$s);",
                    use("Optional.ofNullable(%2$s).orElse(%3$s)"),
                    "names.addAll(%4$s.stream().filter(" + one("Objects::nonNull", "Objects::isNull",
                    "x -> !isBlank(x)",
                            "x -> isLong(x)") + ").toList());").formatted("v" + variables++, any(), any(), list);
        }

        private String lambda() {
            return one(
                    "String %1$s = %2$s; Supplier<String> %1$sf = () -> %1$s; " + use("%1$sf.get()"),
                    "Function<String, String> %1$s = x -> x.trim(); " + use("%1$s.apply(%2$s)"),
                    "String %1$s = %2$s; names.replaceAll(x -> %1$s);",
                    "String %1$s = %2$s; " + use("table.computeIfAbsent(\"k\", x -> %1$s)"),
                    "String %1$s = %2$s; new Object() { void go() { rename(%1$s); } }.go();",
                    "if (note != null) { Runnable %1$s = () -> note.length(); " + between() + " %1$s.run(); }",
                    one("names", "sparse") + ".forEach(this::rename);").formatted("v" + variables++, any());
        }
    }
}
