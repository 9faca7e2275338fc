package byteback.specs.logging;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;

@AttachLabel("org.apache.logging.log4j.Logger")
@Interwoven
abstract class Log4jSpec extends LogModel {
    @Return @Modifies({}) abstract String getName();

    @Return @Modifies({}) abstract boolean isTraceEnabled();
    @Return @Modifies({}) abstract void trace(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object a, Object b, Object c);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void trace(String text, Object a, Object b, Object c, Object d);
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
    abstract void debug(String text, Object a, Object b, Object c);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void debug(String text, Object a, Object b, Object c, Object d);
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
    abstract void info(String text, Object a, Object b, Object c);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void info(String text, Object a, Object b, Object c, Object d);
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
    abstract void warn(String text, Object a, Object b, Object c);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void warn(String text, Object a, Object b, Object c, Object d);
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
    abstract void error(String text, Object a, Object b, Object c);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Object a, Object b, Object c, Object d);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void error(String text, Throwable thrown);

    @Return @Modifies({}) abstract boolean isFatalEnabled();
    @Return @Modifies({}) abstract void fatal(String text);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void fatal(String text, Object a);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void fatal(String text, Object a, Object b);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void fatal(String text, Object a, Object b, Object c);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void fatal(String text, Object a, Object b, Object c, Object d);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void fatal(String text, Object[] arguments);
    @Return(when = "safe") @Modifies(value = {}, when = "plain")
    abstract void fatal(String text, Throwable thrown);
}
