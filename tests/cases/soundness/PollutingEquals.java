// flags: --strict --implicit cast
// expect: rejected
// verdict: PollutingEquals.badCast failed
package soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An `equals` pollutes its argument. That doubts all that the library gets, so it has a file of its own. */
public class PollutingEquals {
    static String badCast() {
        List<String> names = new ArrayList<>();
        Objects.equals(new PollutingEquals_Spoiler(), names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
final class PollutingEquals_Spoiler {
    @Override public boolean equals(Object other) { return other instanceof List list && list.add(7); }

    @Override public int hashCode() { return 0; }
}
