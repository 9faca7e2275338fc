package byteback.specs.logging;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.Interwoven;
import byteback.specs.lang.Results;
import java.util.logging.Level;

final class JdkLoggerSpecs {
    private JdkLoggerSpecs() {}

    @AttachLabel("java.util.logging.Logger")
    @Interwoven
    abstract static class LoggerSpec extends LogModel {
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Object getLogger(String name);
        @Return @Modifies({}) @Ensure("present") static native Object getGlobal();
        @Return @Modifies({}) abstract String getName();
        @Return(when = "given") @Modifies({}) abstract boolean isLoggable(Object level);

        @Return @Modifies({}) abstract void severe(String text);
        @Return @Modifies({}) abstract void warning(String text);
        @Return @Modifies({}) abstract void info(String text);
        @Return @Modifies({}) abstract void config(String text);
        @Return @Modifies({}) abstract void fine(String text);
        @Return @Modifies({}) abstract void finer(String text);
        @Return @Modifies({}) abstract void finest(String text);
        @Return @Modifies({}) abstract void entering(String type, String method);
        @Return @Modifies({}) abstract void exiting(String type, String method);
        @Return(when = "leveled") @Modifies({}) abstract void log(Object level, String text);

        @Return(when = "leveled") @Modifies(value = {}, when = "quiet")
        abstract void log(Level level, String text, Object argument);

        @Return(when = "leveled") @Modifies(value = {}, when = "quiet")
        abstract void log(Object level, String text, Object[] arguments);

        @Return(when = "leveled") @Modifies(value = {}, when = "quiet")
        abstract void log(Object level, String text, Throwable thrown);
    }

    @AttachLabel("java.util.logging.Level")
    @Constants({"OFF", "SEVERE", "WARNING", "INFO", "CONFIG", "FINE", "FINER", "FINEST", "ALL"})
    abstract static class LevelSpec {
        @Pure @Reads({}) @Return abstract int intValue();
    }

    @AttachLabel("java.lang.System$Logger")
    @Interwoven
    abstract static class SystemLoggerSpec extends LogModel {
        @Return @Modifies({}) abstract String getName();
        @Return(when = "given") @Modifies({}) abstract boolean isLoggable(Object level);
        @Return(when = "leveled") @Modifies({}) abstract void log(Object level, String text);

        @Return(when = "leveled") @Modifies(value = {}, when = "quiet")
        abstract void log(Object level, String text, Object[] arguments);

        @Return(when = "leveled") @Modifies(value = {}, when = "quiet")
        abstract void log(Object level, String text, Throwable thrown);
    }

    @Attach(System.class)
    abstract static class FinderSpec extends Results {
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Object getLogger(String name);
    }
}
