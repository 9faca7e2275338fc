package oracle.programs;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The classes, fields and methods with contracts that generated code relies on. */
final class Surroundings {
    private static final Pattern FIELD = Pattern.compile("\\b([a-z]+)(Array|Grid|)(Field|Static|Last\\w+)\\b");

    private static final String IMPORTS = """
            import static byteback.annotations.Operator.isVoid;
            import static byteback.annotations.Special.*;

            import byteback.annotations.Contract.*;

            """;

    private static final String EXCEPTIONS = """
            static class Failure extends RuntimeException {}
            static final class Refusal extends Failure {}
            """;

    private static final String HALVE = """
            @Predicate static boolean isNegative(int n) { return n < 0; }
            @Predicate static boolean isNatural(int n) { return n >= 0; }
            @Predicate static boolean isHalf(int n, int result) { return n < 0 || result == n / 2; }
            @Raise(exception = Refusal.class, when = "isNegative") @Return(when = "isNatural") @Ensure("isHalf")
            static int halve(int n) {
            if (n < 0) throw new Refusal();
            return n / 2;
            }
            """;

    private static final String DEPOSIT = """
            @Predicate static boolean isAbsent(Cell cell, int n) { return cell == null; }
            @Predicate static boolean isPresent(Cell cell, int n) { return cell != null; }
            @Predicate static boolean hasGrown(Cell cell, int n, int result) {
            return cell == null || result == old(cell.intField) && cell.intField == result + n;
            }
            @Raise(exception = NullPointerException.class, when = "isAbsent") @Return(when = "isPresent")
            @Ensure("hasGrown")
            static int deposit(Cell cell, int n) {
            return (cell.intField += n) - n;
            }
            """;

    private static final String IS_NEW = """
            @Predicate static boolean isNew(Cell cell, Cell result) { return isFresh(result); }
            """;

    private static final String PUBLISH = """
            @Return @Ensure("isNew")
            static Cell publish(Cell cell) {
            return cellStatic = new Cell();
            }
            """;

    private static final String APPEND = """
            @Return @Ensure("isNew") @Modifies("arg0.cellField")
            static Cell append(Cell cell) {
            return cell == null ? new Cell() : (cell.cellField = new SubCell());
            }
            """;

    private static final String PREPEND = """
            @Return @Ensure("isNew") @Modifies({})
            static Cell prepend(Cell cell) {
            Cell made = new Cell();
            made.cellField = cell;
            return made;
            }
            """;

    /** By the text of a call. */
    private static final Map<String, String> HELPERS = new TreeMap<>(
            Map.of("halve(", HALVE, "deposit(", DEPOSIT, "publish(", PUBLISH, "append(", APPEND, "prepend(", PREPEND));

    private Surroundings() {}

    /** {@code method} gives the text of a generated method, which is empty if {@code code} cannot reach it. */
    static String source(String className, String code, Function<String, String> method, String members) {
        String called = HELPERS.keySet().stream().filter(code::contains).map(HELPERS::get).collect(Collectors.joining());
        String helpers = (called.contains("isNew") ? IS_NEW : "") + called;
        String hidden = code.contains(".hidden") ? "int hidden;\n" : "";
        String mark = code.contains(".mark(") ? "\ndefault int mark(int n) { return n + 1; }\n" : "";
        String classes = "interface Marked {" + mark + "}\n"
                + "static class Cell {\n" + fields(code + helpers, false) + hidden + method.apply(Program.STEP) + "}\n"
                + "static final class SubCell extends Cell implements Marked {\n" + hidden
                + method.apply(Program.OVERRIDE) + "}\n";
        String rest = fields(code + helpers, true) + helpers + method.apply("inner") + method.apply("outer") + members;
        return IMPORTS + indented("class " + className + " {\n"
                + (Pattern.compile("Cell|Marked|Object").matcher(rest).find() ? classes : "")
                + (Pattern.compile("Failure|Refusal").matcher(rest + classes).find() ? EXCEPTIONS : "") + rest + "}\n");
    }

    /** A field's name tells its type. */
    private static String fields(String code, boolean areStatic) {
        return FIELD.matcher(code).results().filter(name -> name.group(3).equals("Field") != areStatic).map(name -> {
            String element = name.group(1).replace("cell", "Cell").replace("object", "Object");
            String dimensions = name.group(2).replace("Array", "[]").replace("Grid", "[][]");
            return (areStatic ? "static " : "") + element + dimensions + " " + name.group() + ";\n";
        }).distinct().sorted().collect(Collectors.joining());
    }

    private static String indented(String source) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (String line : source.split("\n")) {
            depth -= line.startsWith("}") ? 1 : 0;
            text.append("    ".repeat(depth)).append(line).append('\n');
            depth += line.endsWith("{") ? 1 : 0;
        }
        return text.toString();
    }
}
