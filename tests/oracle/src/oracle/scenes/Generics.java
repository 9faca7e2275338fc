package oracle.scenes;

import java.util.List;

/**
 * A generic object with strings in it goes by one way to a writer, and by another to a reader who counts on its type.
 * The writer may put in a number. Each stop is a top-level class of its own, or the doubts of one would hide the rest.
 */
final class Generics {
    /**
     * In each text, {@code #} stands for the object and {@code @} for a value.
     *
     * @param spoil how a raw or unchecked use writes
     */
    private record Holder(String type, String make, String get, String put, String spoil) {}

    private static final String LIST = "new ArrayList<>(List.of(\"a\"))";
    private static final String MAP = "new HashMap<>(Map.of(1, \"a\"))";
    private static final List<Holder> HOLDERS = List.of(
            new Holder("List<String>", LIST, "#.get(0)", "#.set(0, @)", "((List) #).set(0, @)"),
            new Holder("List<String>", LIST, "#.iterator().next()", "#.add(0, @)",
                    "((List<Object>) (List<?>) #).addAll(0, List.of(@))"),
            new Holder("List<String>", LIST, "#.stream().map(each -> each).findFirst().get()",
                    "Collections.fill(#, @)", "Collections.fill((List) #, @)"),
            new Holder("List<String>", LIST, "new ArrayList<>(#).get(0)", "#.replaceAll(old -> @)",
                    "((List) #).subList(0, 1).replaceAll(old -> @)"),
            new Holder("Map<Integer, String>", MAP, "#.values().iterator().next()", "#.put(1, @)",
                    "((Map.Entry) #.entrySet().iterator().next()).setValue(@)"),
            new Holder("Map<Integer, String>", MAP, "#.getOrDefault(1, \"b\")", "#.compute(1, (key, old) -> @)",
                    "((Map) #).merge(1, @, (old, given) -> given)"),
            new Holder("List<List<String>>", "new ArrayList<>(List.of(" + LIST + "))", "#.get(0).get(0)",
                    "#.get(0).set(0, @)", "((List) #.get(0)).set(0, @)"),
            new Holder("List<List<String>>", "new ArrayList<>(List.of(" + LIST + "))", "#.get(0).get(0)",
                    "#.set(0, List.of(@))", "#.set(0, (List) List.of(@))"),
            new Holder("List<String>[]", "new List[] {List.of(\"a\")}", "#[0].get(0)", "#[0] = List.of(@)",
                    "((Object[]) #)[0] = List.of(@)"),
            new Holder("Cell<String>", "new Cell<>(\"a\")", "#.held", "#.held = @", "((Cell) #).held = @"),
            new Holder("Cell<String>", "new Cell<>(\"a\")", "#.get()", "#.accept(@)", "((Consumer) #).accept(@)"),
            new Holder("Cell<String>", "new Cell<>(\"a\")", "#.get()", "#.new Door().put(@)",
                    "((Cell.Door) #.new Door()).put(@)"),
            new Holder("Name", "new Name()", "#.get()", "#.accept(@)", "((Cell) #).held = @"));

    private static final String CELL = """
            class Cell<T> implements Supplier<T>, Consumer<T> {
                T held;
                Cell(T held) { this.held = held; }
                public T get() { return held; }
                public void accept(T value) { held = value; }
                class Door { void put(T value) { held = value; } }
            }
            class Name extends Cell<String> { Name() { super("a"); } }""";

    /** Each is the members of a class whose {@code pass} gives back its argument, which has the type {@code %}. */
    private static final List<String> TYPED = List.of(
            "static % pass(% it) { return it; }",
            "static <T> T pass(T it) { return it; }",
            "static % kept; static % pass(% it) { kept = it; return kept; }",
            "static <T> T pass(T it) { return new Cell<>(it).get(); }",
            "static % pass(% it) { return Optional.of(it).map(same -> same).get(); }",
            "static % pass(% it) { return java.util.stream.Stream.ofNullable(it).toList().get(0); }",
            "static % pass(% it) { Supplier<%> later = () -> it; return later.get(); }",
            "static % pass(% it) { Map<String, %> all = new HashMap<>(); all.put(\"k\", it); return all.get(\"k\"); }",
            "interface Way { % go(% it); } static % pass(% it) { Way way = same -> same; return way.go(it); }",
            "static class Way implements UnaryOperator<%> { public % apply(% it) { return it; } }"
                    + " static % pass(% it) { Function<%, %> way = new Way(); return way.apply(it); }",
            "static class Up<T> { T go(T it) { return null; } }"
                    + " static class Down extends Up<%> { % go(% it) { return it; } }"
                    + " static % pass(% it) { Up<%> way = new Down(); return way.go(it); }",
            "record Pair<A, B>(A first, B second) {} static % pass(% it) { return new Pair<>(1, it).second(); }",
            "static % pass(% it) { % seen = null; try { seen = it; Integer.parseInt(\"x\"); seen = null; }"
                    + " catch (RuntimeException e) { return seen; } return null; }");

    private static final List<String> UNCHECKED = List.of(
            "static % pass(Object it) { return (%) it; }",
            "static <T> T blindly(Object it) { return (T) it; } static % pass(% it) { return blindly(it); }",
            "static Object kept; static % pass(% it) { kept = it; return (%) kept; }",
            "static % pass(% it) { Object[] all = {it}; return (%) all[0]; }",
            "static % pass(% it) { return (%) List.of(it, it).toArray()[0]; }",
            "static % pass(% it) { return (%) Object.class.cast(it); }",
            "static % pass(% it) { return (%) new EventObject(it).getSource(); }",
            "static % pass(% it) { List all = new ArrayList(); all.add(it); return (%) all.get(0); }",
            "static % pass(% it) { return new Supplier<%>() { public % get() { return it; } }.get(); }",
            "static class Way<T> implements Function<Object, T> { public T apply(Object it) { return (T) it; } }"
                    + " static % pass(% it) { Function<Object, %> way = new Way<>(); return way.apply(it); }",
            "static class Load extends RuntimeException { Object it; } static % pass(% it) {"
                    + " try { Load load = new Load(); load.it = it; throw load; }"
                    + " catch (Load e) { return (%) e.it; } }");

    private final Draft draft;
    private final Choices choices;
    private final Holder holder;
    private final String cell;
    private final String name;

    Generics(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        holder = choices.among("holder", HOLDERS);
        cell = draft.besideName("Cell");
        name = draft.besideName("Name");
    }

    void write() {
        draft.beside(named(CELL));
        String type = holder.type;
        String write = choices.risk("pollutes", 75) ? holder.spoil.replace("@", "7") : holder.put.replace("@", "\"b\"");
        String writer = stop("static void write(% it) { " + statement("writer", write.replace("#", "it") + ";") + " }");
        String check = "Object seen = " + holder.get.replace("#", "it") + ";"
                + " assertion(seen == null || seen instanceof String);";
        boolean readsAtHome = choices.chance("readsAtHome", 40);
        String reader = stop("static void read(% it) { " + statement("reader", readsAtHome ? "" : check) + " }");
        String home = stop("static void run() { " + type + " made = " + holder.make + "; "
                + type + " it = " + way("toReader", "made") + "; "
                + writer + ".write(" + way("toWriter", "made") + "); "
                + (readsAtHome ? check : reader + ".read(it);") + " }");
        draft.drive(() -> home + ".run()");
    }

    private String statement(String role, String code) {
        return switch (choices.pick(role, "plain:4 lambda callback")) {
            case "lambda" -> "Runnable task = () -> { " + code + " }; task.run();";
            case "callback" -> "Optional.of(it).ifPresent(given -> { " + code.replaceAll("\\bit\\b", "given") + " });";
            default -> code;
        };
    }

    private String way(String role, String object) {
        String passed = object;
        for (int left = Integer.parseInt(choices.pick(role, "0 1:2 2:2 3")); left > 0; left--) {
            String members = choices.among(role + "Stop", choices.risk(role + "Unchecked", 15) ? UNCHECKED : TYPED);
            passed = stop(members) + ".pass(" + passed + ")";
        }
        return passed;
    }

    private String stop(String members) {
        String stop = draft.besideName("Stop");
        draft.beside("class " + stop + " { " + named(members.replace("%", holder.type)) + " }");
        return stop;
    }

    private String named(String code) {
        return code.replaceAll("\\bCell\\b", cell.replace("\\", "\\\\"))
                .replaceAll("\\bName\\b", name.replace("\\", "\\\\"));
    }
}
