package byteback.specs.text;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Texts.isStandardCharset;
import static byteback.specs.Texts.isText;
import static byteback.specs.Texts.namesCharset;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.Keeps;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Locale;

/** Charsets, and the ways to write bytes as text. */
final class EncodingSpecs {
    private EncodingSpecs() {}

    @Attach(Locale.class)
    @Constants({"ROOT", "ENGLISH", "US", "UK", "CANADA", "FRENCH", "FRANCE", "GERMAN", "GERMANY", "ITALIAN", "ITALY",
        "JAPANESE", "JAPAN", "KOREAN", "KOREA", "CHINESE", "CHINA"})
    abstract static class LocaleConstants {}

    @Attach(StandardCharsets.class)
    @Constants({"UTF_8", "US_ASCII", "ISO_8859_1", "UTF_16", "UTF_16BE", "UTF_16LE"})
    abstract static class CharsetConstants {}

    @Attach(Charset.class)
    abstract static class CharsetSpec {
        @Return @Modifies({}) @Ensure("standard") static native Charset defaultCharset();
        @Predicate static boolean standard(Charset result) { return isStandardCharset(result); }

        @Return(when = "named") @Modifies(value = {}, when = "named") @Ensure("found")
        static native Charset forName(String name);
        @Predicate static boolean named(String name) { return namesCharset(name); }
        @Predicate static boolean found(String name, Charset result) {
            return result != null & implies(namesCharset(name), isStandardCharset(result));
        }

        @Return @Modifies({}) @Ensure("some") abstract String name();
        @Predicate boolean some(String result) { return result != null; }
    }

    @Attach(URLEncoder.class)
    abstract static class UrlEncoderSpec {
        @Return(when = "encodable") @Modifies(value = {}, when = "encodable") @Ensure("encoded")
        static native String encode(String text, Charset charset);
        @Predicate static boolean encodable(String text, Charset charset) {
            return text != null & isStandardCharset(charset);
        }
        @Predicate static boolean encoded(String text, Charset charset, String result) { return result != null; }
    }

    @Attach(URLDecoder.class)
    abstract static class UrlDecoderSpec {
        @Modifies(value = {}, when = "decodable") @Ensure("decoded")
        static native String decode(String text, Charset charset);
        @Predicate static boolean decodable(String text, Charset charset) {
            return text != null & isStandardCharset(charset);
        }
        @Predicate static boolean decoded(String text, Charset charset, String result, Throwable thrown) {
            return isVoid(thrown) ? result != null : !decodable(text, charset)
                | thrown instanceof IllegalArgumentException;
        }
    }

    @Attach(Normalizer.class)
    abstract static class NormalizerSpec {
        @Return(when = "given") @Modifies(value = {}, when = "given") @Ensure("some")
        static native String normalize(CharSequence text, Normalizer.Form form);
        @Predicate static boolean given(CharSequence text, Normalizer.Form form) { return isText(text) & form != null; }
        @Predicate static boolean some(CharSequence text, Normalizer.Form form, String result) {
            return implies(isText(text), result != null);
        }
    }

    @Attach(Base64.class)
    abstract static class Base64Spec {
        @Return @Modifies({}) @Ensure("padded") static native Base64.Encoder getEncoder();
        @Return @Modifies({}) @Ensure("padded") static native Base64.Encoder getUrlEncoder();
        @Predicate static boolean padded(Base64.Encoder result) {
            return result != null & EncoderSpec.padsOneLine(result);
        }

        @Return @Modifies({}) @Ensure("encoder") static native Base64.Encoder getMimeEncoder();
        @Predicate static boolean encoder(Base64.Encoder result) { return result != null; }

        @Return @Modifies({}) @Ensure("decoder") static native Base64.Decoder getDecoder();
        @Return @Modifies({}) @Ensure("decoder") static native Base64.Decoder getUrlDecoder();
        @Return @Modifies({}) @Ensure("decoder") static native Base64.Decoder getMimeDecoder();
        @Predicate static boolean decoder(Base64.Decoder result) { return result != null; }
    }

    @Attach(Base64.Encoder.class)
    abstract static class EncoderSpec {
        @Pure @Reads({}) static native boolean padsOneLine(Object encoder);

        @Return @Modifies({}) @Ensure("another") abstract Base64.Encoder withoutPadding();
        @Predicate boolean another(Base64.Encoder result) { return result != null; }

        @Keeps(ELEMENTS) @Return(when = "given") @Modifies({}) @Ensure("text")
        abstract String encodeToString(byte[] bytes);
        @Predicate boolean given(byte[] bytes) { return bytes != null; }
        @Predicate boolean text(byte[] bytes, String result) {
            return result != null & isEnough(bytes, result.length());
        }

        @Keeps(ELEMENTS) @Return(when = "given") @Modifies({}) @Ensure("encoded") abstract byte[] encode(byte[] bytes);
        @Predicate boolean encoded(byte[] bytes, byte[] result) {
            return isFresh(result) & isEnough(bytes, result.length);
        }

        @Predicate boolean isEnough(byte[] bytes, int length) {
            return implies(bytes != null & bytes.length < 1 << 30,
                length >= bytes.length & implies(padsOneLine(this), length == (bytes.length + 2) / 3 * 4));
        }
    }

    @Attach(Base64.Decoder.class)
    abstract static class DecoderSpec {
        @Keeps(ELEMENTS) @Modifies({}) @Ensure("decoded") @Ensure("rejects") abstract byte[] decode(String text);
        @Predicate boolean decoded(String text, byte[] result) { return isFresh(result); }
        @Predicate boolean rejects(String text, Throwable thrown) {
            return isVoid(thrown) | text == null | thrown instanceof IllegalArgumentException;
        }
    }

    @AttachLabel("java.util.HexFormat")
    abstract static class HexFormatSpec {
        /** Whether it has no delimiter, prefix or suffix. */
        @Pure @Reads({}) static native boolean isBareHex(Object format);

        @Return @Modifies({}) @Ensure("bare") static native Object of();
        @Predicate static boolean bare(Object result) { return result != null & isBareHex(result); }

        @Return(when = "present") @Modifies({}) @Ensure("delimited") static native Object ofDelimiter(String delimiter);
        @Predicate static boolean present(String delimiter) { return delimiter != null; }
        @Predicate static boolean delimited(String delimiter, Object result) { return result != null; }

        @Return @Modifies({}) @Ensure("alike") abstract Object withUpperCase();
        @Return @Modifies({}) @Ensure("alike") abstract Object withLowerCase();
        @Predicate boolean alike(Object result) { return result != null & isBareHex(result) == isBareHex(this); }

        @Keeps(ELEMENTS) @Return(when = "given") @Modifies({}) @Ensure("text") abstract String formatHex(byte[] bytes);
        @Predicate boolean given(byte[] bytes) { return bytes != null; }
        @Predicate boolean text(byte[] bytes, String result, Throwable thrown) {
            return !isVoid(thrown) || result != null & implies(isBareHex(this), result.length() == 2L * bytes.length);
        }

        @Keeps(ELEMENTS) @Modifies(value = {}, when = "readable") @Ensure("parsed")
        abstract byte[] parseHex(CharSequence text);
        @Predicate boolean readable(CharSequence text) { return isText(text); }
        @Predicate boolean parsed(CharSequence text, byte[] result, Throwable thrown) {
            return isVoid(thrown) ? result != null : !isText(text) | thrown instanceof IllegalArgumentException;
        }
    }
}
