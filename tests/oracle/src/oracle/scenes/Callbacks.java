package oracle.scenes;

import java.util.List;

/**
 * One stream, or one call of another method that has a model, over strings from the driver. Each gives a number that is
 * never negative. A claim relates that to the size of the input and to how often the lambdas ran.
 */
record Callbacks(Draft draft) {
    /** Below, {@code TEST}, {@code NAME}, {@code RANK} and {@code ORDER} stand for functions of a string. */
    private static final List<String> SOURCES = List.of("items.stream()", "items.stream()",
            "Arrays.stream(items.toArray(new String[0]))", "Stream.of(\"a\", \"b\")", "Stream.of(first)",
            "Stream.ofNullable(first)", "Stream.<String>empty()", "Optional.ofNullable(first).stream()",
            "IntStream.range(0, size).mapToObj(i -> \"s\")", "IntStream.rangeClosed(1, size).boxed().map(i -> \"s\")",
            "\"ab\".chars().filter(c -> c > 'a').mapToObj(c -> \"s\")",
            "IntStream.of(3, 3).distinct().asLongStream().map(n -> n + 1).skip(1).mapToObj(n -> \"s\")",
            "Arrays.stream(new double[size]).filter(d -> d == 0).limit(2).mapToObj(d -> \"s\")",
            "Arrays.stream(new long[size]).boxed().map(n -> \"s\")");
    private static final List<String> STAGES = List.of("", ".filter(TEST)", ".map(NAME)", ".distinct()", ".sorted()",
            ".sorted(ORDER)", ".limit(2)", ".limit(0)", ".skip(1)", ".skip(0)", ".peek(s -> calls[0]++)",
            ".flatMap(s -> Stream.of(s, \"t\"))", ".flatMap(s -> Optional.ofNullable(s).stream())",
            ".filter(Predicate.not(TEST))", ".mapToInt(RANK).mapToObj(n -> \"s\")");
    private static final List<String> TERMINALS = List.of(".count()", ".toList().size()", ".anyMatch(TEST) ? 1 : 0",
            ".allMatch(TEST) ? 1 : 0", ".noneMatch(TEST) ? 1 : 0", ".findFirst().isPresent() ? 1 : 0",
            ".findAny().map(RANK_OF).orElse(0)", ".max(ORDER).isPresent() ? 1 : 0",
            ".min(ORDER).map(RANK_OF).orElse(0)",
            ".reduce((a, b) -> b).isPresent() ? 1 : 0", ".reduce(\"\", (a, b) -> b) == null ? 0 : 1",
            ".mapToLong(RANK).sum()", ".mapToInt(RANK).max().orElse(0)", ".mapToLong(RANK).min().orElse(0)",
            ".mapToInt(RANK).findFirst().orElse(0)", ".mapToInt(RANK).toArray().length",
            ".mapToInt(RANK).average().isPresent() ? 1 : 0", ".mapToDouble(RANK).max().isPresent() ? 1 : 0",
            ".mapToInt(RANK).allMatch(n -> n > 0) ? 1 : 0", ".collect(Collectors.toList()).size()",
            ".collect(Collectors.toList()).contains(null) ? 1 : 0", ".collect(Collectors.toSet()).size()",
            ".collect(Collectors.toCollection(ArrayList::new)).size()", ".collect(Collectors.counting())",
            ".collect(Collectors.joining(\",\")).length()", ".collect(Collectors.summingInt(RANK)) > 0 ? 1 : 0",
            ".collect(Collectors.mapping(NAME, Collectors.toList())).size()",
            ".collect(Collectors.groupingBy(NAME)).size()",
            ".collect(Collectors.groupingBy(NAME, Collectors.counting())).size()",
            ".collect(Collectors.toMap(NAME, Function.identity(), (a, b) -> a)).size()");
    private static final List<String> RISKY_TERMINALS = List.of(".collect(Collectors.toMap(NAME, s -> s)).size()",
            ".collect(Collectors.toMap(NAME, s -> s, (a, b) -> null)).size()", ".mapToInt(RANK).min().getAsInt()");
    /** Statements that set {@code seen}. */
    private static final List<String> READS = List.of("items.forEach(s -> calls[0]++); seen = items.size();",
            "items.stream().forEach(s -> calls[0]++); seen = items.size();",
            "seen = items.isEmpty() ? 0 : Collections.max(items, ORDER) == null ? 0 : 1;",
            "seen = Optional.ofNullable(first).filter(TEST).map(NAME).isPresent() ? 1 : 0;",
            "seen = Optional.ofNullable(first).flatMap(s -> Optional.of(1)).or(() -> Optional.of(0)).get();",
            "seen = Optional.ofNullable(first).map(RANK_OF).orElseGet(() -> 0);",
            "Optional.ofNullable(first).ifPresentOrElse(s -> calls[0]++, () -> { }); seen = first == null ? 0 : 1;",
            "seen = Objects.requireNonNullElseGet(first, () -> \"\").length();");
    private static final List<String> CHANGES = List.of("items.removeIf(TEST); seen = items.size();",
            "seen = items.removeIf(TEST) ? 1 : 0;", "items.removeIf(TEST); seen = items.contains(null) ? 1 : 0;",
            "items.replaceAll(NAME); seen = items.size();", "items.sort(ORDER); seen = items.size();",
            "Collections.sort(items, ORDER); seen = items.isEmpty() || items.get(0) == first ? 1 : 0;");
    private static final List<String> UPDATES = List.of("map.merge(first, \"v\", (a, b) -> VALUE);",
            "map.compute(first, (k, v) -> VALUE);", "map.computeIfAbsent(first, k -> VALUE);",
            "map.computeIfPresent(first, (k, v) -> VALUE);", "map.forEach((k, v) -> Objects.isNull(VALUE));",
            "map.keySet().removeIf(k -> VALUE == null);", "map.values().removeIf(v -> VALUE != null);");
    private static final List<String> CLAIMS = List.of("seen == size", "seen <= size", "seen < size", "seen > 0",
            "seen == 0", "seen <= 1", "seen >= size - 1", "size == 0 || seen > 0", "calls[0] == 0",
            "size == 0 || calls[0] > 0", "calls[0] <= 1", "items.size() == size", "size < 0", "size == 0");
    private static final List<String> INPUTS = List.of("", "\"a\"", "\"b\", \"\", \"b\", \"abc\"");

    void write() {
        Choices choices = draft.choices;
        String kind = choices.pick("kind", "stream:6 read change:2 update:2");
        boolean hasNulls = choices.risk("nulls", 40);
        String type = kind.equals("change") || !choices.chance("set", 25) ? "List" : "Set";
        String parameters = type + "<String> items, String first";
        String given = draft.member("given",
                "@Predicate static boolean #(" + parameters + ") { int k = integer(); return "
                + (kind.equals("change") ? "(items instanceof ArrayList || items instanceof LinkedList)"
                        : "items != null")
                + (hasNulls ? "" : " && first != null && " + (type.equals("Set") ? "!items.contains(null)"
                        : "forall(k, k < 0 || k >= items.size() || items.get(k) != null)")) + "; }");
        String claim = choices.risk("claims", 70) ? choices.among("claim", CLAIMS) : "seen >= 0";
        String promise = choices.isCareful() || claim.equals("seen >= 0") ? "@Return " : "";
        String work = draft.member("work", "@Require(\"" + given + "\") " + promise
                + "static void #(" + parameters + ") {\n"
                + "int[] calls = {0};\nint size = items.size();\nlong seen;\n" + filled(statements(kind)) + "\n"
                + "assertion(" + claim + ");\n}");
        for (String input : INPUTS) {
            drive(work, type, input, "\"b\"");
        }
        drive(work, type, "\"3141592653589793238462643383279502884197169399375105820974944592\".split(\"\")", "\"c\"");
        if (hasNulls) {
            drive(work, type, "\"a\", null, \"c\"", "null");
            drive(work, type, "(String) null", "\"a\"");
        }
    }

    private void drive(String work, String type, String input, String first) {
        String made = draft.choices.among("class", type.equals("List") ? List.of("ArrayList", "LinkedList")
                : input.contains("null") ? List.of("HashSet") : List.of("HashSet", "TreeSet"));
        // The driver's own proof is not the point, so it does not make the call itself.
        String caller = draft.member("call", "@Ignore static void #() { " + work + "(new " + made
                + "<>(Arrays.<String>asList(" + input + ")), " + first + "); }");
        draft.drive(() -> caller + "()");
    }

    private String statements(String kind) {
        Choices choices = draft.choices;
        return switch (kind) {
            case "read" -> choices.among("read", READS);
            case "change" -> choices.among("change", CHANGES);
            case "update" -> "Map<String, String> map = new "
                    + choices.pick("map", "HashMap TreeMap java.util.concurrent.ConcurrentHashMap") + "<>();\n"
                    + "if (size > 1) map.put(\"b\", \"w\");\n" + choices.among("update", UPDATES)
                    + "\nseen = map.size();";
            default -> "seen = " + choices.among("source", SOURCES) + choices.among("stage", STAGES)
                    + (choices.chance("longer", 50) ? choices.among("stage", STAGES) : "")
                    + choices.among("terminal", choices.risk("rash", 15) ? RISKY_TERMINALS : TERMINALS) + ";";
        };
    }

    private String filled(String code) {
        Choices choices = draft.choices;
        String effect = choices.risk("meddles", 15) ? choices.among("meddling", List.of("items.add(\"z\"); ",
                "items.remove(s); ", "items.clear(); ")) : choices.chance("counts", 40) ? "calls[0]++; " : "";
        String test = choices.among("test", List.of("s.length() > 1", "s != null", "s == null", "true", "false"));
        String name = choices.risk("nullName", 20) ? "null" : choices.among("name", List.of("s", "s.trim()", "\"n\""));
        String order = choices.risk("lawless", 30) ? choices.among("lawlessOrder", List.of("(a, b) -> -1",
                "(a, b) -> calls[0]++ % 3 - 1", "(a, b) -> (a.hashCode() - b.hashCode() + 30) % 3 == 1 ? 1 : -1"))
                : choices.among("order", List.of("Comparator.<String>naturalOrder()",
                        "Comparator.<String>reverseOrder()", "Comparator.comparingInt(String::length).reversed()",
                        "Comparator.<String>comparingLong(RANK).thenComparing(String::length)",
                        "Comparator.nullsFirst(Comparator.<String>naturalOrder())",
                        "Comparator.comparing((String s) -> s, Comparator.nullsLast(Collections.reverseOrder()))"));
        String value = choices.risk("nested", 30) ? choices.among("nesting", List.of("map.put(\"x\", \"y\")",
                "map.remove(\"b\")", "map.computeIfPresent(first, (c, d) -> d)", "map.replace(first, \"r\")"))
                : choices.among("value", List.of("\"u\"", "(String) null"));
        return code.replace("ORDER", order).replace("VALUE", value).replace("RANK_OF", "String::length")
                .replace("TEST", "s -> { " + effect + "return " + test + "; }")
                .replace("NAME", "s -> { " + effect + "return (String) " + name + "; }")
                .replace("RANK", "s -> { " + effect + "return s.length(); }")
                .replaceAll("\\b(Stream|IntStream|Collectors)\\.", "java.util.stream.$1.")
                .replaceAll("\\b(Predicate|Function)\\.", "java.util.function.$1.");
    }
}
