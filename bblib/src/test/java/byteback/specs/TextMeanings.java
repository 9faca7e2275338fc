package byteback.specs;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The functions about text. Where one gives a bound that the verifier works out, the tables here have it for the
 * samples; the oracle holds the verifier's own answers against the JVM.
 */
final class TextMeanings {
    record Format(List<Integer> demands, int leastLength) {}

    record Group(boolean isCertain, int shortest, int digits) {}

    static final Map<String, Format> FORMATS = Map.of("%s", new Format(List.of(0), 0),
        "%03d%%", new Format(List.of(1), 4), "%2$s=%1$.1f%n", new Format(List.of(2, 0), 1),
        "%-2c|%b", new Format(List.of(3, 0), 3), "%x", new Format(List.of(1), 0));

    static final Map<String, List<Group>> REGEXES = Map.of(
        "\\d{1,2}", List.of(new Group(true, 1, 2)),
        "(a+)(b)?", List.of(new Group(true, 1, 0), new Group(true, 1, 0), new Group(false, 1, 0)),
        "-?(?<a>\\d+)", List.of(new Group(true, 1, 0), new Group(true, 1, Integer.MAX_VALUE)),
        "\\s+", List.of(new Group(true, 1, 0)));

    private TextMeanings() {}

    private static boolean succeeds(Supplier<?> call) {
        try {
            call.get();
            return true;
        } catch (IllegalArgumentException | NullPointerException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    public static boolean isInt(String text) { return succeeds(() -> Integer.parseInt(text)); }
    public static boolean isLong(String text) { return succeeds(() -> Long.parseLong(text)); }
    public static boolean isDigits(String text) { return text.matches("[0-9]*"); }
    public static boolean isBlankText(String text) { return text.isBlank(); }
    public static String backwards(String text) { return new StringBuilder(text).reverse().toString().intern(); }
    public static int offsetOf(String whole, String part) { return whole.indexOf(part); }
    public static boolean isBuiltInCharset(Charset charset) { return !(charset instanceof Spy); }

    public static String textIn(Object contents) {
        return ((Snapshot) contents).items.stream().map(Object::toString).collect(Collectors.joining()).intern();
    }

    public static int firstDifference(Object one, Object other) {
        return IntStream.iterate(0, i -> i + 1).filter(i -> ((String) one).charAt(i) != ((String) other).charAt(i))
            .findFirst().orElseThrow();
    }

    private static Format parsed(String format) {
        return format.contains("%") ? FORMATS.get(format) : new Format(List.of(), format.length());
    }

    public static int arityOf(String format) {
        return format == null || parsed(format) == null ? -1 : parsed(format).demands.size();
    }

    public static int demandOf(String format, int index) { return parsed(format).demands.get(index); }
    public static int leastLengthOf(String format) { return parsed(format).leastLength; }

    public static int groupsIn(String regex) {
        return succeeds(() -> Pattern.compile(regex)) ? Pattern.compile(regex).matcher("").groupCount() : -1;
    }

    private static Group group(String regex, int group) {
        List<Group> groups = regex == null ? List.of() : REGEXES.getOrDefault(regex, List.of());
        return 0 <= group && group < groups.size() ? groups.get(group) : new Group(false, 0, 0);
    }

    public static int groupNamed(String regex, String name) {
        return regex != null && regex.startsWith("-?(?<" + name + ">") ? 1 : -1;
    }

    public static boolean alwaysCaptures(String regex, int group) { return group(regex, group).isCertain; }
    public static int shortestCapture(String regex, int group) { return group(regex, group).shortest; }
    public static int mostDigits(String regex, int group) { return group(regex, group).digits; }
    public static boolean isBlanks(String regex) { return "\\s+".equals(regex); }

    public static String delimiterIn(String regex) {
        return regex != null && regex.matches("[ab ]+") ? regex.intern() : null;
    }

    public static int groupsNeededBy(String replacement) {
        return IntStream.range(0, 10).filter(groups -> succeeds(() -> "".replaceAll("()".repeat(groups), replacement)))
            .findFirst().orElse(-1);
    }

    public static String regexOf(Object patternOrSubject) {
        Pattern pattern = patternOrSubject instanceof Scan.Subject s ? s.pattern()
            : patternOrSubject instanceof kotlin.text.Regex regex ? regex.toPattern() : (Pattern) patternOrSubject;
        int wild = Pattern.COMMENTS | Pattern.LITERAL | Pattern.CANON_EQ | Pattern.UNICODE_CHARACTER_CLASS;
        return (pattern.flags() & wild) == 0 ? pattern.pattern() : null;
    }

    public static boolean hasNoFlags(Object pattern) { return ((Pattern) pattern).flags() == 0; }
    public static String inputOf(Object subject) { return ((Scan.Subject) subject).input(); }
    public static boolean isMatch(Object match) { return !((Scan.Match) match).bounds().isEmpty(); }
    public static int captureStart(Object match, int group) { return ((Scan.Match) match).bounds().get(2 * group); }
    public static int captureEnd(Object match, int group) { return ((Scan.Match) match).bounds().get(2 * group + 1); }
    public static int tokensLeft(Object match) { return (Integer) match; }

    public static String captureText(Object match, int group) {
        return ((Scan.Match) match).input().substring(captureStart(match, group), captureEnd(match, group)).intern();
    }

    public static boolean padsOneLine(Object encoder) {
        return encoder == Base64.getEncoder() || encoder == Base64.getUrlEncoder();
    }

    public static boolean isBareHex(Object format) { return ((HexFormat) format).formatHex(new byte[2]).length() == 4; }
}
