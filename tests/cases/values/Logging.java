package values;

import static byteback.annotations.Contract.*;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.logging.log4j.LogManager;
import org.slf4j.LoggerFactory;

// needs: org.slf4j:slf4j-api:2.0.16
// needs: org.apache.logging.log4j:log4j-api:2.24.3
class Logging {
    private static final Logger JDK = Logger.getLogger(Logging.class.getName());
    private static final System.Logger SYSTEM = System.getLogger("cases");
    private static final org.slf4j.Logger SLF4J = LoggerFactory.getLogger(Logging.class);
    private static final org.apache.logging.log4j.Logger LOG4J = LogManager.getLogger();

    private final org.slf4j.Logger own = LoggerFactory.getLogger(getClass());

    static int shown;

    static final class Noisy {
        @Override public String toString() { return "shown " + shown++; }
    }

    @Return @Modifies({})
    void okPlain(String name, int count, Exception failure) {
        JDK.log(Level.INFO, "{0}", count);
        JDK.log(Level.SEVERE, name, failure);
        SYSTEM.log(System.Logger.Level.INFO, "{0} {1}", name, count);
        SLF4J.info("{} has {}", name, count);
        SLF4J.error("{} has {}", name, count, failure);
        LOG4J.warn("{} has {}", name, count);
        LOG4J.error(name, failure);
        if (own.isDebugEnabled()) { own.debug(name); }
    }

    @Return static void okCaught(Object any) { SLF4J.info("{}", any); LOG4J.info("{}", any); }

    // The JDK's formatter lets an Error through.
    @Return static void badNotCaught(Object any) { JDK.log(Level.INFO, "{0}", any); }
    @Return static void badNoLevel(Level level) { JDK.log(level, "lost"); }

    @Modifies({}) static void badShownByJdk() { JDK.log(Level.INFO, "{0}", new Noisy()); }
    @Modifies({}) static void badShownBySystem() { SYSTEM.log(System.Logger.Level.INFO, "{0}", new Noisy()); }
    @Modifies({}) static void badShownBySlf4j() { SLF4J.info("{} {} {}", 1, 2, new Noisy()); }
    @Modifies({}) static void badShownByLog4j() { LOG4J.info("{} {}", 1, new Noisy()); }

    @Predicate static boolean positive(int n) { return n > 0; }

    @Require("positive") @Return @Modifies({}) static void okSupplied(int n) { JDK.fine(() -> "share " + 100 / n); }
    @Return static void badSupplied(int n) { JDK.fine(() -> "share " + 100 / n); }

    @Predicate static boolean counted() { return shown == 1; }

    // The level may be off.
    @Ensure("counted") static void badCountsOnIt() { shown = 0; JDK.fine(() -> "shown " + shown++); }

    static final class Worker {
        private static final org.slf4j.Logger LOG = LoggerFactory.getLogger(Worker.class);

        @Return static void work() { LOG.trace("working"); }
    }

    @Ensure("counted") static void okQuietInitialiser() { shown = 1; Worker.work(); }
}
