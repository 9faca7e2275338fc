// flags: --java-asserts
package library;

import static byteback.annotations.Contract.*;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** What strings hold that are joined, built or cut. */
public class Concatenation {
    @Predicate static boolean present(String s) { return s != null; }

    @Require("present") static void okLength(String s) { assert ("<" + s + '>').length() == s.length() + 2; }

    // Breaks for s = null, which is joined as "null".
    static void badLength(String s) { assert s != null || ("<" + s + '>').length() == 2; }

    static void okLast(String s) {
        String line = s + ";";
        assert line.endsWith(";");
    }

    // Breaks for s = "a".
    static void badLast(String s) { assert (";" + s).endsWith(";"); }

    @Require("present") static void okRest(String s) { assert ("id:" + s).substring(3).equals(s); }

    // Breaks for s = "a".
    @Require("present") static void badRest(String s) { assert ("id:" + s).substring(2).equals(s); }

    static void okTwice(String s, int n) { assert (s + "/" + n).equals(s + "/" + n); }

    // Breaks for n = 0, m = 1.
    static void badTwice(String s, int n, int m) { assert (s + "/" + n).equals(s + "/" + m); }

    // Always breaks: each is a new object.
    static void badIdentical(String s, int n) { assert s + n == s + n; }

    static void okMixed() {
        int n = -12;
        char c = 'x';
        boolean b = true;
        assert ("n" + n + c + b + "\1").equals("n-12xtrue\1");
    }

    // Always breaks: the character is no number.
    static void badMixed() {
        char c = 'x';
        assert ("n" + c).equals("n120");
    }

    static void okTwoDigits(int n) { assert n < 0 || n > 59 || (n < 10 ? "0" + n : "" + n).length() == 2; }

    // Breaks for n = -1.
    static void badTwoDigits(int n) { assert n > 59 || (n < 10 ? "0" + n : "" + n).length() == 2; }

    static void okChain() {
        StringBuilder text = new StringBuilder("ab").append(12).append('-').insert(0, "x").reverse();
        assert text.toString().toUpperCase(Locale.ROOT).equals("-21BAX");
    }

    // Always breaks.
    static void badChain() {
        StringBuilder text = new StringBuilder("ab");
        StringBuilder alias = text;
        alias.deleteCharAt(0);
        assert text.toString().equals("ab");
    }

    // Breaks for a default locale that is Turkish.
    static void badDefaultLocale() { assert "title".toUpperCase().equals("TITLE"); }

    static void okDefaultLocale() { assert "name".toUpperCase().equals("NAME"); }

    // Breaks for the Turkish locale.
    @Predicate static boolean someLocale(Locale locale) { return locale != null; }
    @Require("someLocale") static void badLocale(Locale locale) { assert "ID".toLowerCase(locale).equals("id"); }

    @Require("present") @Return
    static void okBuffer(String s) {
        String text = new StringBuffer().append('[').append(s).append(']').toString();
        assert text.startsWith("[") && text.length() == s.length() + 2;
    }

    // Breaks for s = "".
    @Require("present") @Return
    static void badBuffer(String s) { new StringBuffer(s).deleteCharAt(0); }

    @Return
    static void okJoiner(long[] ids) {
        StringJoiner joiner = new StringJoiner(", ", "(", ")");
        for (int i = 0; ids != null && i < ids.length; i++) {
            joiner.add(Long.toString(ids[i]));
        }
        assert joiner.toString() != null;
    }

    // Breaks for s = null.
    @Return static String badJoiner(String s) { return new StringJoiner(s).toString(); }

    @Return static String okJoin(String s) { return String.join("/", "root", s); }

    // Breaks for a sequence whose toString throws.
    @Return static String badJoin(CharSequence s) { return String.join("/", "root", s); }

    @Return static String okJoinAll(List<String> parts) { return parts == null ? "" : String.join("/", parts); }

    // Breaks for a part whose toString throws.
    @Return static String badJoinAll(List<CharSequence> parts) { return parts == null ? "" : String.join("/", parts); }

    static void okSameCharacters(String s) {
        assert s == null || s.length() != 2 || s.charAt(0) != 'o' || s.charAt(1) != 'k' || s.equals("ok");
    }

    // Breaks for s = "oh".
    static void badSameCharacters(String s) {
        assert s == null || s.length() != 2 || s.charAt(0) != 'o' || s.equals("ok");
    }

    static void okCharacters() {
        char[] letters = {'a', 'b', 'c'};
        assert String.valueOf(letters, 1, 2).toUpperCase().equals("BC") && "xy".toCharArray()[1] == 'y';
    }

    // Always breaks.
    static void badCharacters() {
        char[] letters = {'a', 'b'};
        char[] alias = letters.length > 1 ? letters : null;
        alias[0] = 'c';
        assert new String(letters).equals("ab");
    }

    @Predicate static boolean filled(String s) { return s != null && !s.trim().isEmpty(); }
    @Predicate static boolean nonEmpty(String s) { return s != null && !s.isEmpty(); }

    @Require("filled") @Return static char okInitial(String s) { return s.trim().charAt(0); }

    // Breaks for s = " ".
    @Require("nonEmpty") @Return static char badInitial(String s) { return s.trim().charAt(0); }

    @Predicate static boolean isTrimmed(String s, String result) { return result.equals(s.trim()); }

    @Require("present") @Return @Ensure("isTrimmed") static String okTrimmed(String s) { return s.trim(); }

    // Breaks for s = "\0", which is no white space.
    @Require("present") @Return @Ensure("isTrimmed") static String badTrimmed(String s) { return s.strip(); }

    @Pure static String tidy(String s) { return s.trim(); }

    // Breaks for s = " a": each call makes a string.
    @Require("present") static void badTidyIsIdentical(String s) { assert tidy(s) == tidy(s); }

    // Always breaks.
    static void badConstantIsIdentical() { assert "a ".trim() == "a"; }

    @Require("present") static void illIdentical(String s) { assertion(s.trim() == s.trim()); }
}
