package library;

import static byteback.annotations.Contract.*;

/** Searching in strings, building them, and characters. */
public class Text {
    @Predicate static boolean present(String s) { return s != null; }

    @Require("present") @Return
    static String okExtension(String s) {
        int dot = s.lastIndexOf('.');
        return dot < 0 ? "" : s.substring(dot + 1);
    }

    // Breaks for s = "a".
    @Require("present") @Return
    static String badStem(String s) {
        return s.substring(0, s.indexOf('.'));
    }

    @Require("present") @Return
    static String okUnprefixed(String s) {
        return s.startsWith("--") ? s.substring(2) : s;
    }

    // Breaks for s = "'".
    @Require("present") @Return
    static String badUnquoted(String s) {
        return s.startsWith("'") && s.endsWith("'") ? s.substring(1, s.length() - 1) : s;
    }

    @Require("present") @Return
    static void okEqualStrings(String s) {
        if (s.equals("ab")) {
            assertion(s.length() == 2 && s.charAt(1) == 'b');
        }
    }

    @Require("present") @Return
    static void okSwitch(String s) {
        int number = switch (s) {
            case "one" -> 1;
            default -> 0;
        };
        assertion(number == 1 == s.equals("one"));
    }

    @Require("present") @Return
    static int okSpaces(String s) {
        int spaces = 0;
        for (char c : s.trim().toCharArray()) {
            spaces += Character.isWhitespace(c) ? 1 : 0;
        }
        return spaces;
    }

    // Breaks for the German sharp s, which becomes two letters.
    static void badUpperCase(String s) {
        String upper = s.toUpperCase();
        assertion(upper.length() == s.length());
    }

    @Require("present") @Return
    static void okBuilder(String s) {
        String text = new StringBuilder("<").append(s).append('>').toString();
        assertion(text.length() == s.length() + 2 && text.charAt(0) == '<' && text.charAt(text.length() - 1) == '>');
    }

    // Breaks for s = null, which is appended as "null".
    static void badBuilder(String s) {
        StringBuilder text = new StringBuilder().append(s);
        assertion(s != null || text.length() == 0);
    }

    @Require("present") @Return
    static void okReverse(String s) {
        StringBuilder reversed = new StringBuilder();
        for (int i = 0; i < s.length(); i++) {
            invariant(reversed.length() == i && i <= s.length());
            reversed.append(s.charAt(s.length() - 1 - i));
        }
        assertion(reversed.length() == s.length());
    }

    @Return
    static int okParse(String s) {
        try {
            return Integer.parseInt(s);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    // Breaks for s = "a".
    @Require("present") @Return
    static int badParse(String s) {
        return Integer.parseInt(s);
    }

    @Return
    static void okDigit(char c) {
        assertion(c > 127 || Character.isDigit(c) == ('0' <= c && c <= '9'));
    }

    // Breaks for an Arabic-Indic digit.
    static void badDigit(char c) {
        assertion(Character.isDigit(c) == ('0' <= c && c <= '9'));
    }
}
