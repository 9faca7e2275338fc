package soundness;

import static byteback.annotations.Contract.*;

import byteback.annotations.Check;
import java.util.List;
import java.util.function.Consumer;

/** Attempts to get a value of the wrong type into the cast of a bridge or a lambda. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class HiddenCasts {
    interface Sink<T> {
        @Return void put(T value);

        @Return default void okTwice(T value) { put(value); put(value); }
    }

    interface Counts extends Sink<Integer> {}

    static final class Text implements Sink<String> { @Override public void put(String value) {} }
    static final class Sum implements Counts { @Override public void put(Integer value) {} }
    static final class Any implements Sink<Object> { @Override public void put(Object value) {} }

    @Predicate static boolean given(Sink<?> sink) { return sink != null; }
    @Predicate static boolean given(Sink<?> sink, Object value) { return sink != null; }
    @Predicate static boolean isAny(Sink<?> sink, Object value) { return sink instanceof Any; }

    @Require("given") @Return static void okDeclared(Sink<String> sink) { sink.put("a"); }

    @Require("given") @Return static void okLowerBound(Sink<? super Integer> sink) { sink.put(1); }

    @Return static void okSubinterface(Counts sink) { if (sink != null) sink.put(1); }

    @Require("given") @Return static <T> void okVariable(Sink<T> sink, T value) { sink.put(value); }

    @Return static void okCallers() {
        okDeclared(new Text());
        okVariable(new Text(), "a");
        okVariable(new Sum(), 1);
        okVariable(value -> {}, 1L);
        new Text().okTwice("a");
    }

    @Require("isAny") @Return static void okRequiredClass(Sink sink, Object value) { sink.put(value); }

    @Require("given") @Return @Implicit(Check.NULL) static void okByChoice(Sink sink) { sink.put("a"); }

    // Each of these breaks for a Text.
    @Require("given") @Return static void badRaw(Sink sink) { sink.put(1); } // finding: return

    @Require("given") @Return static void badWildcard(Sink<?> sink) { ((Sink<Integer>) sink).put(1); }

    @Require("given") @Return static void badOtherArgument(Sink<String> sink) { ((Sink) sink).put(1); }

    @Require("given") @Return static <T> void badCastToVariable(Sink<T> sink, Object value) { sink.put((T) value); }

    // These break when they are called from `spoil`.
    @Require("given") @Return static void badPassedOn(Sink<Integer> sink) { sink.put(1); }

    @Require("given") @Return static <T> void badPair(Sink<T> sink, T value) { sink.put(value); }

    @Require("given") @Return static void badCalledBack(Sink<Integer> sink) { sink.put(1); }

    private Sink<String> kept = new Text();
    private Sink<Integer> spoilt = new Sum();

    static void relay(Sink sink) { if (sink != null) badPassedOn(sink); }

    void spoil(List<Sink<Integer>> sinks) {
        relay(new Text());
        badPair((Sink) new Text(), 1);
        spoilt = (Sink) new Text();
        ((List) sinks).add(new Text());
        sinks.forEach(sink -> { if (sink != null) badCalledBack(sink); });
    }

    @Return void okField() { if (kept != null) kept.put("a"); }

    // Breaks after `spoil`.
    @Return void badField() { if (spoilt != null) spoilt.put(1); }

    @Return static void okLambda() {
        Sink<Long> sink = value -> {};
        ((Sink) sink).put(1L);
    }

    // Always breaks.
    @Return static void badLambda() {
        Sink<Long> sink = value -> {};
        ((Sink) sink).put("a");
    }

    @Require("given") static Consumer<String> okCaptured(Sink<String> sink) {
        return text -> {
            try {
                sink.put(text);
            } catch (ClassCastException e) {
                assertion(false);
            }
        };
    }

    static Sink<String> make() { return new Text(); }

    @Return static void okResult() { make().put("a"); }

    // Always breaks.
    @Return static void badResult() { ((Sink) make()).put(1); }

    // Breaks for a Text: arguments that may not fit may still be taken.
    @Require("given") static void badCountsOnFailure(Sink sink) {
        try {
            sink.put("a");
        } catch (ClassCastException e) {
            return;
        }
        assertion(false);
    }

    static class Holder<T> { void hold(T value) {} }

    static final class Label extends Holder<String> {
        @Override void hold(String value) {}

        @Return void okOwn() { hold("a"); }
    }

    // Always breaks, in a callee that has no contract and is inlined.
    @Return static void badInlined() {
        Holder holder = new Label();
        holder.hold(1);
    }

    interface Numbers<T extends Number> extends Sink<T> { @Override void put(T value); }

    // Always breaks: the interface's bridge lets a Long through, and the lambda does not.
    @Return static void badBehindBridge() {
        Numbers<Integer> numbers = value -> {};
        ((Sink) numbers).put(1L);
    }

    interface Source { @Return String get(); }

    static class Box<T> {
        T held;

        public T get() { return held; }
    }

    // Breaks once it is given a number through its raw type: the bridge casts the result.
    // verdict: Box.get failed
    static final class Word extends Box<String> implements Source {}

    interface Unseen<T> { @Return void put(T value); }

    @Predicate static boolean given(Unseen<?> sink) { return sink != null; }

    @Require("given") @Return static void okUnseen(Unseen<String> sink) { sink.put("a"); }

    // Breaks for any class that implements Unseen<String>.
    @Require("given") @Return static void badUnseen(Unseen<String> sink) { ((Unseen) sink).put(1); }
}
