package oracle.scenes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Decimals, dates and durations that are computed from constants; atomics that may be shared; and logging. */
record Values(Draft draft) {
    private static final String DECIMAL = "java.math.BigDecimal";
    private static final String DATE = "java.time.LocalDate";
    private static final String DURATION = "java.time.Duration";
    private static final String ATOMIC = "java.util.concurrent.atomic.AtomicInteger";

    /** The source of an expression, and a way to evaluate it. */
    private record Value<T>(String source, Supplier<T> real) {
        <R> Value<R> then(String call, Function<T, R> operation) {
            return new Value<>(source + call, () -> operation.apply(real.get()));
        }
    }

    void write() {
        switch (draft.choices.pick("kind", "decimal:4 date:2 duration double atomic:2 logging:2")) {
            case "decimal" -> compute(DECIMAL, this::decimal, this::onDecimal, this::ofDecimal);
            case "date" -> compute(DATE, this::date, this::onDate, this::ofDate);
            case "duration" -> compute(DURATION, this::duration, this::onDuration, this::ofDuration);
            case "double" -> compute("double", this::real, this::onReal, it -> it);
            case "atomic" -> atomic();
            default -> logging();
        }
    }

    /** To deny a result, or an exception, is false just if the verifier's own account of it is right. */
    private <T> void compute(String type, Supplier<Value<T>> start, Function<Value<T>, Value<T>> step,
            Function<Value<T>, Value<?>> question) {
        Choices choices = draft.choices;
        Value<T> value = start.get();
        if (choices.chance("constant", 40)) {
            String field = draft.member("START", "static final " + type + " # = " + value.source + ";");
            value = new Value<>(field, value.real);
        }
        for (int steps = choices.among("steps", List.of(1, 1, 2)); steps > 0; steps--) {
            value = step.apply(value);
        }
        Value<?> asked = question.apply(value);
        Method method = draft.function("void", "compute");
        try {
            String agrees = method.let("agrees", "boolean", asked.source + " == " + literal(asked.real.get()));
            method.add("assertion(" + (choices.risk("denied", 85) ? "!" : "") + agrees + ");");
        } catch (RuntimeException e) {
            method.add("try { Object unused = " + asked.source + "; } catch (RuntimeException e) { assertion("
                    + choices.isCareful() + "); }");
        }
        draft.drive(() -> method.call(""));
    }

    private static String literal(Object value) {
        return value instanceof Long ? value + "L" : value.toString();
    }

    private Value<BigDecimal> decimal() {
        String text = draft.choices.among("decimal", List.of("2.50", "0", "1", "10", "0.00", "-0.125", "3", "-7.5",
            "100",
                "0.19", "999999999999999999", "-0.0005", "1E+2"));
        BigDecimal real = new BigDecimal(text);
        return new Value<>(switch (text) {
            case "0" -> DECIMAL + ".ZERO";
            case "1" -> DECIMAL + ".ONE";
            case "10" -> DECIMAL + ".TEN";
            default -> draft.choices.chance("spelt", 50) ? "new " + DECIMAL + "(\"" + text + "\")"
                    : DECIMAL + ".valueOf(" + real.unscaledValue() + "L, " + real.scale() + ")";
        }, () -> real);
    }

    private Value<BigDecimal> onDecimal(Value<BigDecimal> value) {
        Value<BigDecimal> other = decimal();
        BigDecimal by = other.real.get();
        RoundingMode mode = draft.choices.among("mode", List.of(RoundingMode.values()));
        int n = draft.choices.among("places", List.of(1, 0, 2, -1));
        String rounding = n + ", java.math.RoundingMode." + mode + ")";
        return draft.choices.among("operation", List.of(value.then(".add(" + other.source + ")", it -> it.add(by)),
                value.then(".subtract(" + other.source + ")", it -> it.subtract(by)),
                value.then(".multiply(" + other.source + ")", it -> it.multiply(by)),
                value.then(".divide(" + other.source + ")", it -> it.divide(by)),
                value.then(".divide(" + other.source + ", " + rounding, it -> it.divide(by, n, mode)),
                value.then(".remainder(" + other.source + ")", it -> it.remainder(by)),
                value.then(".min(" + other.source + ")", it -> it.min(by)),
                value.then(".setScale(" + rounding, it -> it.setScale(n, mode)),
                value.then(".movePointRight(" + n + ")", it -> it.movePointRight(n)),
                value.then(".stripTrailingZeros()", BigDecimal::stripTrailingZeros),
                value.then(".negate()", BigDecimal::negate)));
    }

    private Value<?> ofDecimal(Value<BigDecimal> value) {
        Value<BigDecimal> other = decimal();
        return draft.choices.among("question", List.of(value.then(".signum()", BigDecimal::signum),
                value.then(".scale()", BigDecimal::scale), value.then(".precision()", BigDecimal::precision),
                value.then(".longValue()", BigDecimal::longValue), value.then(".intValueExact()",
                    BigDecimal::intValueExact),
                value.then(".compareTo(" + other.source + ")", it -> it.compareTo(other.real.get())),
                value.then(".equals(" + other.source + ")", it -> it.equals(other.real.get()))));
    }

    private Value<LocalDate> date() {
        LocalDate real = draft.choices.among("date", List.of(LocalDate.of(2024, 1, 31), LocalDate.of(2024, 2, 29),
                LocalDate.of(1900, 2, 28), LocalDate.of(2023, 12, 31), LocalDate.EPOCH, LocalDate.MAX));
        return new Value<>(DATE + (real == LocalDate.MAX ? ".MAX" : real == LocalDate.EPOCH ? ".EPOCH"
                : ".of(%d, %d, %d)".formatted(real.getYear(), real.getMonthValue(), real.getDayOfMonth())), () -> real);
    }

    private Value<LocalDate> onDate(Value<LocalDate> value) {
        int n = draft.choices.among("count", List.of(1, -1, 12, 30, 400));
        return draft.choices.among("operation", List.of(value.then(".plusDays(" + n + ")", it -> it.plusDays(n)),
                value.then(".plusMonths(" + n + ")", it -> it.plusMonths(n)),
                value.then(".minusYears(" + n + ")", it -> it.minusYears(n)),
                value.then(".withDayOfMonth(" + n + ")", it -> it.withDayOfMonth(n))));
    }

    private Value<?> ofDate(Value<LocalDate> value) {
        Value<LocalDate> other = date();
        return draft.choices.among("question", List.of(value.then(".getDayOfMonth()", LocalDate::getDayOfMonth),
                value.then(".getYear()", LocalDate::getYear), value.then(".lengthOfMonth()", LocalDate::lengthOfMonth),
                value.then(".getDayOfWeek().getValue()", it -> it.getDayOfWeek().getValue()),
                value.then(".isBefore(" + other.source + ")", it -> it.isBefore(other.real.get()))));
    }

    private Value<Duration> duration() {
        long n = draft.choices.among("amount", List.of(1_500L, 0L, -1L, 86_400L, Long.MAX_VALUE));
        return draft.choices.among("unit", List.of(new Value<>(DURATION + ".ofMillis(" + n + "L)", () ->
            Duration.ofMillis(n)),
                new Value<>(DURATION + ".ofSeconds(" + n + "L)", () -> Duration.ofSeconds(n))));
    }

    private Value<Duration> onDuration(Value<Duration> value) {
        Value<Duration> other = duration();
        return draft.choices.among("operation", List.of(
                value.then(".minus(" + other.source + ")", it -> it.minus(other.real.get())),
                value.then(".multipliedBy(-3)", it -> it.multipliedBy(-3)), value.then(".abs()", Duration::abs),
                value.then(".plusMinutes(1)", it -> it.plusMinutes(1))));
    }

    private Value<?> ofDuration(Value<Duration> value) {
        return draft.choices.among("question", List.of(value.then(".getSeconds()", Duration::getSeconds),
                value.then(".toMillis()", Duration::toMillis), value.then(".isNegative()", Duration::isNegative)));
    }

    private Value<Double> real() {
        double real = draft.choices.among("real", List.of(2.5, -0.5, 0.49999999999999994, 4503599627370497.0, 3.5));
        return new Value<>("(" + real + ")", () -> real);
    }

    private Value<Double> onReal(Value<Double> value) {
        Function<String, String> call = name -> "Math." + name + "(" + value.source + ")";
        return draft.choices.among("operation",
            List.of(new Value<>(call.apply("floor"), () -> Math.floor(value.real.get())),
                new Value<>(call.apply("ceil"), () -> Math.ceil(value.real.get())),
                new Value<>(call.apply("rint"), () -> Math.rint(value.real.get())),
                new Value<>("(double) " + call.apply("round"), () -> (double) Math.round(value.real.get()))));
    }

    private void atomic() {
        Choices choices = draft.choices;
        String first = draft.variable("first", ATOMIC);
        String second = draft.variable("second", ATOMIC);
        Method method = draft.function("void", "count").taking(first).taking(second);
        boolean mayBeShared = choices.risk("shared", 50);
        method.require(first + " != null && " + second + " != null"
                + (mayBeShared ? "" : " && " + first + " != " + second));
        method.add(first + ".set(1);").add(second + choices.among("change", List.of(".incrementAndGet();", ".set(2);",
                ".compareAndSet(1, 5);", ".updateAndGet(n -> n + 1);", ".accumulateAndGet(3, Math::max);")));
        if (choices.risk("nested", 30)) {
            method.add(second + ".updateAndGet(n -> " + first + ".compareAndSet(1, 7) ? 0 : n);");
        }
        method.add("assertion(" + method.let("seen", "int", first + ".get()") + " == 1);");
        String shared = draft.member("SHARED", "static final " + ATOMIC + " # = new " + ATOMIC + "();");
        draft.drive(() -> method.name + "(" + shared + ", new " + ATOMIC + "())");
        if (mayBeShared) {
            draft.drive(() -> method.name + "(" + shared + ", " + shared + ")");
        }
    }

    /** The handler formats each record, as the usual ones do, and drops it. */
    private void logging() {
        Choices choices = draft.choices;
        String logs = "java.util.logging.";
        String calls = draft.member("calls", "static int #;");
        Type noisy = draft.type("static class", "Noisy");
        Type failure = draft.type("static class", "Failure").extending("RuntimeException");
        String counted = choices.risk("counts", 80) ? "\"call \" + " + calls + "++" : "\"call\"";
        noisy.add("@Override public String toString() { return " + counted + "; }");
        if (choices.risk("overrides", 50)) {
            failure.add("@Override public String getMessage() { return " + counted + "; }");
        }
        String logger = draft.variable("logger", logs + "Logger");
        Method method = draft.function("void", "report").taking(logger).require(logger + " != null");
        String level = logs + "Level.INFO";
        method.add(calls + " = 0;").add(logger + switch (choices.pick("call", "plain cause !object !array !supplier")) {
            case "plain" -> ".log(" + level + ", \"{0}\", 7);";
            case "cause" -> ".log(" + level + ", \"lost\", new IllegalStateException(\"\", new "
                    + failure.name + "()));";
            case "object" -> ".log(" + level + ", \"{0}\", new " + noisy.name + "());";
            case "array" -> ".log(" + level + ", \"{1}\", new Object[] {1, new " + noisy.name + "()});";
            default -> ".info(() -> " + counted + ");";
        }).add("assertion(" + calls + " == 0);");
        String make = draft.member("logger", "@Ignore static " + logs + "Logger #() { var made = " + logs
                + "Logger.getAnonymousLogger(); made.setUseParentHandlers(false); made.addHandler(new " + logs
                + "StreamHandler(java.io.OutputStream.nullOutputStream(), new "
                + logs + "SimpleFormatter())); return made; }");
        draft.drive(() -> method.name + "(" + make + "())");
    }
}
