// flags: --include soundness.UnseenBridges*
package soundness;

import static byteback.annotations.Contract.*;

import java.util.List;

/** Each bad call breaks for an implementation for strings, which is not on the class path. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class UnseenBridges {
    interface Batch<T> { @Return void on(T[] items); }
    interface Single<T> { @Return void on(T item); }

    @Return static <T> void okArray(Batch<T> batch, T[] items) { if (batch != null) batch.on(items); }
    @Return static <T> void badArray(Batch<T> batch) { if (batch != null) batch.on((T[]) new Object[0]); }

    @Return static <T> void okItem(Single<T> single, T item) { if (single != null) single.on(item); }
    @Return static <T> void badItem(Single<T> single, Object item) { if (single != null) single.on((T) item); }

    @Return
    static void badFromList(List<Single<String>> all) {
        Single first = all == null || all.isEmpty() ? null : all.get(0);
        if (first != null) {
            first.on(7);
        }
    }
}
