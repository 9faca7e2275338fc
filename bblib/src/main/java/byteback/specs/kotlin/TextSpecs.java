package byteback.specs.kotlin;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Regexes.canReplace;
import static byteback.specs.Regexes.isCapture;
import static byteback.specs.Regexes.isRegex;
import static byteback.specs.Regexes.regexOf;
import static byteback.specs.Texts.isText;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;

final class TextSpecs {
    private TextSpecs() {}

    @AttachLabel("kotlin.text.Charsets")
    @Constants(value = {"UTF_8", "US_ASCII", "ISO_8859_1", "UTF_16"}, sameAs = "java.nio.charset.StandardCharsets")
    abstract static class CharsetConstants {}

    @AttachLabel("kotlin.text.CharsKt")
    abstract static class CharsSpec {
        @Pure @Reads({}) @Return @Ensure("space") static native boolean isWhitespace(char c);
        @Predicate static boolean space(char c, boolean result) { return result == StringsSpec.isSpace(c); }

        @Pure @Reads({}) @Return(when = "radix") @Ensure("itself") static native int checkRadix(int radix);
        @Predicate static boolean radix(int radix) { return 2 <= radix & radix <= 36; }
        @Predicate static boolean itself(int radix, int result) { return result == radix; }

        @Pure @Reads({}) @Return(when = "digit") @Ensure("worth") static native int digitToInt(char c);
        @Predicate static boolean digit(char c) { return Character.isDigit(c); }
        @Predicate static boolean worth(char c, int result) {
            return implies(digit(c), result == Character.digit(c, 10));
        }
    }

    @AttachLabel("kotlin.text.Regex")
    abstract static class RegexSpec {
        @Return(when = "wellFormed") @Modifies({}) @Ensure("compiled") RegexSpec(String regex) {}
        @Predicate static boolean wellFormed(String regex) { return isRegex(regex); }
        @Predicate boolean compiled(String regex) { return regexOf(this) == regex; }

        @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("matched")
        abstract boolean matches(CharSequence input);
        @Predicate boolean readable(CharSequence input) { return isText(input); }
        @Predicate boolean matched(CharSequence input, boolean result) {
            return implies(input instanceof String & result, isCapture(regexOf(this), 0, (String) input));
        }

        @Return(when = "readable") @Modifies(value = {}, when = "readable")
        abstract boolean containsMatchIn(CharSequence input);

        @Return(when = "replaceable") @Modifies(value = {}, when = "replaceable") @Ensure("some")
        abstract String replace(CharSequence input, String replacement);
        @Predicate boolean replaceable(CharSequence input, String replacement) {
            return isText(input) & canReplace(regexOf(this), replacement);
        }
        @Predicate boolean some(CharSequence input, String replacement, String result) { return result != null; }
    }
}
