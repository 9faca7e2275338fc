package oracle.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One program, from which come the source that is verified and the source that is run.
 *
 * @param isGuessed whether it states no measure, and is verified under {@code --termination}
 */
record Draft(long seed, String family, String type, boolean isGuessed, String members) {
    private static final Pattern INNERMOST_CHOICE = Pattern.compile("\\[([^\\[\\]]*)]");
    private static final Pattern METHOD = Pattern.compile("static void (\\w+)\\(");
    private static final String SPEC_IMPORTS = "import static byteback.Spec.*;\n"
            + "import byteback.annotations.Contract.Pure;\n";
    /** These hide their namesakes. The rest of {@code Spec} does nothing in a run, and calls no lemma. */
    private static final String WATCH_IMPORTS = "import static oracle.measures.Watch.requires;\n"
            + "import static oracle.measures.Watch.assertion;\nimport oracle.measures.Watch;\n";

    static Draft of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int kind = random.nextInt(10);
        if (kind < 2) {
            return new Draft(seed, "lemmas", "int", false, chosen(among(Patterns.LEMMAS, random), random));
        }
        // A narrow type wraps around within the fuel of a run.
        String type = among(List.of("int", "int", "long", "byte", "byte"), random);
        String pattern = kind >= 7 ? among(Patterns.RECURSIONS, random)
                : "static void run($T a, $T b, $T c) {\n" + among(Patterns.LOOPS, random).indent(4) + "}";
        boolean isGuessed = random.nextInt(5) < 2;
        String family = (kind < 7 ? "loops" : "recursions") + (isGuessed ? " without a measure" : " with a measure");
        return new Draft(seed, family, type, isGuessed, chosen(pattern, random).replace("$T", type));
    }

    private static String among(List<String> options, SplittableRandom random) {
        return options.get(random.nextInt(options.size()));
    }

    private static String chosen(String pattern, SplittableRandom random) {
        Matcher choice = INNERMOST_CHOICE.matcher(pattern);
        return !choice.find() ? pattern : chosen(choice.replaceAll(found -> {
            List<String> alternatives = List.of(found.group(1).split("#", -1));
            return Matcher.quoteReplacement(among(alternatives, random).strip());
        }), random);
    }

    String name() {
        return "P" + seed;
    }

    String stated() {
        String stated = members.replaceAll("(?m)^( *)@(round|enter) (.*)\n", isGuessed ? "" : "$1decreases($3);\n");
        return wrapped(SPEC_IMPORTS, stated.replaceAll("(?m)^ *(@loop|@leave|)\n", ""));
    }

    String watched() {
        List<String> lines = new ArrayList<>();
        String method = "";
        int loops = 0;
        for (String line : members.lines().toList()) {
            Matcher header = METHOD.matcher(line);
            method = header.find() ? header.group(1) : method;
            String[] words = line.strip().split(" ", 2);
            String watching = "Watch.state(a, b, c)" + (isGuessed || words.length < 2 ? "" : ", " + words[1]) + ");";
            lines.add(switch (words[0]) {
                case "@loop" -> "Watch.Loop loop" + ++loops + " = Watch.loop();";
                case "@round" -> "loop" + loops + ".round(" + watching;
                case "@enter" -> "Watch.enter(\"" + method + "\", " + watching + " try {";
                case "@leave" -> "} finally { Watch.leave(); }";
                default -> line;
            });
        }
        return wrapped(WATCH_IMPORTS + SPEC_IMPORTS, String.join("\n", lines));
    }

    private String wrapped(String imports, String body) {
        return imports + "\nclass " + name() + " {\n" + body.indent(4) + "}\n";
    }
}
