package byteback.specs.guava;

import static byteback.specs.Values.allPrintPlainly;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.lang.Results;

/** The code of Preconditions is followed like any dependency's. It needs only a contract for how it words a failure. */
@AttachLabel("com.google.common.base.Strings")
abstract class StringsSpec extends Results {
    /** Some versions replace each argument by its text. */
    @Return(when = "replaceable") @Modifies(value = "arg1[*]", when = "plain") @Ensure("present")
    static native String lenientFormat(String template, Object[] arguments);
    @Predicate static boolean plain(String template, Object[] arguments) { return allPrintPlainly(arguments); }
    @Predicate static boolean replaceable(String template, Object[] arguments) {
        return allPrintPlainly(arguments) & (arguments == null || (Object) arguments.getClass() == Object[].class);
    }

    @Pure @Reads({}) @Return @Ensure("blank") static native boolean isNullOrEmpty(String text);
    @Predicate static boolean blank(String text, boolean result) { return result != worded(text); }

    @Pure @Reads({}) @Return @Ensure("orEmpty") static native String nullToEmpty(String text);
    @Predicate static boolean orEmpty(String text, String result) { return result == (text == null ? "" : text); }

    @Pure @Reads({}) @Return @Ensure("orNull") static native String emptyToNull(String text);
    @Predicate static boolean orNull(String text, String result) { return result == (worded(text) ? text : null); }

    @Return(when = "paddable") @Modifies({}) @Ensure("padded")
    static native String padStart(String text, int width, char c);
    @Return(when = "paddable") @Modifies({}) @Ensure("padded")
    static native String padEnd(String text, int width, char c);
    @Predicate static boolean paddable(String text, int width, char c) { return text != null; }
    @Predicate static boolean padded(String text, int width, char c, String result) {
        return text == null || result != null & result.length() == (text.length() < width ? width : text.length());
    }

    @Modifies({}) @Ensure("present") static native String repeat(String text, int count);
}
