package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.isFresh;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

/** Which characters are letters or digits depends on the version of Unicode, so only ASCII is spelt out. */
@Attach(Character.class)
abstract class CharacterKindSpec {
    @Pure static boolean figure(int c) { return '0' <= c & c <= '9'; }
    @Pure static boolean upper(int c) { return 'A' <= c & c <= 'Z'; }
    @Pure static boolean lower(int c) { return 'a' <= c & c <= 'z'; }
    @Pure static boolean letter(int c) { return upper(c) | lower(c); }
    @Pure static boolean white(int c) { return 9 <= c & c <= 13 | 28 <= c & c <= ' '; }
    @Pure static boolean control(int c) { return 0 <= c & c < ' ' | 127 <= c & c < 160; }
    @Pure static boolean starter(int c) { return letter(c) | c == '$' | c == '_'; }
    @Pure static boolean follower(int c) { return starter(c) | figure(c) | control(c) & !white(c); }
    @Pure static boolean foreign(int c) { return c < 0 | c > 127; }

    @Pure @Reads({}) @Return @Ensure("testsDigit") static native boolean isDigit(char c);
    @Predicate static boolean testsDigit(char c, boolean result) { return c > 127 | result == figure(c); }
    @Pure @Reads({}) @Return @Ensure("testsDigitPoint") static native boolean isDigit(int c);
    @Predicate static boolean testsDigitPoint(int c, boolean result) { return foreign(c) | result == figure(c); }

    @Pure @Reads({}) @Return @Ensure("testsLetter") static native boolean isLetter(char c);
    @Predicate static boolean testsLetter(char c, boolean result) { return c > 127 | result == letter(c); }
    @Pure @Reads({}) @Return @Ensure("testsLetterPoint") static native boolean isLetter(int c);
    @Predicate static boolean testsLetterPoint(int c, boolean result) { return foreign(c) | result == letter(c); }

    @Pure @Reads({}) @Return @Ensure("testsLetterOrDigit") static native boolean isLetterOrDigit(char c);
    @Predicate static boolean testsLetterOrDigit(char c, boolean result) {
        return c > 127 | result == (letter(c) | figure(c));
    }
    @Pure @Reads({}) @Return @Ensure("testsLetterOrDigitPoint") static native boolean isLetterOrDigit(int c);
    @Predicate static boolean testsLetterOrDigitPoint(int c, boolean result) {
        return foreign(c) | result == (letter(c) | figure(c));
    }

    @Pure @Reads({}) @Return @Ensure("testsAlphabeticPoint") static native boolean isAlphabetic(int c);
    @Predicate static boolean testsAlphabeticPoint(int c, boolean result) { return foreign(c) | result == letter(c); }

    @Pure @Reads({}) @Return @Ensure("testsUpperCase") static native boolean isUpperCase(char c);
    @Predicate static boolean testsUpperCase(char c, boolean result) { return c > 127 | result == upper(c); }
    @Pure @Reads({}) @Return @Ensure("testsUpperCasePoint") static native boolean isUpperCase(int c);
    @Predicate static boolean testsUpperCasePoint(int c, boolean result) { return foreign(c) | result == upper(c); }

    @Pure @Reads({}) @Return @Ensure("testsLowerCase") static native boolean isLowerCase(char c);
    @Predicate static boolean testsLowerCase(char c, boolean result) { return c > 127 | result == lower(c); }
    @Pure @Reads({}) @Return @Ensure("testsLowerCasePoint") static native boolean isLowerCase(int c);
    @Predicate static boolean testsLowerCasePoint(int c, boolean result) { return foreign(c) | result == lower(c); }

    @Pure @Reads({}) @Return @Ensure("testsWhitespace") static native boolean isWhitespace(char c);
    @Predicate static boolean testsWhitespace(char c, boolean result) { return c > 127 | result == white(c); }
    @Pure @Reads({}) @Return @Ensure("testsWhitespacePoint") static native boolean isWhitespace(int c);
    @Predicate static boolean testsWhitespacePoint(int c, boolean result) { return foreign(c) | result == white(c); }

    @Pure @Reads({}) @Return @Ensure("testsSpaceChar") static native boolean isSpaceChar(char c);
    @Predicate static boolean testsSpaceChar(char c, boolean result) { return c > 127 | result == (c == ' '); }
    @Pure @Reads({}) @Return @Ensure("testsSpaceCharPoint") static native boolean isSpaceChar(int c);
    @Predicate static boolean testsSpaceCharPoint(int c, boolean result) { return foreign(c) | result == (c == ' '); }

    @Pure @Reads({}) @Return @Ensure("testsISOControl") static native boolean isISOControl(char c);
    @Predicate static boolean testsISOControl(char c, boolean result) { return c > 127 | result == control(c); }
    @Pure @Reads({}) @Return @Ensure("testsISOControlPoint") static native boolean isISOControl(int c);
    @Predicate static boolean testsISOControlPoint(int c, boolean result) { return foreign(c) | result == control(c); }

    @Pure @Reads({}) @Return @Ensure("testsStart") static native boolean isJavaIdentifierStart(char c);
    @Predicate static boolean testsStart(char c, boolean result) { return c > 127 | result == starter(c); }
    @Pure @Reads({}) @Return @Ensure("testsStartPoint") static native boolean isJavaIdentifierStart(int c);
    @Predicate static boolean testsStartPoint(int c, boolean result) { return foreign(c) | result == starter(c); }

    @Pure @Reads({}) @Return @Ensure("testsPart") static native boolean isJavaIdentifierPart(char c);
    @Predicate static boolean testsPart(char c, boolean result) { return c > 127 | result == follower(c); }
    @Pure @Reads({}) @Return @Ensure("testsPartPoint") static native boolean isJavaIdentifierPart(int c);
    @Predicate static boolean testsPartPoint(int c, boolean result) { return foreign(c) | result == follower(c); }

    @Pure @Reads({}) @Return @Ensure("raised") static native char toUpperCase(char c);
    @Predicate static boolean raised(char c, char result) { return raisedPoint(c, result); }
    @Pure @Reads({}) @Return @Ensure("raisedPoint") static native int toUpperCase(int c);
    @Predicate static boolean raisedPoint(int c, int result) { return foreign(c) | result == (lower(c) ? c - 32 : c); }
    @Pure @Reads({}) @Return @Ensure("raised") static native char toTitleCase(char c);

    @Pure @Reads({}) @Return @Ensure("lowered") static native char toLowerCase(char c);
    @Predicate static boolean lowered(char c, char result) { return loweredPoint(c, result); }
    @Pure @Reads({}) @Return @Ensure("loweredPoint") static native int toLowerCase(int c);
    @Predicate static boolean loweredPoint(int c, int result) { return foreign(c) | result == (upper(c) ? c + 32 : c); }

    @Pure static int worth(int c) {
        return figure(c) ? c - '0' : upper(c) ? c - 'A' + 10 : lower(c) ? c - 'a' + 10 : -1;
    }
    @Pure static boolean isRadix(int radix) { return Character.MIN_RADIX <= radix & radix <= Character.MAX_RADIX; }

    @Pure @Reads({}) @Return @Ensure("numeral") static native int getNumericValue(char c);
    @Predicate static boolean numeral(char c, int result) {
        return (c > 127 | result == worth(c)) & implies(Character.isDigit(c), 0 <= result & result <= 9);
    }

    @Pure @Reads({}) @Return @Ensure("inRadix") static native int digit(char c, int radix);
    @Predicate static boolean inRadix(char c, int radix, int result) {
        return (result == -1 | 0 <= result & result < radix)
            & (c > 127 | result == (isRadix(radix) & worth(c) < radix ? worth(c) : -1))
            & implies(Character.isDigit(c) & isRadix(radix) & radix >= 10, 0 <= result & result <= 9);
    }

    @Pure @Reads({}) @Return @Ensure("ofDigit") static native char forDigit(int digit, int radix);
    @Predicate static boolean ofDigit(int digit, int radix, char result) {
        return result == (!isRadix(radix) | digit < 0 | digit >= radix ? 0 : digit + (digit < 10 ? '0' : 'a' - 10));
    }

    @Pure @Reads({}) @Return static native int getType(char c);
    @Pure @Reads({}) @Return static native int getType(int c);
    @Pure @Reads({}) @Return static native int toCodePoint(char high, char low);

    @Pure @Reads({}) @Return @Ensure("defined") static native boolean isDefined(char c);
    @Predicate static boolean defined(char c, boolean result) { return c > 127 | result; }

    @Pure @Reads({}) @Return @Ensure("units") static native int charCount(int c);
    @Predicate static boolean units(int c, int result) { return result == (c > Character.MAX_VALUE ? 2 : 1); }

    @Pure @Reads({}) @Return @Ensure("high") static native boolean isHighSurrogate(char c);
    @Predicate static boolean high(char c, boolean result) { return result == (0xd800 <= c & c < 0xdc00); }

    @Pure @Reads({}) @Return @Ensure("low") static native boolean isLowSurrogate(char c);
    @Predicate static boolean low(char c, boolean result) { return result == (0xdc00 <= c & c < 0xe000); }

    @Pure @Reads({}) @Return @Ensure("either") static native boolean isSurrogate(char c);
    @Predicate static boolean either(char c, boolean result) { return result == (0xd800 <= c & c < 0xe000); }

    @Return(when = "codePoint") @Modifies({}) @Ensure("spelt") static native char[] toChars(int c);
    @Predicate static boolean codePoint(int c) { return 0 <= c & c <= Character.MAX_CODE_POINT; }
    @Predicate static boolean spelt(int c, char[] result) { return isFresh(result) & units(c, result.length); }
}
