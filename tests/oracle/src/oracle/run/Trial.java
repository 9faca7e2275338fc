package oracle.run;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a method on the JVM, and holds it to the contracts that it declares, inherits or has attached. */
public final class Trial {
    public enum Result { KEPT, BROKEN, NOT_ADMITTED, UNDECIDED }

    private Trial() {}

    /** Making the inputs runs constructors and class initialisers, which a mutation may have broken. */
    public static Result of(Supplier<Call> inputs) {
        try {
            return run(inputs.get());
        } catch (Undecided | ExceptionInInitializerError | NoClassDefFoundError e) {
            return Result.UNDECIDED;
        }
    }

    private static Result run(Call call) {
        Heap entry = call.enter();
        Promises own = new Promises(call);
        // A private method may be called while its receiver's invariant is broken, and its callers answer for it.
        boolean isPrivate = Modifier.isPrivate(call.method().getModifiers());
        List<Object> bound = entry.objects().stream()
                .filter(object -> object != call.receiver() || !isPrivate && !call.constructs()).toList();
        if (!bound.stream().allMatch(Promises::invariantHolds) || !own.admits()) {
            return Result.NOT_ADMITTED;
        }
        Class<?> receiver = call.receiver() == null ? call.method().getDeclaringClass() : call.receiver().getClass();
        List<Function<Call.Ending, Optional<String>>> tests =
                Stream.concat(Stream.of(own), own.inherited(receiver).filter(Promises::admits))
                        .map(Promises::onEntry).toList();

        Call.Ending ending = call.run();
        boolean kept = !Probe.brokeAssertion()
                && tests.stream().allMatch(test -> test.apply(ending).isEmpty())
                && (isPrivate || bound.stream().allMatch(Promises::invariantHolds))
                && (!call.constructs() || ending.thrown() != null || Promises.invariantHolds(ending.result()));
        return kept ? Result.KEPT : Result.BROKEN;
    }
}
