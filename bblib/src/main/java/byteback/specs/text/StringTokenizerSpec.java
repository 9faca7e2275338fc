package byteback.specs.text;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Model;
import java.util.StringTokenizer;

/** Its {@code subject} is null if it has no delimiters, with which every method throws. */
@Attach(StringTokenizer.class)
abstract class StringTokenizerSpec extends Model {
    @Pure @Reads({}) @Ensure("natural") static native int tokensLeft(Object match);
    @Predicate static boolean natural(Object match, int result) { return result >= 0; }

    @Return(when = "present") @Modifies({"subject", "match"}) @Ensure("ready") StringTokenizerSpec(String text) {}
    @Predicate static boolean present(String text) { return text != null; }
    @Predicate boolean ready(String text, Throwable thrown) { return !isVoid(thrown) || subject != null; }

    @Return(when = "bothPresent") @Modifies({"subject", "match"}) @Ensure("readyWith")
    StringTokenizerSpec(String text, String delimiters) {}
    @Predicate static boolean bothPresent(String text, String delimiters) { return text != null & delimiters != null; }
    @Predicate boolean readyWith(String text, String delimiters, Throwable thrown) {
        return implies(bothPresent(text, delimiters), subject != null);
    }

    @Predicate boolean usable() { return subject != null; }

    @Return(when = "usable") @Modifies({}) @Ensure("more") abstract boolean hasMoreTokens();
    @Predicate boolean more(boolean result) { return implies(usable(), result == tokensLeft(match) > 0); }

    @Return(when = "usable") @Modifies({}) @Ensure("counted") abstract int countTokens();
    @Predicate boolean counted(int result) { return implies(usable(), result == tokensLeft(match)); }

    @Return(when = "unfinished") @Modifies("match") @Ensure("taken") abstract String nextToken();
    @Predicate boolean unfinished() { return usable() & tokensLeft(match) > 0; }
    @Predicate boolean taken(String result) {
        return implies(old(unfinished()),
            result != null & result.length() > 0 & tokensLeft(match) == tokensLeft(old(match)) - 1);
    }
}
