package oracle.run;

import byteback.annotations.Contract;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All that one call owes, by the annotations and headers of its method and of those that this overrides. */
final class Clauses {
    /** One method's part of the contract. */
    private record Level(Promises promises, Header header) {
        boolean statesPrecondition() {
            return promises.states(Contract.Require.class) || header.statesPrecondition();
        }
    }

    private record Raise(Class<?> exception, String when) {}

    private final Call call;
    private final List<Level> levels;
    private final List<Level> owed = new ArrayList<>();
    private final List<String> returns = new ArrayList<>();
    private final List<Raise> raises = new ArrayList<>();
    private final List<Predicate<Location>> frames = new ArrayList<>();

    /** {@code receiver} is the class whose inherited contracts count. */
    Clauses(Call call, Class<?> receiver) {
        this.call = call;
        Promises own = new Promises(call);
        levels = Stream.concat(Stream.of(own), own.inherited(receiver))
                .map(each -> new Level(each, Header.of(each.call()))).toList();
    }

    /** Null if the condition has no value. */
    static Boolean truth(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (Undecided e) {
            Probe.unwind();
            return null;
        }
    }

    static boolean isFalse(BooleanSupplier condition) {
        return Boolean.FALSE.equals(truth(condition));
    }

    private static boolean isTrue(BooleanSupplier condition) {
        return Boolean.TRUE.equals(truth(condition));
    }

    boolean isAdmitted() {
        return isTrue(() -> admits(levels.get(0)));
    }

    boolean isAdmittedByInherited() {
        return levels.stream().skip(1).anyMatch(level -> isTrue(() -> admits(level)));
    }

    /** The preconditions that are false, by the names of their predicates. */
    List<String> unmet() {
        return isFalse(() -> admits(levels.get(0))) ? levels.stream().flatMap(this::unmet).toList() : List.of();
    }

    private Stream<String> unmet(Level level) {
        return Stream.concat(level.promises.all(Contract.Require.class).map(Contract.Require::value)
                .filter(name -> isFalse(() -> level.promises.held(name))),
                Stream.of(Header.REQUIRES).filter(any -> isFalse(level.header::admits)));
    }

    /** The nearest preconditions count, so an override can weaken them. */
    private boolean admits(Level level) {
        if (level.statesPrecondition()) {
            return unmet(level).findAny().isEmpty() && level.header.admits()
                    && level.promises.all(Contract.Require.class).allMatch(each -> level.promises.held(each.value()));
        }
        List<Level> above = above(level).filter(Level::statesPrecondition).toList();
        return above.isEmpty() || above.stream().anyMatch(this::admits);
    }

    private Stream<Level> above(Level level) {
        Executable method = level.promises.call().method();
        List<Executable> overridden =
                level.promises.inherited(method.getDeclaringClass()).map(each -> each.call().method()).toList();
        return levels.stream().filter(other -> overridden.contains(other.promises.call().method()));
    }

    /** Empty if it has none. */
    long[] measure() {
        return levels.stream().map(level -> level.header.measure()).filter(parts -> parts.length > 0).findFirst()
                .orElse(new long[0]);
    }

    /** Evaluates the conditions that say which clauses apply. */
    void begin() {
        levels.stream().filter(level -> isTrue(() -> admits(level))).forEach(owed::add);
        for (Level level : owed) {
            Promises stated = level.promises;
            stated.all(Contract.Return.class).map(Contract.Return::when).filter(when -> isTrue(() -> stated.held(when)))
                    .forEach(returns::add);
            stated.all(Contract.Raise.class).filter(each -> isTrue(() -> stated.held(each.when())))
                    .forEach(each -> raises.add(new Raise(each.exception(), each.when())));
            level.header.due().forEach(exception -> raises.add(new Raise(exception, Header.RAISES)));
            stated.all(Contract.Modifies.class).forEach(each -> truth(() ->
                    stated.held(each.when()) && frames.add(new Frame(stated.call()).of(each.value()))));
        }
    }

    boolean allows(Location written) {
        return frames.stream().allMatch(frame -> frame.test(written));
    }

    /** Gives the kind of each clause that the ending breaks, and how the subject of its finding starts. */
    void judge(Call.Ending ending, BiConsumer<String, String> broken) {
        Throwable thrown = ending.thrown();
        returns.stream().filter(any -> thrown != null).forEach(when -> broken.accept("return", when));
        raises.stream().filter(raise -> !raise.exception.isInstance(thrown)).forEach(raise ->
                broken.accept("raise", (raise.exception.getSimpleName() + " " + raise.when).strip()));
        for (Level level : owed) {
            level.promises.all(Contract.Ensure.class).map(Contract.Ensure::value)
                    .filter(name -> isFalse(() -> level.promises.ensured(name, ending)))
                    .forEach(name -> broken.accept("postcondition", name));
            if (thrown == null) {
                // A constructor's lambdas need the object, which did not exist on entry.
                Header header = call.constructs()
                        ? Header.of(new Call(call.method(), ending.result(), call.arguments())) : level.header;
                if (header.isBrokenBy(ending.result())) {
                    broken.accept("postcondition", Header.ENSURES);
                }
            } else if (level.header.exists() && !mayThrow(level, thrown)) {
                broken.accept("return", "");
            }
        }
    }

    private boolean mayThrow(Level level, Throwable thrown) {
        Stream<Class<?>> allowed = Stream.concat(Stream.of(level), above(level))
                .flatMap(each -> each.header.allowed().stream());
        return Stream.of(allowed, raises.stream().map(Raise::exception),
                Arrays.stream(level.promises.call().method().getExceptionTypes()))
                .flatMap(types -> types).anyMatch(type -> type.isInstance(thrown));
    }
}
