package byteback.specs.kotlin;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.ByText;

/**
 * The extensions that search a string. Each has a twin for calls that leave arguments out, where a bit of the mask
 * stands for each of those.
 */
@AttachLabel("kotlin.text.StringsKt")
abstract class StringSearchSpec {
    @Pure static String str(Object text) { return (String) text; }

    @Pure @ByText @Return(when = "canStart") @Modifies(value = {}, when = "canStart") @Ensure("start")
    static native boolean startsWith(String text, String part, boolean anyCase);
    @Predicate static boolean canStart(String text, String part, boolean anyCase) {
        return text != null & part != null;
    }
    @Predicate static boolean start(String text, String part, boolean anyCase, boolean result) {
        return implies(canStart(text, part, anyCase),
            anyCase ? !result | part.length() <= text.length() : result == text.startsWith(part));
    }

    @Pure @Return(when = "canStartBy") @Modifies(value = {}, when = "canStartBy") @Ensure("startBy")
    static native boolean startsWith$default(String text, String part, boolean anyCase, int mask, Object unused);
    @Predicate static boolean canStartBy(String text, String part, boolean anyCase, int mask, Object unused) {
        return canStart(text, part, anyCase & (mask & 2) == 0);
    }
    @Predicate static boolean startBy(String text, String part, boolean anyCase, int mask, Object unused,
        boolean result) {
        return start(text, part, anyCase & (mask & 2) == 0, result);
    }

    @Pure @ByText @Return(when = "canEnd") @Modifies(value = {}, when = "canEnd") @Ensure("end")
    static native boolean endsWith(String text, String part, boolean anyCase);
    @Predicate static boolean canEnd(String text, String part, boolean anyCase) { return text != null & part != null; }
    @Predicate static boolean end(String text, String part, boolean anyCase, boolean result) {
        return implies(canEnd(text, part, anyCase),
            anyCase ? !result | part.length() <= text.length() : result == text.endsWith(part));
    }

    @Pure @Return(when = "canEndBy") @Modifies(value = {}, when = "canEndBy") @Ensure("endBy")
    static native boolean endsWith$default(String text, String part, boolean anyCase, int mask, Object unused);
    @Predicate static boolean canEndBy(String text, String part, boolean anyCase, int mask, Object unused) {
        return canEnd(text, part, anyCase & (mask & 2) == 0);
    }
    @Predicate static boolean endBy(String text, String part, boolean anyCase, int mask, Object unused,
        boolean result) {
        return end(text, part, anyCase & (mask & 2) == 0, result);
    }

    @Pure @ByText @Return(when = "canBorder") @Modifies(value = {}, when = "canBorder") @Ensure("border")
    static native boolean startsWith(CharSequence text, char c, boolean anyCase);
    @Pure @ByText @Return(when = "canBorder") @Modifies(value = {}, when = "canBorder") @Ensure("border")
    static native boolean endsWith(CharSequence text, char c, boolean anyCase);
    @Predicate static boolean canBorder(CharSequence text, char c, boolean anyCase) { return text instanceof String; }
    @Predicate static boolean border(CharSequence text, char c, boolean anyCase, boolean result) {
        return implies(text instanceof String & result, str(text).length() > 0);
    }

    @Pure @Return(when = "canBorderBy") @Modifies(value = {}, when = "canBorderBy") @Ensure("borderBy")
    static native boolean startsWith$default(CharSequence text, char c, boolean anyCase, int mask, Object unused);
    @Pure @Return(when = "canBorderBy") @Modifies(value = {}, when = "canBorderBy") @Ensure("borderBy")
    static native boolean endsWith$default(CharSequence text, char c, boolean anyCase, int mask, Object unused);
    @Predicate static boolean canBorderBy(CharSequence text, char c, boolean anyCase, int mask, Object unused) {
        return canBorder(text, c, anyCase & (mask & 2) == 0);
    }
    @Predicate static boolean borderBy(CharSequence text, char c, boolean anyCase, int mask, Object unused,
        boolean result) {
        return border(text, c, anyCase & (mask & 2) == 0, result);
    }

    @Pure @ByText @Return(when = "canHold") @Modifies(value = {}, when = "canHold") @Ensure("hold")
    static native boolean contains(CharSequence text, CharSequence part, boolean anyCase);
    @Predicate static boolean canHold(CharSequence text, CharSequence part, boolean anyCase) {
        return text instanceof String & part instanceof String;
    }
    @Predicate static boolean hold(CharSequence text, CharSequence part, boolean anyCase, boolean result) {
        return implies(canHold(text, part, anyCase) & !anyCase, result == str(text).indexOf(str(part)) >= 0);
    }

    @Pure @Return(when = "canHoldBy") @Modifies(value = {}, when = "canHoldBy") @Ensure("holdBy")
    static native boolean contains$default(CharSequence text, CharSequence part, boolean anyCase, int mask,
        Object unused);
    @Predicate static boolean canHoldBy(CharSequence text, CharSequence part, boolean anyCase, int mask,
        Object unused) {
        return canHold(text, part, anyCase & (mask & 2) == 0);
    }
    @Predicate static boolean holdBy(CharSequence text, CharSequence part, boolean anyCase, int mask, Object unused,
        boolean result) {
        return hold(text, part, anyCase & (mask & 2) == 0, result);
    }

    @Pure @ByText @Return(when = "canHave") @Modifies(value = {}, when = "canHave") @Ensure("have")
    static native boolean contains(CharSequence text, char c, boolean anyCase);
    @Predicate static boolean canHave(CharSequence text, char c, boolean anyCase) { return text instanceof String; }
    @Predicate static boolean have(CharSequence text, char c, boolean anyCase, boolean result) {
        return implies(text instanceof String & !anyCase, result == str(text).indexOf(c) >= 0);
    }

    @Pure @Return(when = "canHaveBy") @Modifies(value = {}, when = "canHaveBy") @Ensure("haveBy")
    static native boolean contains$default(CharSequence text, char c, boolean anyCase, int mask, Object unused);
    @Predicate static boolean canHaveBy(CharSequence text, char c, boolean anyCase, int mask, Object unused) {
        return canHave(text, c, anyCase & (mask & 2) == 0);
    }
    @Predicate static boolean haveBy(CharSequence text, char c, boolean anyCase, int mask, Object unused,
        boolean result) {
        return have(text, c, anyCase & (mask & 2) == 0, result);
    }

    @Pure @ByText @Return(when = "canFind") @Modifies(value = {}, when = "canFind") @Ensure("find")
    static native int indexOf(CharSequence text, char c, int from, boolean anyCase);
    @Predicate static boolean canFind(CharSequence text, char c, int from, boolean anyCase) {
        return text instanceof String;
    }
    @Predicate static boolean find(CharSequence text, char c, int from, boolean anyCase, int result) {
        return implies(text instanceof String,
            -1 <= result & result < str(text).length() & implies(!anyCase, result == str(text).indexOf(c, from)));
    }

    @Pure @Return(when = "canFindBy") @Modifies(value = {}, when = "canFindBy") @Ensure("findBy")
    static native int indexOf$default(CharSequence text, char c, int from, boolean anyCase, int mask, Object unused);
    @Predicate static boolean canFindBy(CharSequence text, char c, int from, boolean anyCase, int mask, Object unused) {
        return canFind(text, c, (mask & 2) != 0 ? 0 : from, anyCase & (mask & 4) == 0);
    }
    @Predicate static boolean findBy(CharSequence text, char c, int from, boolean anyCase, int mask, Object unused,
        int result) {
        return find(text, c, (mask & 2) != 0 ? 0 : from, anyCase & (mask & 4) == 0, result);
    }

    @Pure @ByText @Return(when = "canLocate") @Modifies(value = {}, when = "canLocate") @Ensure("locate")
    static native int indexOf(CharSequence text, String part, int from, boolean anyCase);
    @Predicate static boolean canLocate(CharSequence text, String part, int from, boolean anyCase) {
        return text instanceof String & part != null;
    }
    @Predicate static boolean locate(CharSequence text, String part, int from, boolean anyCase, int result) {
        return implies(canLocate(text, part, from, anyCase) & !anyCase,
            result == (from == 0 ? str(text).indexOf(part) : str(text).indexOf(part, from)));
    }

    @Pure @Return(when = "canLocateBy") @Modifies(value = {}, when = "canLocateBy") @Ensure("locateBy")
    static native int indexOf$default(CharSequence text, String part, int from, boolean anyCase, int mask,
        Object unused);
    @Predicate static boolean canLocateBy(CharSequence text, String part, int from, boolean anyCase, int mask,
        Object unused) {
        return canLocate(text, part, (mask & 2) != 0 ? 0 : from, anyCase & (mask & 4) == 0);
    }
    @Predicate static boolean locateBy(CharSequence text, String part, int from, boolean anyCase, int mask,
        Object unused, int result) {
        return locate(text, part, (mask & 2) != 0 ? 0 : from, anyCase & (mask & 4) == 0, result);
    }

    @Pure @ByText @Return(when = "canTrace") @Modifies(value = {}, when = "canTrace") @Ensure("trace")
    static native int lastIndexOf(CharSequence text, char c, int from, boolean anyCase);
    @Predicate static boolean canTrace(CharSequence text, char c, int from, boolean anyCase) {
        return text instanceof String;
    }
    @Predicate static boolean trace(CharSequence text, char c, int from, boolean anyCase, int result) {
        return implies(text instanceof String,
            -1 <= result & result < str(text).length()
                & implies(!anyCase & from == Integer.MAX_VALUE, result == str(text).lastIndexOf(c)));
    }

    @Pure @Return(when = "canTraceBy") @Modifies(value = {}, when = "canTraceBy") @Ensure("traceBy")
    static native int lastIndexOf$default(CharSequence text, char c, int from, boolean anyCase, int mask,
        Object unused);
    @Predicate static boolean canTraceBy(CharSequence text, char c, int from, boolean anyCase, int mask,
        Object unused) {
        return canTrace(text, c, (mask & 2) != 0 ? Integer.MAX_VALUE : from, anyCase & (mask & 4) == 0);
    }
    @Predicate static boolean traceBy(CharSequence text, char c, int from, boolean anyCase, int mask, Object unused,
        int result) {
        return trace(text, c, (mask & 2) != 0 ? Integer.MAX_VALUE : from, anyCase & (mask & 4) == 0, result);
    }
}
