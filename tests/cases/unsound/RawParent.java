// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A class that extends a raw type inherits a bridge that takes less than its declared type says. */
@SuppressWarnings("rawtypes")
public class RawParent {
    interface Sink<T> { @Return void put(T value); }

    interface Anything extends Sink<Object> {}

    static class Base<T> {
        public void put(T value) {}
    }

    static class Numbers<U> extends Base<Integer> {
        public void put(Integer value) {}
    }

    static class Mixed extends Numbers implements Anything {}

    // These two throw ClassCastException for a `Mixed`.
    @Return static void badNamed(Anything sink) { if (sink != null) sink.put("a"); }
    @Return static void badDeclared(Sink<Object> sink) { if (sink != null) sink.put("a"); }

    @Return static void okNumber(Anything sink, Integer number) { if (sink != null) sink.put(number); }
}
