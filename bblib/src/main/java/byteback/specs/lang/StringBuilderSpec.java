package byteback.specs.lang;

import static byteback.specs.Facts.Kept.VIEW;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;

/** {@link CharSequenceSpec} says what {@code length} and {@code charAt} give. */
@Attach(StringBuilder.class)
abstract class StringBuilderSpec extends BuilderEditModel {
    @Return @Modifies("contents") @Ensure("empty") @Ensure("emptyText") StringBuilderSpec() {}

    @Return(when = "natural") @Modifies("contents") @Ensure("reserved") @Ensure("reservedText")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    StringBuilderSpec(int capacity) {}

    @Return(when = "present") @Modifies("contents") @Ensure("started") @Ensure("startedText")
    @Raise(exception = NullPointerException.class, when = "missing")
    StringBuilderSpec(String text) {}

    @Pure @Reads("this.contents") @Return abstract int length();
    @Pure @Reads("this.contents") abstract char charAt(int index);
    @Override @Return @Modifies({}) @Ensure("built") @Ensure("builtText") public abstract String toString();
    @Return @Modifies({}) @Ensure("roomy") abstract int capacity();
    @Return(when = "modest") @Modifies({}) abstract void ensureCapacity(int length);
    @Return @Modifies({}) abstract void trimToSize();

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedString") @Ensure("speltString")
    abstract Object append(String value);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedChar") @Ensure("speltChar")
    abstract Object append(char value);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedBoolean") @Ensure("speltBoolean")
    abstract Object append(boolean value);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedInt") @Ensure("speltInt")
    abstract Object append(int value);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedLong") @Ensure("speltLong")
    abstract Object append(long value);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedFloat") @Ensure("keptFloat")
    abstract Object append(float value);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("addedDouble") @Ensure("keptDouble")
    abstract Object append(double value);

    @Keeps(VIEW) @Return(when = "printable") @Modifies(value = "contents", when = "printable")
    @Ensure("addedObject") @Ensure("speltObject")
    abstract Object append(Object value);

    @Keeps(VIEW) @Return(when = "readable") @Modifies(value = "contents", when = "readable")
    @Ensure("addedSequence") @Ensure("speltSequence")
    abstract Object append(CharSequence value);

    @Keeps(VIEW) @Return(when = "partInside") @Modifies(value = "contents", when = "partReadable") @Ensure("addedPart")
    abstract Object append(CharSequence value, int from, int to);

    @Keeps(VIEW) @Return(when = "someChars") @Modifies("contents") @Ensure("addedChars") @Ensure("speltChars")
    abstract Object append(char[] chars);

    @Keeps(VIEW) @Return(when = "charsInside") @Modifies("contents") @Ensure("addedSomeChars")
    abstract Object append(char[] chars, int from, int count);

    @Keeps(VIEW) @Return(when = "codePoint") @Modifies("contents") @Ensure("addedCodePoint")
    abstract Object appendCodePoint(int c);

    @Return(when = "modest") @Modifies("contents") @Ensure("resized") @Ensure("resizedText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "negative")
    abstract void setLength(int length);

    @Return(when = "settable") @Modifies("contents") @Ensure("set") @Ensure("setText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "unsettable")
    abstract void setCharAt(int index, char c);

    @Keeps(VIEW) @Return(when = "inside") @Modifies("contents") @Ensure("deleted") @Ensure("deletedText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "outside")
    abstract Object deleteCharAt(int index);

    @Keeps(VIEW) @Return(when = "fitsChar") @Modifies("contents") @Ensure("putChar") @Ensure("putCharText")
    @Raise(exception = IndexOutOfBoundsException.class, when = "missesChar")
    abstract Object insert(int offset, char item);

    @Keeps(VIEW) @Return(when = "fitsInt") @Modifies("contents") @Ensure("putInt") @Ensure("putIntText")
    @Raise(exception = IndexOutOfBoundsException.class, when = "missesInt")
    abstract Object insert(int offset, int item);

    @Keeps(VIEW) @Return(when = "fitsString") @Modifies("contents") @Ensure("putString") @Ensure("putStringText")
    @Raise(exception = IndexOutOfBoundsException.class, when = "missesString")
    abstract Object insert(int offset, String item);

    @Keeps(VIEW) @Return(when = "starts") @Modifies("contents") @Ensure("cut") @Ensure("cutText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "misses")
    abstract Object delete(int from, int to);

    @Keeps(VIEW) @Return(when = "replaceable") @Modifies("contents") @Ensure("replaced") @Ensure("replacedText")
    abstract Object replace(int from, int to, String text);

    @Return(when = "startInside") @Modifies({}) @Ensure("tail") @Ensure("tailText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "startOutside")
    abstract String substring(int from);

    @Return(when = "rangeInside") @Modifies({}) @Ensure("slice") @Ensure("sliceText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "rangeOutside")
    abstract String substring(int from, int to);

    @Return(when = "present") @Modifies({}) @Ensure("found") @Ensure("foundFirst") abstract int indexOf(String part);
    @Return(when = "present") @Modifies({}) @Ensure("found") abstract int lastIndexOf(String part);
    @Return(when = "presentFrom") @Modifies({}) @Ensure("foundFrom") abstract int indexOf(String part, int from);

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("turned") @Ensure("turnedText") abstract Object reverse();
}
