package byteback.specs.text;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Regexes.alwaysCaptures;
import static byteback.specs.Regexes.canReplace;
import static byteback.specs.Regexes.groupNamed;
import static byteback.specs.Regexes.groupsIn;
import static byteback.specs.Regexes.groupsNeededBy;
import static byteback.specs.Regexes.hasGroup;
import static byteback.specs.Regexes.isCapture;
import static byteback.specs.Regexes.isRegex;
import static byteback.specs.Regexes.regexOf;
import static byteback.specs.Regexes.shortestCapture;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Model;
import java.util.regex.Matcher;

/** Only a matcher that scans the whole of a string is covered: any other input may change, or run a user's code. */
@Attach(Matcher.class)
abstract class MatcherSpec extends Model {
    /** The string that is scanned, or null. */
    @Pure @Reads({}) static native String inputOf(Object subject);

    @Pure @Reads({}) static native boolean isMatch(Object match);

    /** Where the group's capture begins, or -1 if it has none. */
    @Pure @Reads({}) static native int captureStart(Object match, int group);
    @Pure @Reads({}) static native int captureEnd(Object match, int group);

    /** The group's capture, interned. */
    @Pure @Reads({}) static native String captureText(Object match, int group);

    @Predicate boolean scanning() { return inputOf(subject) != null; }

    @Return(when = "scanning") @Modifies(value = "match", when = "scanning") @Ensure("tried") abstract boolean find();
    @Return(when = "scanning") @Modifies(value = "match", when = "scanning") @Ensure("tried")
    abstract boolean lookingAt();
    @Predicate boolean tried(boolean result) { return implies(old(scanning()), result == isMatch(match)); }

    @Return(when = "scanning") @Modifies(value = "match", when = "scanning") @Ensure("tried") @Ensure("whole")
    abstract boolean matches();
    @Predicate boolean whole(boolean result) {
        return implies(old(scanning()) & result, isCapture(regexOf(subject), 0, inputOf(subject)));
    }

    @Return(when = "scanningFrom") @Modifies(value = "match", when = "scanningFrom") @Ensure("triedFrom")
    abstract boolean find(int from);
    @Predicate boolean scanningFrom(int from) { return scanning() & 0 <= from & from <= inputOf(subject).length(); }
    @Predicate boolean triedFrom(int from, boolean result) {
        return implies(old(scanningFrom(from)),
            result == isMatch(match) & implies(result, captureStart(match, 0) >= from));
    }

    @Return @Modifies({}) @Ensure("counted") abstract int groupCount();
    @Predicate boolean counted(int result) {
        return result >= 0 & implies(isRegex(regexOf(subject)), result == groupsIn(regexOf(subject)));
    }

    @Predicate boolean found() { return scanning() & isMatch(match); }
    @Predicate boolean foundGroup(int group) { return found() & hasGroup(regexOf(subject), group); }
    @Predicate boolean lost() { return !isMatch(match); }
    @Predicate boolean lostGroup(int group) { return !isMatch(match); }
    @Predicate boolean scanningGroup(int group) { return scanning(); }

    /** What is true of every group of a match. */
    @Predicate boolean isPlaced(int group) {
        int start = captureStart(match, group);
        int end = captureEnd(match, group);
        return start == -1 & end == -1 & group != 0 & !alwaysCaptures(regexOf(subject), group)
            | 0 <= start & start <= end & end <= inputOf(subject).length()
                & implies(isRegex(regexOf(subject)), end - start >= shortestCapture(regexOf(subject), group));
    }

    @Return(when = "foundGroup") @Modifies(value = {}, when = "scanningGroup") @Ensure("captured")
    @Raise(exception = IllegalStateException.class, when = "lostGroup")
    abstract String group(int group);
    @Predicate boolean captured(int group, String result) {
        return implies(old(foundGroup(group)), isPlaced(group) & (captureStart(match, group) < 0 ? result == null
            : result != null & result.intern() == captureText(match, group) & isCapture(regexOf(subject), group, result)
                & result.length() == captureEnd(match, group) - captureStart(match, group)));
    }

    @Return(when = "found") @Modifies(value = {}, when = "scanning") @Ensure("capturedWhole")
    @Raise(exception = IllegalStateException.class, when = "lost")
    abstract String group();
    @Predicate boolean capturedWhole(String result) { return captured(0, result); }

    @Return(when = "foundName") @Modifies(value = {}, when = "foundName") @Ensure("capturedByName")
    abstract String group(String name);
    @Predicate boolean foundName(String name) { return foundGroup(groupNamed(regexOf(subject), name)); }
    @Predicate boolean capturedByName(String name, String result) {
        return captured(groupNamed(regexOf(subject), name), result);
    }

    @Return(when = "foundGroup") @Modifies({}) @Ensure("started") abstract int start(int group);
    @Predicate boolean started(int group, int result) {
        return implies(foundGroup(group), isPlaced(group) & result == captureStart(match, group));
    }

    @Return(when = "foundGroup") @Modifies({}) @Ensure("ended") abstract int end(int group);
    @Predicate boolean ended(int group, int result) {
        return implies(foundGroup(group), isPlaced(group) & result == captureEnd(match, group));
    }

    @Return(when = "found") @Modifies({}) @Ensure("startedWhole") abstract int start();
    @Predicate boolean startedWhole(int result) { return started(0, result); }

    @Return(when = "found") @Modifies({}) @Ensure("endedWhole") abstract int end();
    @Predicate boolean endedWhole(int result) { return ended(0, result); }

    @Return(when = "replaceable") @Modifies(value = "match", when = "replaceable") @Ensure("rewritten")
    abstract String replaceAll(String replacement);
    @Return(when = "replaceable") @Modifies(value = "match", when = "replaceable") @Ensure("rewritten")
    abstract String replaceFirst(String replacement);
    @Predicate boolean replaceable(String replacement) {
        return scanning() & canReplace(regexOf(subject), replacement);
    }
    @Predicate boolean rewritten(String replacement, String result) {
        return implies(old(scanning()), result != null);
    }

    @Return(when = "present") @Modifies({}) @Ensure("quoted") static native String quoteReplacement(String text);
    @Predicate static boolean present(String text) { return text != null; }
    @Predicate static boolean quoted(String text, String result) {
        return result != null & groupsNeededBy(result) == 0;
    }
}
