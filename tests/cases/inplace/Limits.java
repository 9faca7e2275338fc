package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Pure;
import java.util.ArrayList;
import java.util.List;

/** That nothing outgrows the JDK is assumed of real runs, so it proves no lemma and ends no loop. */
// flags: --termination
public class Limits {

    static void fits(int n) {
        requires(n >= 0);
        ensures(() -> n <= 1 << 30);
        "ab".repeat(n);
    }

    static int illUsesRepetition(int n) {
        requires(n >= 0);
        ensures((int r) -> r <= 1 << 30);
        lemma(() -> fits(n));
        return n;
    }

    static void joins(String text) {
        requires(text != null);
        modifies();
        text = text + text;
    }

    static void illUsesConcatenation(String text) {
        requires(text != null);
        lemma(() -> joins(text));
    }

    @Pure
    static int doubledLength(String text) {
        requires(text != null);
        ensures((int r) -> r >= 0 && text.length() <= 1 << 29);
        return text.concat(text).concat(text).concat(text).length();
    }

    static void badUsesPureConcatenation(String text) {
        requires(text != null);
        ensures(() -> text.length() <= 1 << 29);
        assertion(doubledLength(text) >= 0);
    }

    static void isFilled(List<String> names) {
        requires(names != null && !names.isEmpty());
        modifies();
        ensures(() -> names.size() > 0);
        names.get(names.size() - 1);
    }

    static void okUsesReading(List<String> names) {
        requires(names != null && !names.isEmpty());
        lemma(() -> isFilled(names));
    }

    static void badGrowsText(String text) {
        requires(text != null);
        badGrowsText(text + "a"); // finding: termination
    }

    static void badChasesTheEnd() {
        requires(true);
        List<String> work = new ArrayList<>();
        work.add("a");
        for (int i = 0; i < work.size(); i++) work.add("b");
    }

    static void okFillsUp(int n) {
        requires(n >= 0);
        List<String> work = new ArrayList<>();
        while (work.size() < n) work.add("b");
    }

    static class Walker {
        public int okWalk(int n) {
            decreases(n);
            return n <= 0 ? 0 : okWalk(n - 1);
        }

        public int badStays(int n) {
            decreases(n);
            return n <= 0 ? 0 : badStays(n);
        }
    }

    static final class Passer extends Walker {
        @Override
        public int okWalk(int n) {
            return super.okWalk(n);
        }
    }
}
