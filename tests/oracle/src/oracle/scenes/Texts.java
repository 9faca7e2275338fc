package oracle.scenes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Strings that are computed from constants, and formats and regular expressions that may be malformed. */
record Texts(Draft draft) {
    private static final List<String> WORDS = List.of("a", "", "ab,", " a b ", "12", "-7", "a1,b22,,", "Ii", "aab\n",
            "\u001fb\u0001", "\u00df1", "2147483648", "ba-12");
    private static final List<String> ATOMS = List.of("a", "b", ",", "\\d", "\\s", ".", "[ab]", "[^a]", "[a-c1-]",
            "\\w", "\\.", "1", "^", "$", "\\b", "\\p{Alpha}", "[\\d,]", "\\W", "(?i)", "]", "\\x61");
    private static final List<String> FAULTS = List.of("(", ")", "[", "{", "\\", "*", "[b-a]", "\\p{No_such}", "{2,1}",
            "\\y", "(?<1>a)", "(?<=a|b+)", "[]", "(?z)", "\\xg", "[a-\\d]", "\\u12");
    private static final List<String> REPEATS = List.of("", "", "", "+", "*", "?", "{2}", "{1,2}", "+?", "*+", "{0,}");
    private static final List<String> GROUPS = List.of("(#)", "(#)", "(?:#)", "(#|b)", "(?=#)", "(?!#)", "(?<n>#)");
    private static final List<String> FLAGS = List.of("", "", "", "", "-", "0", "+", ",", "#", "(", " +", "-0", "--");
    private static final List<String> ARGUMENTS = List.of("1", "\"a\"", "2.5", "'c'", "-3L", "(Object) null", "true");

    /** The source of an operation on the string {@code #}, and what it gives. */
    private record Call(String source, Function<String, Object> result) {}

    void write() {
        switch (draft.choices.pick("kind", "constant:3 groups:2 format:2 joined")) {
            case "constant" -> constant();
            case "groups" -> groups();
            case "format" -> format();
            default -> joined();
        }
    }

    private static String quoted(String text) {
        // A dollar sign marks a variable in a draft.
        return text.chars().mapToObj(c -> c < ' ' || c > '~' || "\"\\$#".indexOf(c) >= 0 ? "\\%03o".formatted(c)
                : Character.toString(c)).collect(Collectors.joining("", "\"", "\""));
    }

    private String regex(int depth) {
        Choices choices = draft.choices;
        StringBuilder regex = new StringBuilder();
        for (int parts = choices.among("parts", List.of(1, 1, 2, 3)); parts > 0; parts--) {
            regex.append(choices.risk("fault", 5) ? choices.among("which", FAULTS)
                    : depth > 0 && choices.chance("group", 45)
                            ? choices.among("brackets", GROUPS).replace("#", regex(depth - 1))
                            : choices.among("atom", ATOMS));
            regex.append(choices.among("repeat", REPEATS));
        }
        return regex.toString();
    }

    private Call call() {
        Choices choices = draft.choices;
        String word = choices.among("part", List.of("a", "", ",", "b", "ab", "II"));
        String regex = regex(1);
        int n = choices.among("number", List.of(1, 0, 2, -1, 9));
        String part = quoted(word);
        return choices.among("call", List.of(new Call("#.trim()", String::trim), new Call("#.strip()", String::strip),
                new Call("#.substring(" + n + ")", it -> it.substring(n)),
                new Call("#.toLowerCase(java.util.Locale.ROOT)", it -> it.toLowerCase(Locale.ROOT)),
                new Call("#.toUpperCase(java.util.Locale.forLanguageTag(\"tr\"))",
                        it -> it.toUpperCase(Locale.forLanguageTag("tr"))),
                new Call("#.indexOf(" + part + ", " + n + ")", it -> it.indexOf(word, n)),
                new Call("#.lastIndexOf(" + part + ", " + n + ")", it -> it.lastIndexOf(word, n)),
                new Call("#.indexOf(',', " + n + ")", it -> it.indexOf(',', n)),
                new Call("#.startsWith(" + part + ", " + n + ")", it -> it.startsWith(word, n)),
                new Call("#.compareToIgnoreCase(" + part + ")", it -> it.compareToIgnoreCase(word)),
                new Call("#.regionMatches(true, " + n + ", " + part + ", 0, 1)",
                        it -> it.regionMatches(true, n, word, 0, 1)),
                new Call("#.replace(" + part + ", \"aa\")", it -> it.replace(word, "aa")),
                new Call("Integer.parseInt(#)", Integer::parseInt),
                new Call("Integer.toHexString(Integer.parseInt(#, 16))",
                        it -> Integer.toHexString(Integer.parseInt(it, 16))),
                new Call("new StringBuilder(#).insert(" + n + ", " + n + ").reverse().toString()",
                        it -> new StringBuilder(it).insert(n, n).reverse().toString()),
                new Call("#.matches(" + quoted(regex) + ")", it -> it.matches(regex)),
                new Call("#.replaceAll(" + quoted(regex) + ", \"_\")", it -> it.replaceAll(regex, "_")),
                new Call("#.replaceFirst(" + quoted(regex) + ", \"\")", it -> it.replaceFirst(regex, "")),
                new Call("#.split(" + quoted(regex) + ", " + n + ").length", it -> it.split(regex, n).length),
                new Call("#.split(" + quoted(regex) + ")[0]", it -> it.split(regex)[0])));
    }

    /** To deny what a call gives is false just if the verifier's own answer is right. */
    private void claim(Method method, String source, Object value) {
        String test = value instanceof String text ? source + ".equals(" + quoted(text) + ")" : source + " == " + value;
        String agrees = method.let("agrees", "boolean", test);
        method.add("assertion(" + (draft.choices.risk("denied", 85) ? "!" : "") + agrees + ");");
    }

    /** Any call here may throw, so a careful scene does not promise to return. */
    private Method function(String stem) {
        Method method = draft.function("void", stem);
        return draft.choices.isCareful() ? method : method.returnWhen("true");
    }

    private void constant() {
        Method method = function("compute");
        String text = draft.choices.among("text", WORDS);
        Call call = call();
        Object value;
        try {
            value = call.result.apply(text);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            value = null;
        }
        String source = call.source.replace("#", quoted(text));
        if (value == null) {
            method.let("unused", "Object", source);
        } else {
            claim(method, source, value);
        }
        draft.drive(() -> method.call(""));
    }

    /** A method that takes a string, and is run on every word. */
    private Method onWords(String stem, String text) {
        Method method = function(stem).taking(text).require(text + " != null");
        WORDS.forEach(word -> draft.drive(() -> method.name + "(" + quoted(word) + ")"));
        return method;
    }

    private void groups() {
        Choices choices = draft.choices;
        String text = draft.variable("text", "String");
        Method method = onWords("scan", text);
        String regex = quoted(regex(2));
        String matcher = method.let("matcher", "java.util.regex.Matcher",
                "java.util.regex.Pattern.compile(" + regex + ").matcher(" + text + ")");
        String group = matcher + ".group(" + choices.among("group", List.of("0", "1", "1", "2", "\"n\"")) + ")";
        String use = choices.among("use", List.of(group, group + ".length()", group + ".charAt(0)",
                group + ".charAt(1)", "Integer.parseInt(" + group + ")", text + ".split(" + regex + ")[0].length()",
                text + ".split(" + regex + ", -1)[1].length()", matcher + ".replaceAll(" + quoted("$1") + ")"));
        method.add("if (" + matcher + "." + choices.pick("search", "find matches") + "()) " + use + ";");
    }

    private void format() {
        Choices choices = draft.choices;
        Method method = function("print");
        String[] arguments = new String[choices.among("arguments", List.of(1, 1, 2))];
        Arrays.setAll(arguments, i -> choices.among("argument", ARGUMENTS));
        StringBuilder format = new StringBuilder();
        for (int i = choices.risk("extra", 10) ? -1 : 0; i < arguments.length; i++) {
            String fitting = i < 0 ? "s" : arguments[i].matches("[-\\d]+L?") ? "d"
                    : arguments[i].equals("2.5") ? "f" : "s";
            format.append('%').append(choices.risk("index", 15) ? choices.pick("position", "1$ 2$ 0$ <") : "")
                    .append(choices.among("flags", FLAGS))
                    .append(choices.among("width", List.of("", "3", "3", ".1", "4.2", ".")))
                    .append(choices.risk("other", 40) ? choices.pick("letter", "s S d x o f e c b % n") : fitting);
        }
        String text = method.let("text", "String",
                "String.format(" + quoted(format.toString()) + ", " + String.join(", ", arguments) + ")");
        method.add("assertion(" + text + ".length() >= " + choices.pick("least", "0 !3 !4 !5") + ");");
        draft.drive(() -> method.call(""));
    }

    private void joined() {
        Choices choices = draft.choices;
        String text = draft.variable("text", "String");
        Method method = onWords("join", text);
        String word = choices.among("word", WORDS);
        int n = choices.among("number", List.of(1, 10, -5));
        String joined = method.let("joined", "String", choices.chance("built", 50)
                ? "new StringBuilder().append('<').append(" + text + ").append(" + n + ").toString()"
                : "'<' + " + text + " + " + n);
        method.add("if (!" + text + ".equals(" + quoted(word) + ")) return;");
        String value = '<' + word + n;
        Call call = choices.among("question", List.of(new Call("#", it -> it), new Call("#.length()", String::length),
                new Call("(int) #.charAt(1)", it -> (int) it.charAt(1)),
                new Call("#.substring(1)", it -> it.substring(1)), new Call("#.endsWith(\"0\")", it -> it.endsWith("0"))));
        claim(method, call.source.replace("#", joined), call.result.apply(value));
    }
}
