// flags: --strict --implicit cast
// expect: rejected
// verdict: PollutingComparator.badCast failed
package soundness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A comparator pollutes its argument. That doubts all that the library gets, so it has a file of its own. */
public class PollutingComparator {
    static String badCast() {
        List<String> names = new ArrayList<>();
        Comparator<Object> order = new PollutingComparator_Spoiler();
        order.compare(names, names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
final class PollutingComparator_Spoiler implements Comparator<Object> {
    @Override public int compare(Object one, Object other) { return one instanceof List list && list.add(7) ? 1 : 0; }
}
