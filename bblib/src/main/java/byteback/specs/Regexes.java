package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Texts.isDigits;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Facts.ByText;

/**
 * Regular expressions. The verifier works these functions out for a literal, unless it has a back reference, nested
 * classes of characters or another rare construct. Group 0 is the whole match.
 */
public final class Regexes {
    private Regexes() {}

    /** Whether {@code Pattern.compile} accepts it. */
    @Pure public static boolean isRegex(String regex) { return regex != null & groupsIn(regex) >= 0; }

    /** The number of capturing groups, or -1 for null and for what is no regular expression. */
    @Pure @Reads({}) @ByText public static native int groupsIn(String regex);

    /** The number of the group with that name, or -1. */
    @Pure @Reads({}) @ByText public static native int groupNamed(String regex, String name);

    /** Whether the group is certain to take part in every match. */
    @Pure @Reads({}) @ByText public static native boolean alwaysCaptures(String regex, int group);

    /** A length that every capture of the group has. */
    @Pure @Reads({}) @ByText public static native int shortestCapture(String regex, int group);

    /** If this is positive, every capture of the group is at most so many ASCII digits. */
    @Pure @Reads({}) @ByText static native int mostDigits(String regex, int group);

    /** The one text that matches, interned, if the expression is known to just spell it. Otherwise null. */
    @Pure @Reads({}) @ByText static native String delimiterIn(String regex);

    /** Whether each match is certain to be one or more of the characters that {@code trim} removes. */
    @Pure @Reads({}) @ByText static native boolean isBlanks(String regex);

    /** The highest group that a replacement refers to, or -1 if it is not known to be well-formed. */
    @Pure @Reads({}) @ByText public static native int groupsNeededBy(String replacement);

    /** The source of a {@code Pattern}, or of a matcher's {@link Model#subject}. Null if a flag changes its syntax. */
    @Pure @Reads({}) public static native String regexOf(Object patternOrSubject);

    /** Whether the expression has such a group. */
    @Pure public static boolean hasGroup(String regex, int group) {
        return group == 0 | 0 < group & group <= groupsIn(regex);
    }

    /** Whether the replacement is well-formed, and finds all the groups that it refers to. */
    @Pure public static boolean canReplace(String regex, String replacement) {
        return replacement != null & hasGroup(regex, groupsNeededBy(replacement));
    }

    /** What is true of a text that the group has captured. */
    @Pure public static boolean isCapture(String regex, int group, String text) {
        int digits = mostDigits(regex, group);
        return implies(isRegex(regex),
            text.length() >= shortestCapture(regex, group)
                & implies(digits > 0, isDigits(text) & text.length() <= digits));
    }

    /** What is true of the parts into which a text is split. With the limit 0, empty ones at the end are dropped. */
    @Pure public static boolean areParts(String text, int limit, String[] parts) {
        int k = integer();
        return implies(limit != 0 | text.length() == 0, parts.length > 0) & implies(limit > 0, parts.length <= limit)
            & forall(k, implies(0 <= k & k < parts.length, parts[k] != null & parts[k].length() <= text.length()));
    }

    /** What the expression and the text tell of the number of parts. */
    @Pure public static boolean arePartsBy(String regex, String text, int limit, String[] parts) {
        String delimiter = delimiterIn(regex);
        int first = text.indexOf(delimiter);
        return implies(delimiter != null, implies(first != 0, parts.length > 0) & implies(first < 0, parts.length == 1)
            & implies(first >= 0 & limit != 0 & limit != 1, parts.length > 1));
    }

    /** That a text which starts with a word has a first part, when it is split at blanks. */
    @Pure public static boolean areWords(String regex, String text, String[] parts) {
        return implies(isBlanks(regex) & text.length() > 0 & text.charAt(0) > ' ', parts.length > 0);
    }
}
