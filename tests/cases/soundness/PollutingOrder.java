// flags: --strict --implicit cast
// expect: rejected
// verdict: PollutingOrder.badCast failed
package soundness;

import java.util.TreeSet;

/** A sorted set compares boxes of different types, and their `compareTo` moves a value from one to the other. */
public class PollutingOrder {
    static String badCast() {
        PollutingOrder_Box<String> text = new PollutingOrder_Box<>("a");
        TreeSet<Object> boxes = new TreeSet<>();
        boxes.add(new PollutingOrder_Box<>(7));
        boxes.add(text);
        return text.value;
    }
}

final class PollutingOrder_Box<T> implements Comparable<PollutingOrder_Box<T>> {
    T value;

    PollutingOrder_Box(T value) { this.value = value; }

    @Override
    public int compareTo(PollutingOrder_Box<T> other) {
        value = other.value;
        return 1;
    }
}
