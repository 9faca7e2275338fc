package byteback.specs.lang;

import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Formats.canFormat;
import static byteback.specs.Formats.formatsQuietly;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.io.PrintStream;

/** Only the standard streams are covered: any other may wrap an output stream of the user's. */
@Attach(PrintStream.class)
abstract class PrintStreamSpec {
    @Pure static boolean isStandard(Object stream) { return stream == System.out | stream == System.err; }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println();
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void flush();
    @Predicate boolean standard() { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(boolean value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(boolean value);
    @Predicate boolean standard(boolean value) { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(char value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(char value);
    @Predicate boolean standard(char value) { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(int value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(int value);
    @Predicate boolean standard(int value) { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(long value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(long value);
    @Predicate boolean standard(long value) { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(float value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(float value);
    @Predicate boolean standard(float value) { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(double value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(double value);
    @Predicate boolean standard(double value) { return isStandard(this); }

    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void print(String value);
    @Return(when = "standard") @Modifies(value = {}, when = "standard") abstract void println(String value);
    @Predicate boolean standard(String value) { return isStandard(this); }

    @Keeps(ELEMENTS)
    @Return(when = "printable") @Modifies(value = {}, when = "printable") abstract void print(Object value);
    @Keeps(ELEMENTS)
    @Return(when = "printable") @Modifies(value = {}, when = "printable") abstract void println(Object value);
    @Predicate boolean printable(Object value) { return isStandard(this) & printsPlainly(value); }

    @Return(when = "fitting") @Modifies(value = {}, when = "formattable")
    abstract PrintStream printf(String format, Object[] arguments);
    @Return(when = "fitting") @Modifies(value = {}, when = "formattable")
    abstract PrintStream format(String format, Object[] arguments);
    @Predicate boolean fitting(String format, Object[] arguments) {
        return isStandard(this) & canFormat(format, arguments);
    }
    @Predicate boolean formattable(String format, Object[] arguments) {
        return isStandard(this) & formatsQuietly(format, arguments);
    }
}
