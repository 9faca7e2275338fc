// flags: --include soundness.LibraryWrappers*
package soundness;

import static byteback.annotations.Contract.*;

import java.math.BigDecimal;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalField;

/** Objects of the library that pass their calls on to verified code. */
public class LibraryWrappers {
    static int calls;

    static void badClockOfALambda() {
        InstantSource source = () -> Instant.ofEpochSecond(calls++);
        Clock clock = source.withZone(ZoneOffset.UTC);
        calls = 0;
        clock.instant();
        assertion(calls == 0); // finding: assertion
    }

    static void badOffsetClock(Clock base) {
        Clock clock = Clock.offset(base, Duration.ofHours(1));
        calls = 0;
        LocalDate.now(clock);
        assertion(calls == 0); // finding: assertion
    }

    static void okSystemClock() {
        calls = 0;
        Clock.systemUTC().instant();
        assertion(calls == 0);
    }

    @SuppressWarnings("serial")
    static final class Source extends SecureRandomSpi {
        @Override protected void engineSetSeed(byte[] seed) {}
        @Override protected void engineNextBytes(byte[] bytes) { calls++; }
        @Override protected byte[] engineGenerateSeed(int count) { return new byte[count]; }
    }

    // Breaks for `new SecureRandom(new Source(), null) {}`.
    static void badOwnSource(SecureRandom random) {
        calls = 0;
        random.nextInt();
        assertion(calls == 0); // finding: assertion
    }

    @SuppressWarnings("serial")
    abstract static class Amount extends BigDecimal {
        Amount() { super(1); }
        @Override public int signum() { throw new IllegalStateException(); }
    }

    // Breaks for an Amount.
    @Return
    static String badOwnDecimal(BigDecimal amount) {
        return String.format("%f", amount); // finding: return
    }

    @Return
    static String okOtherFormat(int count) { return String.format("%d", count); }

    abstract static class Quarter implements TemporalField {}

    // Breaks for a formatter that prints a Quarter which counts its calls.
    static void badOwnField(LocalDate date, DateTimeFormatter formatter) {
        calls = 0;
        date.format(formatter);
        assertion(calls == 0); // finding: assertion
    }
}
