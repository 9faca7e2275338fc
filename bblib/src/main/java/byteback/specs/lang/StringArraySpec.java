package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.conditional;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Any.text;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Texts.isStandardCharset;
import static byteback.specs.Texts.namesCharset;
import static byteback.specs.Texts.textIn;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Detail;
import byteback.specs.Facts.Keeps;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The constructors of strings, and the ways between a string and an array of characters or bytes. */
@Attach(String.class)
abstract class StringArraySpec extends StringModel {
    @Return @Modifies({}) @Ensure("empty") StringArraySpec() {}
    @Predicate boolean empty() { return lengthOf(this) == 0; }

    @Return(when = "present") @Modifies({}) @Ensure("copy") StringArraySpec(String original) {}
    @Predicate boolean copy(String original, Throwable thrown) {
        return !isVoid(thrown) || text(this).intern() == original.intern();
    }

    @Keeps(ELEMENTS) @Return(when = "someBuilder") @Modifies({}) @Ensure("built") StringArraySpec(StringBuilder from) {}
    @Predicate static boolean someBuilder(StringBuilder from) { return from != null; }
    @Predicate boolean built(StringBuilder from, Throwable thrown) {
        return !isVoid(thrown) || text(this).intern() == textIn(contentsOf(from));
    }

    @Pure static boolean covers(char[] chars, int from, int count) {
        return chars != null & 0 <= from & 0 <= count & from <= chars.length - count;
    }

    @Pure static boolean spells(char[] chars, int from, Object string) {
        int k = integer();
        return forall(k, implies(0 <= k & k < lengthOf(string), chars[from + k] == text(string).charAt(k)));
    }

    @Pure static boolean spells(char[] chars, Object string) {
        int k = integer();
        return forall(k, implies(0 <= k & k < chars.length, chars[k] == text(string).charAt(k)));
    }

    @Keeps(ELEMENTS) @Return(when = "someChars") @Modifies({}) @Ensure("fromChars") @Ensure("fromCharsText")
    StringArraySpec(char[] chars) {}
    @Predicate static boolean someChars(char[] chars) { return chars != null; }
    @Predicate boolean fromChars(char[] chars, Throwable thrown) {
        return !isVoid(thrown) || lengthOf(this) == chars.length;
    }
    @Detail @Predicate boolean fromCharsText(char[] chars, Throwable thrown) {
        return implies(isVoid(thrown), spells(chars, this));
    }

    @Keeps(ELEMENTS) @Return(when = "charsInside") @Modifies({}) @Ensure("fromRange") @Ensure("fromRangeText")
    StringArraySpec(char[] chars, int from, int count) {}
    @Predicate static boolean charsInside(char[] chars, int from, int count) { return covers(chars, from, count); }
    @Predicate boolean fromRange(char[] chars, int from, int count, Throwable thrown) {
        return !isVoid(thrown) || lengthOf(this) == count;
    }
    @Detail @Predicate boolean fromRangeText(char[] chars, int from, int count, Throwable thrown) {
        return implies(isVoid(thrown), spells(chars, from, this));
    }

    @Return(when = "someChars") @Modifies({}) @Ensure("ofChars") @Ensure("ofCharsText")
    static native String valueOf(char[] chars);
    @Return(when = "someChars") @Modifies({}) @Ensure("ofChars") @Ensure("ofCharsText")
    static native String copyValueOf(char[] chars);
    @Predicate static boolean ofChars(char[] chars, String result) {
        return chars == null || result != null && result.length() == chars.length;
    }
    @Detail @Predicate static boolean ofCharsText(char[] chars, String result) {
        return implies(chars != null, spells(chars, result));
    }

    @Return(when = "charsInside") @Modifies({}) @Ensure("ofRange") @Ensure("ofRangeText")
    static native String valueOf(char[] chars, int from, int count);
    @Predicate static boolean ofRange(char[] chars, int from, int count, String result) {
        return implies(covers(chars, from, count), result != null & result.length() == count);
    }
    @Detail @Predicate static boolean ofRangeText(char[] chars, int from, int count, String result) {
        return implies(covers(chars, from, count), spells(chars, from, result));
    }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("toChars") @Ensure("toCharsText") abstract char[] toCharArray();
    @Predicate boolean toChars(char[] result) { return isFresh(result) && result.length == lengthOf(this); }
    @Detail @Predicate boolean toCharsText(char[] result) { return spells(result, this); }

    @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies("arg2[*]") @Ensure("copied")
    abstract void getChars(int from, int to, char[] target, int start);
    @Predicate boolean copyable(int from, int to, char[] target, int start) {
        return rangeInside(from, to) & covers(target, start, to - from);
    }
    @Detail @Predicate boolean copied(int from, int to, char[] target, int start) {
        int k = integer();
        return implies(copyable(from, to, target, start), forall(k, implies(0 <= k & k < target.length,
            target[k] == conditional(start <= k & k - start < to - from, text(this).charAt(k - start + from),
                old(target[k])))));
    }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("encoded") abstract byte[] getBytes();
    @Predicate boolean encoded(byte[] result) { return isFresh(result); }

    @Keeps(ELEMENTS) @Return(when = "standard") @Modifies(value = {}, when = "standard")
    @Ensure("encodedIn") @Ensure("encodedLength")
    abstract byte[] getBytes(Charset charset);
    @Predicate boolean standard(Charset charset) { return isStandardCharset(charset); }
    @Predicate boolean encodedIn(Charset charset, byte[] result) {
        return result != null & implies(isStandardCharset(charset), isFresh(result));
    }
    @Predicate boolean encodedLength(Charset charset, byte[] result) {
        int length = lengthOf(this);
        return implies(charset == StandardCharsets.UTF_8, length <= result.length & result.length <= 3L * length)
            & implies(charset == StandardCharsets.US_ASCII | charset == StandardCharsets.ISO_8859_1,
                result.length <= length & length <= 2L * result.length);
    }

    @Keeps(ELEMENTS) @Return(when = "named") @Modifies(value = {}, when = "named") @Ensure("encodedBy")
    abstract byte[] getBytes(String charset);
    @Predicate boolean named(String charset) { return namesCharset(charset); }
    @Predicate boolean encodedBy(String charset, byte[] result) { return result != null; }

    @Keeps(ELEMENTS) @Return(when = "someBytes") @Modifies({}) StringArraySpec(byte[] bytes) {}
    @Predicate static boolean someBytes(byte[] bytes) { return bytes != null; }

    @Keeps(ELEMENTS) @Return(when = "decodable") @Modifies(value = {}, when = "decodable") @Ensure("decoded")
    StringArraySpec(byte[] bytes, Charset charset) {}
    @Predicate static boolean decodable(byte[] bytes, Charset charset) {
        return bytes != null & isStandardCharset(charset);
    }
    @Predicate boolean decoded(byte[] bytes, Charset charset, Throwable thrown) {
        return !isVoid(thrown) || implies(charset == StandardCharsets.UTF_8, lengthOf(this) <= bytes.length)
            & implies(charset == StandardCharsets.US_ASCII | charset == StandardCharsets.ISO_8859_1,
                lengthOf(this) == bytes.length);
    }

    @Keeps(ELEMENTS) @Return(when = "decodableBy") @Modifies(value = {}, when = "decodableBy")
    StringArraySpec(byte[] bytes, String charset) {}
    @Predicate static boolean decodableBy(byte[] bytes, String charset) {
        return bytes != null & namesCharset(charset);
    }

    @Keeps(ELEMENTS) @Return(when = "partDecodable") @Modifies(value = {}, when = "partDecodable")
    StringArraySpec(byte[] bytes, int from, int count, Charset charset) {}
    @Predicate static boolean partDecodable(byte[] bytes, int from, int count, Charset charset) {
        return decodable(bytes, charset) & 0 <= from & 0 <= count & from <= bytes.length - count;
    }
}
