package oracle.folds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A random method on sequences {@code a} and {@code b}, indices {@code i} and {@code j}, and a number {@code x}. */
final class Sketch {
    final Sequence kind;
    final String precondition;
    final String body;
    final List<Text> claims;
    private final Random random;
    private final String size;
    private int locals;

    Sketch(long seed, int claimCount) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        kind = pick(Sequence.INTS, Sequence.INTS, Sequence.INTS, Sequence.LONGS, Sequence.LONGS, Sequence.CELLS,
                Sequence.LIST);
        size = kind.size("a$");
        precondition = Text.now(String.join(" && ", conditions())).run();
        body = Text.now(String.join("\n", Stream.generate(this::statement).limit(random.nextInt(4)).toList())).run();
        claims = Stream.generate(this::claim).limit(claimCount).distinct().toList();
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String at(String index) {
        return kind.number("a$", index);
    }

    private String all(String condition) {
        return "forall(0, %s, k -> %s)".formatted(size, condition);
    }

    private List<String> conditions() {
        List<String> all = new ArrayList<>(List.of("a != null && b != null", size + " == " + kind.size("b"),
                "0 <= i && i < %1$s && 0 <= j && j < %1$s".formatted(size)));
        if (kind == Sequence.CELLS || kind == Sequence.LIST) {
            all.add(all(kind.element("a", "k") + " != null") + " && " + all(kind.element("b", "k") + " != null"));
        }
        Stream.of("a != b", "i < j", "0 <= x && x <= 3", all(at("k") + " >= 0"), all(at("k") + " <= 3"),
                all(at("k") + " <= " + kind.number("b", "k"))).filter(each -> random.nextInt(3) == 0).forEach(all::add);
        return all;
    }

    private String index() {
        return pick("i", "i", "j", "j", "0", size + " - 1");
    }

    private String swap(String one, String other) {
        String held = "held" + locals++;
        return "%s %s = %s; %s %s".formatted(kind.elementType, held, kind.element("a", one),
                kind.putElement("a", one, kind.element("a", other)), kind.putElement("a", other, held));
    }

    private String statement() {
        String one = index();
        String other = index();
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> swap(one, other);
            case 3 -> kind.putNumber("a", one, pick("x", "0", at(one) + " + 1", "-" + at(one)));
            case 4 -> kind.putNumber("a", one, at(one) + " - x") + kind.putNumber("a", other, at(other) + " + x");
            case 5 -> kind.putElement("a", one, kind.element(pick("a", "b"), other));
            case 6 -> kind.putNumber("b", one, "x");
            case 7 -> "if (%s < x) { %s }".formatted(at(one), statement());
            case 8, 9 -> libraryCall();
            case 10 -> "for (int n%1$d = 0; n%1$d < j; n%1$d++) { %2$s }".formatted(locals,
                    random.nextBoolean() ? swap("n" + locals++, "j")
                            : kind.putElement("a", "n" + locals, kind.element("a", "n" + locals++ + " + 1")));
            default -> "for (int n%1$d = %2$s; n%1$d < %3$s; n%1$d++) total += %4$s;"
                    .formatted(locals, pick("0", "0", "1"), size, at("n" + locals++));
        };
    }

    /** No call leaves a list too short for the indices. */
    private String libraryCall() {
        return switch (kind) {
            case LIST -> pick("java.util.Collections.reverse(a);", "java.util.Collections.swap(a, i, j);", "a.add(x);",
                    "a.add(i, x);", "a.add(x); a.remove(j);", "java.util.Collections.sort(a);");
            case CELLS -> "System.arraycopy(a, 0, a, 1, j);";
            default -> pick("java.util.Arrays.sort(a);", "java.util.Arrays.sort(a, 0, j);",
                    "System.arraycopy(a, 0, a, 1, j);");
        };
    }

    private String range() {
        return pick("0, " + size, "0, " + size, "0, " + size, "0, i", "0, i + 1", "i, " + size, "i + 1, " + size,
                "i, j", "0, j", "1, " + size, "0, 1");
    }

    private String condition(String k) {
        return at(k) + pick(" > 0", " > 0", " <= 0", " >= 0", " == x", " == " + k, " < " + kind.number("b$", k));
    }

    private String term(String k) {
        return pick(at(k), at(k), at(k), at(k), kind.number("b$", k), at(k) + " + 1", "2L * " + at(k), k, "x",
                at(size + " - 1 - " + k), "(%s ? 1 : 0)".formatted(condition(k)),
                "sum(0, %s, q -> %s)".formatted(k, at("q")),
                "count(0, %s, q -> %s == %s)".formatted(size, at("q"), at(k)));
    }

    private Text moment(String text) {
        return random.nextBoolean() ? Text.now(text) : Text.old(text);
    }

    private Text claim() {
        boolean isCount = random.nextInt(3) == 0;
        long seed = random.nextLong();
        String form = (isCount ? "count" : "sum") + "(%s, k -> %s)";
        // The same draws give the same term at another index.
        UnaryOperator<String> term = k -> {
            long next = random.nextLong();
            random.setSeed(seed);
            String text = isCount ? condition(k) : term(k);
            random.setSeed(next);
            return text;
        };
        String range = range();
        String fold = form.formatted(range, term.apply("k"));
        String index = pick("i", "j");
        String single = (isCount ? "(%s ? 1 : 0)" : "(long) (%s)").formatted(term.apply(index));
        String relation = pick("==", "==", "==", "<=", ">=", "<");
        String other = form.formatted(range(), term.apply("k"));
        String property = condition("k");
        Text permutation = new Text("isPermutationOfOld(a)", "isPermutation(a, a0)");
        return switch (random.nextInt(14)) {
            case 0, 1 -> permutation;
            case 2, 3 -> Text.of("%s %s %s", fold, relation, Text.old(fold));
            case 4 -> Text.of("%s %s %s - %s + %s", fold, relation, Text.old(fold), Text.old(single), single);
            case 5 -> Text.of("%s %s %s + %s", fold, relation, moment(other), pick(single, "x", "1", "0"));
            case 6 -> Text.of("%s %s %s + %s", fold, relation, other, form.formatted(range(), term.apply("k")));
            case 7 -> Text.of("%s %s %s", fold, pick("<=", ">="),
                    pick("0", "1", single, size, "3L * " + size, "(long) x * " + size));
            case 8 -> Text.of("%s %s %s", fold, relation,
                    moment(form.formatted(range, isCount ? condition("k") : term("k"))));
            case 9 -> Text.of("(count(%s, k -> %s) == %s) == %s(%1$s, k -> %s)", range, property, pick("0", size),
                    pick("forall", "!exists"), pick(property, "!(" + property + ")"));
            case 10 -> {
                String whole = "%s(%s, k -> %s)".formatted(pick("forall", "exists"), range, property);
                yield Text.of("!%s || %s", Text.old(whole), whole);
            }
            case 11 -> Text.of("forall(-1, 3, v -> %s == %s)", "count(%s, k -> %s == v)".formatted(range, at("k")),
                    Text.old("count(%s, k -> %s == v)".formatted(range, at("k"))));
            case 12 -> kind == Sequence.LIST
                    ? Text.of("%s(a, e -> e %s)", pick("forall", "exists"), pick(">= 0", "== x"))
                    : Text.of("count(%s, k -> %s) + count(%1$s, k -> %s) %s %s", range, property, condition("k"),
                            relation, size);
            default -> Text.of("r == %s", "sum(%s, k -> %s)".formatted(range, at("k")));
        };
    }
}
