package byteback.specs.lang;

import static byteback.specs.Values.keepsContracts;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;

/** Constructors are not inherited, so each common exception has its own stubs. */
final class ExceptionSpecs {
    private ExceptionSpecs() {}

    @Attach(Exception.class)
    abstract static class ExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") ExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        ExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        ExceptionSpec(Throwable cause) {}
    }

    @Attach(RuntimeException.class)
    abstract static class RuntimeExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") RuntimeExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") RuntimeExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        RuntimeExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        RuntimeExceptionSpec(Throwable cause) {}
    }

    @Attach(Error.class)
    abstract static class ErrorSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ErrorSpec() {}
        @Return @Modifies({}) @Ensure("described") ErrorSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        ErrorSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        ErrorSpec(Throwable cause) {}
    }

    @Attach(IllegalArgumentException.class)
    abstract static class IllegalArgumentExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") IllegalArgumentExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") IllegalArgumentExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        IllegalArgumentExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        IllegalArgumentExceptionSpec(Throwable cause) {}
    }

    @Attach(IllegalStateException.class)
    abstract static class IllegalStateExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") IllegalStateExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") IllegalStateExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        IllegalStateExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        IllegalStateExceptionSpec(Throwable cause) {}
    }

    @Attach(UnsupportedOperationException.class)
    abstract static class UnsupportedOperationExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") UnsupportedOperationExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") UnsupportedOperationExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        UnsupportedOperationExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        UnsupportedOperationExceptionSpec(Throwable cause) {}
    }

    @Attach(SecurityException.class)
    abstract static class SecurityExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") SecurityExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") SecurityExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        SecurityExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        SecurityExceptionSpec(Throwable cause) {}
    }

    @Attach(ConcurrentModificationException.class)
    abstract static class ConcurrentModificationExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ConcurrentModificationExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") ConcurrentModificationExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        ConcurrentModificationExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        ConcurrentModificationExceptionSpec(Throwable cause) {}
    }

    @Attach(IOException.class)
    abstract static class IOExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") IOExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") IOExceptionSpec(String message) {}
        @Return @Modifies({}) @Ensure("chained")
        IOExceptionSpec(String message, Throwable cause) {}
        @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
        IOExceptionSpec(Throwable cause) {}
    }

    @Attach(IndexOutOfBoundsException.class)
    abstract static class IndexOutOfBoundsExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") IndexOutOfBoundsExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") IndexOutOfBoundsExceptionSpec(String message) {}
        @Return @Modifies({}) IndexOutOfBoundsExceptionSpec(int index) {}
    }

    @Attach(ArrayIndexOutOfBoundsException.class)
    abstract static class ArrayIndexOutOfBoundsExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ArrayIndexOutOfBoundsExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") ArrayIndexOutOfBoundsExceptionSpec(String message) {}
        @Return @Modifies({}) ArrayIndexOutOfBoundsExceptionSpec(int index) {}
    }

    @Attach(StringIndexOutOfBoundsException.class)
    abstract static class StringIndexOutOfBoundsExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") StringIndexOutOfBoundsExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") StringIndexOutOfBoundsExceptionSpec(String message) {}
        @Return @Modifies({}) StringIndexOutOfBoundsExceptionSpec(int index) {}
    }

    @Attach(NullPointerException.class)
    abstract static class NullPointerExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") NullPointerExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") NullPointerExceptionSpec(String message) {}
    }

    @Attach(ArithmeticException.class)
    abstract static class ArithmeticExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ArithmeticExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") ArithmeticExceptionSpec(String message) {}
    }

    @Attach(ClassCastException.class)
    abstract static class ClassCastExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ClassCastExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") ClassCastExceptionSpec(String message) {}
    }

    @Attach(NegativeArraySizeException.class)
    abstract static class NegativeArraySizeExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") NegativeArraySizeExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") NegativeArraySizeExceptionSpec(String message) {}
    }

    @Attach(ArrayStoreException.class)
    abstract static class ArrayStoreExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") ArrayStoreExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") ArrayStoreExceptionSpec(String message) {}
    }

    @Attach(NumberFormatException.class)
    abstract static class NumberFormatExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") NumberFormatExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") NumberFormatExceptionSpec(String message) {}
    }

    @Attach(NoSuchElementException.class)
    abstract static class NoSuchElementExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") NoSuchElementExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") NoSuchElementExceptionSpec(String message) {}
    }

    @Attach(InterruptedException.class)
    abstract static class InterruptedExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") InterruptedExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") InterruptedExceptionSpec(String message) {}
    }

    @Attach(CloneNotSupportedException.class)
    abstract static class CloneNotSupportedExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") CloneNotSupportedExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") CloneNotSupportedExceptionSpec(String message) {}
    }

    @Attach(IncompatibleClassChangeError.class)
    abstract static class IncompatibleClassChangeErrorSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") IncompatibleClassChangeErrorSpec() {}
        @Return @Modifies({}) @Ensure("described") IncompatibleClassChangeErrorSpec(String message) {}
    }

    @Attach(FileNotFoundException.class)
    abstract static class FileNotFoundExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") FileNotFoundExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") FileNotFoundExceptionSpec(String message) {}
    }

    @Attach(EOFException.class)
    abstract static class EOFExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("silent") EOFExceptionSpec() {}
        @Return @Modifies({}) @Ensure("described") EOFExceptionSpec(String message) {}
    }

    @AttachLabel("java.lang.MatchException")
    abstract static class MatchExceptionSpec extends ThrowableModel {
        @Return @Modifies({}) @Ensure("chained")
        MatchExceptionSpec(String message, Throwable cause) {}
    }

    @Attach(UncheckedIOException.class)
    abstract static class UncheckedIOExceptionSpec {
        @Return(when = "harmless") @Modifies(value = {}, when = "harmless")
        UncheckedIOExceptionSpec(IOException cause) {}
        @Predicate static boolean harmless(IOException cause) { return cause != null & keepsContracts(cause); }

        @Return(when = "caused") @Modifies({})
        UncheckedIOExceptionSpec(String message, IOException cause) {}
        @Predicate static boolean caused(String message, IOException cause) { return cause != null; }
    }

    @Attach(AssertionError.class)
    abstract static class AssertionErrorSpec {
        @Return @Modifies({}) AssertionErrorSpec() {}
        @Return @Modifies({}) AssertionErrorSpec(String message, Throwable cause) {}
        @Return @Modifies({}) AssertionErrorSpec(boolean detail) {}
        @Return @Modifies({}) AssertionErrorSpec(char detail) {}
        @Return @Modifies({}) AssertionErrorSpec(int detail) {}
        @Return @Modifies({}) AssertionErrorSpec(long detail) {}
        @Return @Modifies({}) AssertionErrorSpec(float detail) {}
        @Return @Modifies({}) AssertionErrorSpec(double detail) {}

        @Return(when = "printable") @Modifies(value = {}, when = "printable")
        AssertionErrorSpec(Object detail) {}
        @Predicate static boolean printable(Object detail) {
            return printsPlainly(detail) | detail instanceof Throwable & keepsContracts(detail);
        }
    }
}
