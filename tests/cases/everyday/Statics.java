package everyday;

import static byteback.annotations.Contract.*;

import java.text.DecimalFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/** The constants that classes commonly start with cost their users nothing. */
public class Statics {
    static int count;

    static final class Usual {
        static final Logger LOG = Logger.getLogger(Usual.class.getName());
        static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("yyyy-MM-dd");
        static final DecimalFormat AMOUNT = new DecimalFormat("0.00");
        static final LocalDate START = LocalDate.of(2000, 1, 1);
        static final long TIMEOUT = TimeUnit.SECONDS.toMillis(3);
        static final String HOME = System.getProperty("user.home");

        static void use() {}
    }

    static void okUsualConstants() {
        count = 1;
        Usual.use();
        assertion(count == 1);
    }

    static final class Talkative {
        static {
            Thread.getDefaultUncaughtExceptionHandler().uncaughtException(null, null);
        }

        static void use() {}
    }

    // Breaks under a handler that counts.
    static void badReportsWhileStarting() {
        count = 1;
        Talkative.use();
        assertion(count == 1);
    }

    static final class Counting {
        static final Integer YEAR = LocalDate.of(2000, 1, 1).query(date -> count++);

        static void use() {}
    }

    // Breaks on its first call: the library runs what it is handed.
    static void badHandsOverLambda() {
        count = 1;
        Counting.use();
        assertion(count == 1);
    }
}
