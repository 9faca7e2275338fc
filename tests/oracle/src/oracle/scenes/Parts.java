package oracle.scenes;

import java.util.List;
import oracle.scenes.Part.Making;
import oracle.scenes.Part.View;
import oracle.scenes.Part.Write;

/** The arrays, collections and objects that scenes keep state in, with their writes and their views. */
final class Parts {
    static final String KINDS = "ints:6 numbers names:3 rows:4 list:5 map:2 set deque text box rowList:2";

    private static final String PRESENT = "# != null";
    private static final String PAIR = "# != null && #.length == 2";
    private static final Write CLEAR = new Write("#.clear();", "");
    private static final Part UNDO = view("Runnable", PRESENT, "1", new Write("#.run();", ""));
    private static final Part ITERATOR =
            view("Iterator<String>", PRESENT, "(#.hasNext() ? 1 : 0)", new Write("#.next(); #.remove();", ""));
    private static final View ITERATED = new View("#.iterator()", ITERATOR);
    private static final View CLEARER = new View("#::clear", UNDO);
    private static final Part COLLECTION = view("Collection<String>", PRESENT, "#.size()", CLEAR,
            new Write("#.remove(\"a\");", ""), new Write("#.removeIf(element -> true);", ""))
            .withViews(ITERATED, CLEARER);
    private static final Part FIXED_LIST = view("List<String>", "# != null && #.size() == 2",
            "(#.get(0) == null ? 0 : 1)", new Write("#.set(0, null);", "#.set(0, \"a\");"),
            new Write("Collections.reverse(#);", "Collections.reverse(#);"),
            new Write("Collections.swap(#, 0, 1);", "Collections.swap(#, 0, 1);"),
            new Write("Collections.fill(#, null);", ""));

    private static final Part BUFFER =
            view("java.nio.IntBuffer", PRESENT, "1", new Write("#.put(0, -1);", "#.put(0, 1);"));

    private Parts() {}

    static Part of(Draft draft, String kind) {
        return switch (kind) {
            case "ints" -> numbers(draft, "int");
            case "numbers" -> numbers(draft, draft.choices.pick("element", "long byte short"));
            case "names" -> names();
            case "rows" -> rows(draft);
            case "list" -> list(draft.choices.pick("class", "ArrayList:3 LinkedList"));
            case "map" -> map();
            case "set" -> collection("HashSet", null);
            case "deque" -> collection("ArrayDeque", "#.addLast(\"b\");");
            case "text" -> text();
            case "box" -> box(draft);
            case "rowList" -> rowList(draft);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    /** An object of the class, as far as one {@code int} field goes. */
    static Part counter(String type, String field, String empty) {
        String count = "#." + field;
        return new Part(type, new Making(empty, count + " = 1;", null, count + "++;", null), PRESENT, count,
                List.of(new Write(count + " = -1;", count + " = 1;"), new Write(count + " -= 9;", count + " += 9;")),
                List.of());
    }

    private static Part view(String type, String shape, String measure, Write... spoils) {
        return new Part(type, null, shape, measure, List.of(spoils), List.of());
    }

    private static Part numbers(Draft draft, String element) {
        String type = element + "[]";
        boolean isInt = element.equals("int");
        Making making = new Making("new " + type + " {1, 2}", "", "#.clone()", isInt ? "#[0]++;" : null,
                "forall(k, implies(0 <= k & k < #.length, #[k] > 0))");
        return new Part(type, making, PAIR, isInt ? "#[0]" : "(#[0] > 0 ? 1 : 0)", List.of(
                new Write("#[0] = -1;", "#[0] = 1;"), new Write("#[0] -= 9;", "#[0] += 9;"),
                new Write("Arrays.fill(#, (" + element + ") 0);", "Arrays.fill(#, (" + element + ") 1);"),
                new Write("System.arraycopy(new " + element + "[1], 0, #, 0, 1);", "#[0] = 1;"),
                new Write("for (int at = 0; at < #.length; at++) #[at] = -1;", "#[0] = 1; #[1] = 1;")),
                isInt ? List.of(new View("java.nio.IntBuffer.wrap(#)", BUFFER)) : List.of());
    }

    /** A read-only list of the library's, with an array of numbers behind it. */
    static View listOver(Draft draft, Part numbers) {
        String over = draft.member("Over", "static class # extends AbstractList<String> { " + numbers.type()
                + " cells; #(" + numbers.type() + " cells) { this.cells = cells; } public int size() { return 2; } "
                + "public String get(int index) { return cells[index] > 0 ? \"a\" : null; } }");
        return new View("Collections.unmodifiableList(new " + over + "(#))", new Part(FIXED_LIST.type(), null,
                "# != null && !(# instanceof " + over + ")", FIXED_LIST.measure(), FIXED_LIST.spoils(), List.of()));
    }

    private static Part names() {
        Part names = new Part("String[]", new Making("new String[] {\"a\", null}", "", "#.clone()", null, null), PAIR,
                "(#[0] == null ? 0 : 1)", List.of(new Write("#[0] = null;", "#[0] = \"a\";"),
                        new Write("Arrays.fill(#, null);", "#[0] = \"a\";"),
                        new Write("new ArrayList<String>().toArray(#);", "#[0] = \"a\";")), List.of());
        return names.withViews(new View("Arrays.asList(#)", FIXED_LIST), names.as("Object[]"),
                new View("Arrays.asList(#).subList(0, 2)", FIXED_LIST));
    }

    private static Part rows(Draft draft) {
        Part row = numbers(draft, "int");
        Part rows = new Part("int[][]",
                new Making("new int[][] {{1, 2}}", "", "new int[][] {#[0].clone()}", "#[0][0]++;", null),
                "# != null && #.length == 1 && #[0] != null && #[0].length == 2", "#[0][0]",
                List.of(new Write("#[0][0] = -1;", "#[0][0] = 1;"), new Write("#[0] = new int[2];", "#[0][0] = 1;")),
                List.of());
        return rows.withViews(new View("#[0]", row), new View("#.clone()", rows),
                new View("#[#.length - 1]", row), new View("Arrays.copyOf(#, 1)", rows),
                new View("Arrays.asList(#).get(0)", row), new View("List.of(#)", listed(row)),
                new View("Collections.unmodifiableList(Arrays.asList(#))", listed(row)));
    }

    private static Part rowList(Draft draft) {
        Part row = numbers(draft, "int");
        Part rows = new Part("ArrayList<int[]>", new Making("new ArrayList<int[]>()", "#.add(new int[] {1, 2});",
                "new ArrayList<int[]>(List.of(#.get(0).clone()))", "#.get(0)[0]++;", null),
                "# != null && #.size() == 1 && #.get(0) instanceof int[] && #.get(0).length == 2", "#.get(0)[0]",
                List.of(new Write("#.get(0)[0] = -1;", "#.get(0)[0] = 1;"), CLEAR), List.of());
        return rows.withViews(new View("#.get(0)", row), new View("#.iterator().next()", row),
                new View("new ArrayList<int[]>(#)", rows), new View("((int[]) #.toArray()[0])", row),
                new View("Collections.unmodifiableList(#)", listed(row)), new View("List.copyOf(#)", listed(row)));
    }

    /** A list that cannot be changed, of a row that can. */
    private static Part listed(Part row) {
        return view("List<int[]>", PRESENT, "#.get(0)[0]", new Write("#.get(0)[0] = -1;", "#.get(0)[0] = 1;"))
                .withViews(new View("#.get(0)", row));
    }

    private static Part collection(String kind, String grow) {
        String type = kind + "<String>";
        String refill = "#.add(\"a\");";
        Part collection = new Part(type, new Making("new " + type + "()", refill, "new " + type + "(#)", grow, null),
                PRESENT, "#.size()", List.of(new Write("#.clear();", refill), new Write("#.remove(\"a\");", refill),
                        new Write("#.removeIf(element -> true);", refill)), List.of());
        return collection.withViews(collection.as("Collection<String>"), ITERATED, CLEARER,
                new View("Collections.synchronizedCollection(#)", COLLECTION));
    }

    private static Part list(String kind) {
        Part list = collection(kind, "#.add(\"b\");");
        Part plain = list.as("List<String>").part();
        return list.withViews(list.as("List<String>"), list.as("Collection<String>"), ITERATED, CLEARER,
                new View("#.subList(0, 1)", plain), new View("#.listIterator()", ITERATOR),
                new View("Collections.synchronizedList(#)", plain),
                new View("Collections.unmodifiableList(#)", plain));
    }

    private static Part map() {
        String type = "HashMap<String, String>";
        String refill = "#.put(\"a\", \"a\");";
        Part map = new Part(type, new Making("new " + type + "()", refill, "new " + type + "(#)", null, null), PRESENT,
                "#.size()", List.of(new Write("#.clear();", refill), new Write("#.remove(\"a\");", refill),
                        new Write("#.compute(\"a\", (key, was) -> null);", refill)), List.of());
        return map.withViews(map.as("Map<String, String>"), new View("#.keySet()", COLLECTION),
                new View("#.values()", COLLECTION), CLEARER);
    }

    private static Part text() {
        String grow = "#.append('a');";
        Part text = new Part("StringBuilder",
                new Making("new StringBuilder()", grow, "new StringBuilder(#.toString())", grow, null), PRESENT,
                "#.length()", List.of(new Write("#.setLength(0);", grow), new Write("#.deleteCharAt(0);", grow)),
                List.of());
        return text.withViews(new View("#.append(\"\")", text), new View("#.reverse()", text));
    }

    private static Part box(Draft draft) {
        String box = draft.member("Box", "static class # { final int[] data = {1, 2}; }");
        return new Part(box, new Making("new " + box + "()", "", "new " + box + "()", "#.data[0]++;", null),
                "# != null && #.data != null && #.data.length == 2", "#.data[0]",
                List.of(new Write("#.data[0] = -1;", "#.data[0] = 1;")),
                List.of(new View("#.data", numbers(draft, "int"))));
    }
}
