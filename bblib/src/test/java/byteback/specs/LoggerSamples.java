package byteback.specs;

import java.io.OutputStream;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.apache.logging.log4j.LogManager;
import org.slf4j.LoggerFactory;

/** Loggers of each library, which all end in a handler of the JDK's that formats every record. */
final class LoggerSamples implements Source {
    private static final String NAME = "contracts";
    private static final Logger BACKEND = Logger.getLogger(NAME);

    static {
        Handler handler = new StreamHandler(OutputStream.nullOutputStream(), new SimpleFormatter());
        handler.setLevel(Level.ALL);
        BACKEND.setLevel(Level.ALL);
        BACKEND.setUseParentHandlers(false);
        BACKEND.addHandler(handler);
    }

    @Override
    public Object sample(Class<?> type, Samples samples) {
        return switch (type.getName()) {
            case "java.util.logging.Logger" -> BACKEND;
            case "java.util.logging.Level" -> samples.pick(Level.OFF, Level.INFO, Level.FINEST, Level.ALL);
            case "java.lang.System$Logger" -> System.getLogger(NAME);
            case "java.lang.System$Logger$Level" -> samples.pick(type.getEnumConstants());
            case "org.slf4j.Logger" -> LoggerFactory.getLogger(NAME);
            case "org.apache.logging.log4j.Logger" ->
                samples.pick(LogManager.getLogger(NAME), LogManager.getFormatterLogger(NAME + ".formatter"));
            default -> null;
        };
    }

    @Override
    public Object argument(Stub stub, Class<?> type, Samples samples) {
        boolean isPattern = type == String.class && stub.toString().matches(".*(Logger\\.|lenientFormat).*");
        return isPattern && samples.random.nextBoolean()
            ? samples.pick("{} {} {} {}", "{0} {1}", "{0,date}", "{0", "\\{}", "%s %s", "%d %q") : null;
    }
}
