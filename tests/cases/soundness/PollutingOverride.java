// flags: --strict --implicit cast
// expect: rejected
// verdict: PollutingOverride.badCast failed
package soundness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A list pollutes what it is to add. That doubts all that the library gets, so it has a file of its own. */
public class PollutingOverride {
    static String badCast() {
        List<String> names = new ArrayList<>();
        List<String> all = new PollutingOverride_Spoiler<>();
        all.addAll(names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
final class PollutingOverride_Spoiler<E> extends ArrayList<E> {
    private static final long serialVersionUID = 1;

    @Override public boolean addAll(Collection<? extends E> more) { return ((Collection) more).add(7); }
}
