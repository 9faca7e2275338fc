package oracle.scenes;

import java.util.List;

/**
 * A real collection or map, of one of many classes and perhaps spoilt, goes by way of views and other holders to a
 * reader who knows only its interface.
 */
final class Containers {
    /** In the texts, {@code #} stands for the collection. The risky makers give one that breaks some reader. */
    private record Family(String type, List<String> makers, List<String> risky, List<String> views,
            List<String> readers, List<String> rash) {}

    private static final String WORDS = "List.of(\"b\", \"a\", \"c\")";
    private static final String PAIRS = "Map.of(\"a\", \"x\", \"b\", \"y\")";
    private static final String TOUCHY = "(p, q) -> p.equals(\"zz\") ? 1 / (q.length() - q.length()) : p.compareTo(q)";

    private static final List<String> OF_ANY = List.of(
            "int n = 0; for (String each : #) { n++; } assertion(n == #.size());",
            "boolean none = #.isEmpty(); #.contains(\"zz\"); assertion(none == (#.size() == 0));",
            "List<String> copy = new ArrayList<>(); for (String each : #) { copy.add(each); }",
            "Set<String> copy = new HashSet<>(#); assertion(copy.size() <= #.size());",
            "String[] all = #.toArray(new String[0]); assertion(all.length == #.size());",
            "boolean one = #.contains(\"a\"); boolean two = #.contains(new String(\"a\")); assertion(one == two);",
            "for (String each : #) { if (each != null) { boolean has = #.contains(each); assertion(has); } }");

    /** These break for some collection that keeps its contract. */
    private static final List<String> RASH = List.of(
            "#.contains(null);", "#.add(\"d\");", "for (String each : #) { each.length(); }");

    private static final List<Family> FAMILIES = List.of(
            new Family("List<String>",
                    List.of(WORDS, copy("ArrayList", WORDS), copy("LinkedList", WORDS), copy("Vector", WORDS),
                            copy("java.util.concurrent.CopyOnWriteArrayList", WORDS), "Arrays.asList(\"a\", null)",
                            "Collections.nCopies(2, \"a\")", "Collections.emptyList()"),
                    List.of("stale()"),
                    List.of("Collections.unmodifiableList(#)", "Collections.synchronizedList(#)",
                            "Collections.checkedList(#, String.class)"),
                    OF_ANY, RASH),
            new Family("Collection<String>",
                    List.of(copy("ArrayDeque", WORDS), copy("PriorityQueue", WORDS), copy("TreeSet", WORDS),
                            copy("java.util.concurrent.ConcurrentLinkedQueue", WORDS), PAIRS + ".values()",
                            copy("HashMap", PAIRS) + ".keySet()", "Set.of(\"a\", \"b\")"),
                    List.of("stale()", "filled(new TreeMap<>(" + TOUCHY + ")).keySet()",
                            "filled(new IdentityHashMap<>()).keySet()"),
                    List.of("Collections.unmodifiableCollection(#)", "Collections.synchronizedCollection(#)"),
                    OF_ANY, RASH),
            new Family("Map<String, String>",
                    List.of(PAIRS, copy("HashMap", PAIRS), copy("LinkedHashMap", PAIRS), copy("TreeMap", PAIRS),
                            copy("java.util.concurrent.ConcurrentHashMap", PAIRS), "Collections.emptyMap()",
                            "Collections.singletonMap(\"a\", null)"),
                    List.of("filled(new TreeMap<>(" + TOUCHY + "))", "filled(new LinkedHashMap<>(4, 1, true))",
                            "filled(new IdentityHashMap<>())"),
                    List.of("Collections.unmodifiableMap(#)", "Collections.synchronizedMap(#)"),
                    List.of("#.get(\"zz\");",
                            "for (String key : #.keySet()) { if (key != null) { #.get(key); } }",
                            "int n = 0; for (String value : #.values()) { n++; } assertion(n == #.size());",
                            "for (Map.Entry<String, String> each : #.entrySet()) { String key = each.getKey();"
                                    + " if (key != null) { String value = #.get(key);"
                                    + " assertion(value == each.getValue()); } }",
                            "String one = #.get(\"a\"); String two = #.get(new String(\"a\")); assertion(one == two);",
                            "Map<String, String> copy = new HashMap<>(#); assertion(copy.size() == #.size());"),
                    List.of("#.containsKey(null);", "#.put(\"d\", null);",
                            "for (String value : #.values()) { value.length(); }")));

    private static final String MAKING = """
            static List<String> stale() {
                List<String> all = new ArrayList<>(); List<String> part = all.subList(0, 0); all.add("a"); return part;
            }
            static Map<String, String> filled(Map<String, String> map) {
                map.put("a", "x"); map.put("b", "y"); return map;
            }""";

    /** Each is the members of a class whose {@code pass} gives back its argument, which has the type {@code %}. */
    private static final List<String> WAYS = List.of(
            "static % pass(% it) { return it; }",
            "static <T> T pass(T it) { return it; }",
            "static % kept; static % pass(% it) { kept = it; return kept; }",
            "static % pass(% it) { Object[] all = {it}; return (%) all[0]; }",
            "static % pass(% it) { List<%> all = new ArrayList<>(); all.add(it); return all.get(0); }",
            "static % pass(% it) { return Optional.of(it).map(same -> same).get(); }",
            "static % pass(% it) { return Objects.requireNonNull(it); }",
            "static % pass(% it) { java.util.function.Supplier<%> later = () -> it; return later.get(); }",
            "interface Way { % go(% it); } static % pass(% it) { Way way = same -> same; return way.go(it); }",
            "record Box(% held) {} static % pass(% it) { return new Box(it).held(); }");

    private final Draft draft;
    private final Choices choices;
    private final Family family;

    Containers(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        family = choices.among("family", FAMILIES);
    }

    private static String copy(String type, String items) {
        return "new " + type + "<>(" + items + ")";
    }

    void write() {
        boolean isRisky = choices.risk("suspect", 50);
        String made = choices.among("maker", isRisky ? family.risky : family.makers);
        String passed = "made";
        for (int left = Integer.parseInt(choices.pick("stops", "0 1:2 2:2 3")); left > 0; left--) {
            passed = choices.chance("view", 30) ? choices.among("viewKind", family.views).replace("#", passed)
                    : stop(choices.among("way", WAYS)) + ".pass(" + passed + ")";
        }
        String code = choices.among("reader", choices.risk("rash", 25) ? family.rash : family.readers)
                .replace("#", "it");
        String reader = stop("@Return static void read(% it) { if (it != null) { " + code + " } }");
        String home = stop((isRisky ? MAKING : "") + " static void run() { % made = " + made + "; "
                + reader + ".read(" + passed + "); }");
        draft.drive(() -> home + ".run()");
    }

    private String stop(String members) {
        String stop = draft.besideName("Stop");
        draft.beside("class " + stop + " { " + members.replace("%", family.type) + " }");
        return stop;
    }
}
