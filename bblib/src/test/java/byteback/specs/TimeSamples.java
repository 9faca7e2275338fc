package byteback.specs;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjusters;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** Dates and times near one another, at the ends of months and of their ranges, and of a user's making. */
final class TimeSamples implements Source {
    private static final String DATE_PARTS = "y yy yyy yyyy u uu uuu uuuu M MM MMM MMMM d dd E EEEE";
    private static final String TIME_PARTS = "H HH h hh m mm s ss S SSS SSSSSSSSS a";

    @Override
    public Object sample(Class<?> type, Samples samples) {
        Random random = samples.random;
        if (type.isEnum() && (type.getName().startsWith("java.time.") || type == TimeUnit.class)) {
            return samples.pick(type.getEnumConstants());
        }
        return !type.getName().startsWith("java.time.") ? null : switch (type.getSimpleName()) {
            case "Duration" -> Duration.ofSeconds(seconds(samples), nanos(samples));
            case "Instant" -> instant(samples);
            case "LocalDate" -> date(samples);
            case "LocalTime" -> time(samples);
            case "LocalDateTime" -> date(samples).atTime(time(samples));
            case "YearMonth" -> YearMonth.from(date(samples));
            case "Period" -> Period.of(samples.integer(), samples.integer(), samples.integer());
            case "ZoneOffset" -> ZoneOffset.ofHours(random.nextInt(37) - 18);
            case "ZoneId" -> samples.pick(ZoneOffset.MIN, ZoneOffset.MAX, ZoneId.of("Europe/Rome"), ZoneId.of("UTC"));
            case "ZonedDateTime" -> date(samples).atTime(time(samples)).atZone(any(samples, ZoneId.class));
            case "Clock" -> clock(samples);
            case "DateTimeFormatter" -> samples.pick(DateTimeFormatter.ISO_DATE, DateTimeFormatter.ISO_LOCAL_DATE,
                DateTimeFormatter.ISO_LOCAL_TIME, DateTimeFormatter.ISO_LOCAL_DATE_TIME,
                    DateTimeFormatter.ISO_DATE_TIME,
                DateTimeFormatter.ISO_INSTANT, DateTimeFormatter.ofPattern(pattern(samples, DATE_PARTS)),
                DateTimeFormatter.ofPattern(pattern(samples, TIME_PARTS)));
            case "TemporalAdjuster" -> samples.pick(TemporalAdjusters.firstDayOfMonth(),
                TemporalAdjusters.lastDayOfMonth(),
                TemporalAdjusters.firstDayOfNextMonth(), TemporalAdjusters.firstDayOfYear(),
                TemporalAdjusters.lastDayOfYear(), TemporalAdjusters.next(any(samples, DayOfWeek.class)),
                TemporalAdjusters.previousOrSame(any(samples, DayOfWeek.class)), spy(type, samples));
            case "ChronoLocalDate" -> random.nextInt(4) > 0 ? date(samples) : JapaneseDate.of(2024, 2, 29);
            case "ChronoLocalDateTime" -> any(samples, ChronoLocalDate.class).atTime(time(samples));
            case "TemporalUnit" -> random.nextInt(8) > 0 ? any(samples, ChronoUnit.class) : spy(type, samples);
            case "TemporalAmount" -> samples.pick(any(samples, Duration.class), any(samples, Duration.class),
                Period.ofDays(1), spy(type, samples));
            case "Temporal", "TemporalAccessor" -> temporal(type, samples);
            default -> null;
        };
    }

    @Override
    public Object argument(Stub stub, Class<?> type, Samples samples) {
        Random random = samples.random;
        if (!stub.toString().startsWith("java.time.")) {
            return null;
        }
        Object like = samples.world.objects.isEmpty() ? null : samples.world.objects.get(0);
        if (type == Object.class && random.nextBoolean()) {
            return samples.world.add(samples.nonNull(stub.targetClass().orElseThrow()));
        }
        if (type == int.class && random.nextBoolean()) {
            return samples.pick(random.nextInt(13), random.nextInt(13), 23, 24, 28 + random.nextInt(5), 59, 60, 366,
                1900, 2000, 2024, Year.MAX_VALUE, Year.MIN_VALUE, 1_000_000_000);
        }
        if (type == CharSequence.class && random.nextBoolean()) {
            return samples.pick("2024-02-29", "2023-02-29", "10:15", "2024-02-29T10:15", "2024-02-29T10:15:00Z", "PT1H",
                "PT99999999999999999999S", "+1000000001-01-01T00:00:00Z");
        }
        if (stub.name().equals("ofPattern")) {
            return pattern(samples, (String) samples.pick(DATE_PARTS, TIME_PARTS,
                DATE_PARTS + " " + TIME_PARTS + " { ddd z"));
        }
        return type == String.class ? samples.pick("UTC", "Nowhere") : null;
    }

    private static String pattern(Samples samples, String parts) {
        StringBuilder pattern = new StringBuilder();
        for (int left = 1 + samples.random.nextInt(3); left > 0; left--) {
            pattern.append(samples.pick((Object[]) parts.split(" "))).append(samples.pick("-", ". ", "'T'", ":"));
        }
        return pattern.toString();
    }

    private <T> T any(Samples samples, Class<T> type) {
        return type.cast(sample(type, samples));
    }

    /** Mostly of the class that the trial has already, since few calls accept a mixture. */
    private Object temporal(Class<?> type, Samples samples) {
        Class<?> fresh = (Class<?>) samples.pick(Instant.class, LocalDate.class, LocalTime.class, LocalDateTime.class);
        Class<?> known = samples.world.objects.stream().filter(object -> object instanceof Temporal)
            .<Class<?>>map(Object::getClass).findFirst().orElse(fresh);
        Object temporal = sample(samples.random.nextInt(8) > 0 ? known : fresh, samples);
        return temporal == null || samples.random.nextInt(16) == 0 ? spy(type, samples) : temporal;
    }

    private static Object spy(Class<?> type, Samples samples) {
        return Spy.of(type, samples.world);
    }

    private static long seconds(Samples samples) {
        Random random = samples.random;
        return (long) samples.pick(random.nextInt(5) - 2L, random.nextInt(400_000) - 200_000L, Long.MAX_VALUE,
            Long.MIN_VALUE, random.nextLong() >> random.nextInt(64), random.nextLong() >> random.nextInt(64));
    }

    private static int nanos(Samples samples) {
        return (int) samples.pick(0, 0, 1, 500_000_000, 999_999_999, samples.random.nextInt(1_000_000_000));
    }

    private static Instant instant(Samples samples) {
        long second = Math.max(Instant.MIN.getEpochSecond(), Math.min(Instant.MAX.getEpochSecond(), seconds(samples)));
        return Instant.ofEpochSecond(second, nanos(samples));
    }

    private static LocalDate date(Samples samples) {
        Random random = samples.random;
        int year = (int) samples.pick(2023, 2024, 2024, 1900, 2000, random.nextInt(6_000) - 3_000,
            random.nextInt() >> 2);
        YearMonth month = YearMonth.of(year, (int) samples.pick(1, 2, 3, 12, 1 + random.nextInt(12)));
        return random.nextInt(12) == 0 ? (LocalDate) samples.pick(LocalDate.MIN, LocalDate.MAX)
            : (LocalDate) samples.pick(month.atDay(1), month.atDay(1 + random.nextInt(28)), month.atEndOfMonth());
    }

    private static LocalTime time(Samples samples) {
        return LocalTime.ofSecondOfDay((int) samples.pick(0, 86_399, samples.random.nextInt(86_400)))
            .withNano(nanos(samples));
    }

    private Clock clock(Samples samples) {
        Clock base = samples.random.nextBoolean() ? Clock.system(any(samples, ZoneId.class))
            : Clock.fixed(instant(samples), ZoneOffset.UTC);
        return (Clock) samples.pick(base, base, Clock.offset(base, any(samples, Duration.class)),
            Clock.tick(base, Duration.ofSeconds(1)));
    }
}
