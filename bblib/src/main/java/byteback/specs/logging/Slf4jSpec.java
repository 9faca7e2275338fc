package byteback.specs.logging;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;

@AttachLabel("org.slf4j.Logger")
@Interwoven
abstract class Slf4jSpec extends LogModel {
    @Return @Modifies({}) abstract String getName();

    @Return @Modifies({}) abstract boolean isTraceEnabled();
    @Return @Modifies({}) abstract void trace(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Throwable thrown);

    @Return @Modifies({}) abstract boolean isDebugEnabled();
    @Return @Modifies({}) abstract void debug(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void debug(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void debug(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void debug(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void debug(String text, Throwable thrown);

    @Return @Modifies({}) abstract boolean isInfoEnabled();
    @Return @Modifies({}) abstract void info(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void info(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void info(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void info(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void info(String text, Throwable thrown);

    @Return @Modifies({}) abstract boolean isWarnEnabled();
    @Return @Modifies({}) abstract void warn(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void warn(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void warn(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void warn(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void warn(String text, Throwable thrown);

    @Return @Modifies({}) abstract boolean isErrorEnabled();
    @Return @Modifies({}) abstract void error(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Throwable thrown);
}
