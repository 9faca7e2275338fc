// flags: --java-asserts
package library;

import static byteback.annotations.Contract.*;

import byteback.specs.Texts;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats, regular expressions, numbers and encodings. */
public class Parsing {
    private static final Pattern SETTING = Pattern.compile("(?<key>\\w+)=(\\d{1,4})(ms)?");

    enum Colour { RED, GREEN }

    @Predicate static boolean present(String s) { return s != null; }

    @Return static String okFormat(String s, int n, double x) { return String.format("%-8s %03d %.2f%%%n", s, n, x); }

    // Always breaks, as do the next three.
    @Return static String badKind(double x) { return String.format("%d", x); }

    @Return static String badArity(String s) { return "%s and %s".formatted(s); }

    @Return static String badFlag(int n) { return String.format(Locale.ROOT, "%-d", n); }

    @Return static void badPercent(int n) { System.out.printf("%d%", n); }

    @Predicate static boolean money(BigDecimal amount) { return amount != null && amount.scale() == 2; }

    @Require("money") @Return static String okMoney(BigDecimal amount) { return "%,.2f".formatted(amount); }

    // Breaks for amount = 1E-2000000000.
    @Return static String badMoney(BigDecimal amount) { return "%,.2f".formatted(amount); }

    // Breaks for s = "%".
    @Require("present") @Return static String badUnknownFormat(String s) { return String.format(s); }

    @Return static void okEitherFormat(int n) { System.out.printf(n == 1 ? "%d item%n" : "%,d items%n", n); }

    // Breaks for n = 0.
    @Return static void badEitherFormat(int n) { System.out.printf(n == 1 ? "%d item%n" : "%f items%n", n); }

    @Return static char okPadded(int h, int m) { return "%02d:%02d".formatted(h, m).charAt(4); }

    // Breaks for h = 0, m = 0.
    @Return static char badPadded(int h, int m) { return "%02d:%02d".formatted(h, m).charAt(5); }

    @Require("present") @Return static String okValue(String s) { return s.contains("=") ? s.split("=", 2)[1] : ""; }

    // Breaks for s = "a".
    @Require("present") @Return static String badValue(String s) { return s.split("=", 2)[1]; }

    @Require("present") @Return static int okFirstWord(String s) { return s.trim().split("\\s+")[0].length(); }

    // Breaks for s = " ".
    @Require("present") @Return static int badFirstWord(String s) { return s.split("\\s+")[0].length(); }

    // Always breaks.
    @Require("present") @Return static String[] badDelimiter(String s) { return s.split("("); }

    @Require("present") @Return static String[] okQuoted(String s) { return "a.b".split(Pattern.quote(s), -1); }

    static void okParts() {
        String[] parts = "7, 8,,".split(",\\s*");
        assert parts.length == 2 && Integer.parseInt(parts[1]) == 8 && "a-b".replaceAll("[ab]", "").equals("-");
    }

    // Always breaks: the dot matches every character.
    static void badParts() { assert "a.b".split(".").length == 2; }

    // Always breaks.
    static void badOverwrittenPart() {
        String[] parts = "a,b".split(",");
        parts[0] = "c";
        assert parts[0].equals("a");
    }

    @Require("present") @Return static String okSwapped(String s) { return s.replaceAll("(\\w+) (\\w+)", "$2 $1"); }

    // Breaks for s = "a b".
    @Require("present") @Return static String badSwapped(String s) { return s.replaceAll("(\\w+) \\w+", "$2 $1"); }

    @Require("present") @Return static int okChecked(String s) { return s.matches("\\d{1,9}") ? Integer.parseInt(s) : 0; }

    // Breaks for s = "9999999999".
    @Require("present") @Return static int badChecked(String s) { return s.matches("\\d+") ? Integer.parseInt(s) : 0; }

    @Require("present") @Return
    static int okGroups(String s) {
        Matcher setting = SETTING.matcher(s);
        int last = 0;
        while (setting.find()) {
            last = setting.group("key").charAt(0) + Integer.parseInt(setting.group(2)) + s.charAt(setting.start());
        }
        return last;
    }

    // Breaks for s = "a=1".
    @Require("present") @Return
    static int badOptionalGroup(String s) {
        Matcher setting = SETTING.matcher(s);
        return setting.matches() ? setting.group(3).length() : 0;
    }

    // Breaks for s = "a=1".
    @Require("present") @Return
    static String badMissingGroup(String s) {
        Matcher setting = SETTING.matcher(s);
        return setting.matches() ? setting.group(4) : "";
    }

    // Breaks for s = "a=1".
    @Require("present") @Return
    static String badStaleMatch(String s) {
        Matcher setting = SETTING.matcher(s);
        return setting.find() && !setting.find() ? setting.group() : "";
    }

    // Breaks for s = "a=1".
    @Require("present") @Return
    static String badOtherPattern(String s) {
        Matcher setting = SETTING.matcher(s);
        try {
            setting.usePattern(Pattern.compile("a"));
        } catch (Throwable e) {
            return "";
        }
        return setting.find() ? setting.group(2) : "";
    }

    @Require("present") @Return
    static int okTokens(String s) {
        StringTokenizer tokens = new StringTokenizer(s, ",");
        int last = 0;
        while (tokens.hasMoreTokens()) {
            last = tokens.nextToken().charAt(0);
        }
        return last;
    }

    // Breaks for s = "".
    @Require("present") @Return static String badToken(String s) { return new StringTokenizer(s).nextToken(); }

    @Predicate static boolean numeric(String s) { return Texts.isInt(s); }
    @Predicate static boolean large(String s) { return Texts.isLong(s); }

    @Require("numeric") @Return static int okNumber(String s) { return Integer.valueOf(s); }

    // Breaks for s = "2147483648".
    @Require("large") @Return static int badNumber(String s) { return Integer.valueOf(s); }

    @Return static void okRoundTrip(int n) { assert Integer.parseInt(Integer.toString(n)) == n; }

    // Breaks for n = 16.
    static void badRoundTrip(int n) { assert Integer.parseInt(Integer.toHexString(n)) == n; }

    @Require("present") @Return
    static Colour okColour(String s) {
        try {
            return Colour.valueOf(s.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            return Colour.RED;
        }
    }

    // Breaks for s = null.
    @Return
    static Colour badColour(String s) {
        try {
            return Colour.valueOf(s);
        } catch (IllegalArgumentException e) {
            return Colour.RED;
        }
    }

    @Require("present") @Return
    static void okEncoded(String s) {
        byte[] bytes = s.getBytes(StandardCharsets.UTF_8);
        assert bytes.length >= s.length() && HexFormat.of().formatHex(bytes).length() % 2 == 0;
        Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    // Breaks for an accented letter.
    @Require("present")
    static void badEncoded(String s) { assert s.getBytes(StandardCharsets.UTF_8).length == s.length(); }

    // Breaks for charset = null.
    @Return static byte[] badCharset(Charset charset) { return "a".getBytes(charset); }

    // Breaks for s = "?".
    @Require("present") @Return static byte[] badDecoded(String s) { return Base64.getDecoder().decode(s); }
}
