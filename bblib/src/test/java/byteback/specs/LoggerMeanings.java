package byteback.specs;

import java.util.stream.Stream;

/** The model functions of loggers. */
final class LoggerMeanings {
    private final World world;

    LoggerMeanings(State state) {
        world = state.world;
    }

    public boolean exceptionsPrintPlainly() {
        return world.objects.stream().flatMap(each -> each instanceof Object[] array ? Stream.of(array)
            : Stream.of(each))
            .noneMatch(each -> each instanceof Spy.Failure);
    }
}
