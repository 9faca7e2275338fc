package byteback.specs.logging;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The supplier is called once if the level is on, and else not at all. */
@Attach(Logger.class)
@Inlined
final class LoggerModels {
    private LoggerModels() {}

    static void severe(Logger logger, Supplier<String> text) { log(logger, Level.SEVERE, text); }
    static void warning(Logger logger, Supplier<String> text) { log(logger, Level.WARNING, text); }
    static void info(Logger logger, Supplier<String> text) { log(logger, Level.INFO, text); }
    static void config(Logger logger, Supplier<String> text) { log(logger, Level.CONFIG, text); }
    static void fine(Logger logger, Supplier<String> text) { log(logger, Level.FINE, text); }
    static void finer(Logger logger, Supplier<String> text) { log(logger, Level.FINER, text); }
    static void finest(Logger logger, Supplier<String> text) { log(logger, Level.FINEST, text); }

    static void log(Logger logger, Level level, Supplier<String> text) {
        if (logger.isLoggable(level)) {
            logger.log(level, text.get());
        }
    }

    static void log(Logger logger, Level level, Throwable thrown, Supplier<String> text) {
        if (logger.isLoggable(level)) {
            logger.log(level, text.get(), thrown);
        }
    }
}
