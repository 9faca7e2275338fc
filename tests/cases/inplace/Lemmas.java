package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Arithmetic;
import byteback.annotations.Contract.Implicit;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Trusted;
import java.util.List;

/** What a lemma gives, and what it must be. */
public class Lemmas {

    @Pure
    static long tripled(int n) {
        return n <= 0 ? 0 : 3 + tripled(n - 1);
    }

    static void okByLoop(int n) {
        requires(n >= 0);
        ensures(() -> tripled(n) == 3L * n);
        for (int i = 0; i < n; i++) {
            invariant(0 <= i && i <= n && tripled(i) == 3L * i);
            decreases(n - i);
        }
    }

    static void okUsesLoop(int n) {
        requires(n >= 0);
        lemma(() -> okByLoop(n));
        assertion(tripled(n) == 3L * n);
    }

    // It is true, but it takes an induction.
    static void badUsesNone(int n) {
        requires(n >= 0);
        assertion(tripled(n) == 3L * n);
    }

    // It is true, but the lemma is about another number.
    static void badUsesOtherInstance(int n, int m) {
        requires(n >= 0 && m >= 0);
        lemma(() -> okByLoop(m));
        assertion(tripled(n) == 3L * n);
    }

    static void okComputesArguments(int n) {
        lemma(() -> okByLoop(n < 0 ? 0 : n));
        assertion(n < 0 || tripled(n) == 3L * n);
    }

    static void okUnderCondition(int n) {
        if (n >= 0) lemma(() -> okByLoop(n));
        assertion(tripled(n) >= 0);
    }

    static long okInLoop(int n) {
        requires(n >= 0);
        ensures((long r) -> r == 3L * n);
        long last = 0;
        for (int i = 0; i < n; i++) {
            int done = i;
            lemma(() -> okByLoop(done + 1));
            invariant(0 <= done && done <= n && last == 3L * done);
            last = tripled(i + 1);
        }
        return last;
    }

    static void okByItself(int n) {
        requires(n >= 0);
        ensures(() -> tripled(n) == 3L * n);
        decreases(n);
        if (n > 0) lemma(() -> okByItself(n - 1));
    }

    // n = 1 breaks what it ensures.
    static void badByItself(int n) {
        ensures(() -> n == 0);
        decreases(n);
        lemma(() -> badByItself(n)); // finding: termination
    }

    static void illByItself(int n) {
        ensures(() -> n == 0);
        lemma(() -> illByItself(n));
    }

    static void illByEachOther(int n) {
        ensures(() -> n == 0);
        decreases(n);
        lemma(() -> okCallsItsUser(n));
    }

    static void okCallsItsUser(int n) {
        ensures(() -> n == 0);
        illByEachOther(n);
    }

    // n = 1 never ends. The helper's loop would end if the lemma held, and the lemma would hold if it ended.
    static void badRestsOnItsHelper(int n) {
        ensures(() -> n == 0);
        decreases(n);
        okRestsOnItsCaller(n); // finding: termination
    }

    static void okRestsOnItsCaller(int n) {
        lemma(() -> badRestsOnItsHelper(n));
        while (n != 0) {
            decreases(0);
        }
    }

    @Pure
    static boolean isSorted(int[] a) {
        return forall(0, a.length - 1, k -> a[k] <= a[k + 1]);
    }

    private static void okAreInOrder(int[] a, int i, int j) {
        requires(a != null && isSorted(a) && 0 <= i && i <= j && j < a.length);
        ensures(() -> a[i] <= a[j]);
        decreases(j - i);
        if (i < j) okAreInOrder(a, i + 1, j);
    }

    static void okAboutTheHeap(int[] a) {
        requires(a != null && a.length > 0 && isSorted(a));
        lemma(() -> okAreInOrder(a, 0, a.length - 1));
        assertion(a[0] <= a[a.length - 1]);
    }

    // a = {0, 0} is out of order after the write.
    static void badAboutAnEarlierHeap(int[] a) {
        requires(a != null && a.length > 0 && isSorted(a));
        lemma(() -> okAreInOrder(a, 0, a.length - 1));
        a[0] = 9;
        assertion(a[0] <= a[a.length - 1]);
    }

    static int okGivesResult(int n) {
        requires(n >= 0);
        ensures((int r) -> tripled(n) == 3L * r && r == n);
        okByLoop(n);
        return n;
    }

    static void okDropsResult(int n) {
        requires(n >= 0);
        lemma(() -> okGivesResult(n));
        assertion(tripled(n) == 3L * n);
    }

    static void okRunsPureRecursion(int n) {
        requires(n >= 0);
        ensures(() -> tripled(n) >= 0);
        okByLoop(n);
        assertion(tripled(n) >= 0);
        tripled(n);
    }

    static void okUsesPureRecursion(int n) {
        requires(n >= 0);
        lemma(() -> okRunsPureRecursion(n));
        assertion(tripled(n) >= 0);
    }

    @Pure
    static boolean waits(int n) {
        return n == 0 || waits(n);
    }

    static void okRunsTailRecursion(int n) {
        requires(n >= 0);
        waits(n);
    }

    static void illUsesTailRecursion(int n) {
        lemma(() -> okRunsTailRecursion(1));
    }

    static void okSpins(int n) {
        ensures(() -> n == 0);
        while (n != 0) {}
    }

    static void illUsesEndlessLoop(int n) {
        lemma(() -> okSpins(n));
    }

    static void illUsesItWhereNoRunGets(int n) {
        if (n < 0 && n > 0) lemma(() -> okSpins(n));
    }

    static void okSpinsInCallee(int n) {
        ensures(() -> n == 0);
        okSpins(n);
    }

    static void illUsesEndlessCallee(int n) {
        lemma(() -> okSpinsInCallee(n));
    }

    static void spin(int n) {
        if (n != 0) spin(n);
    }

    static void okSpinsInHelper(int n) {
        decreases(n);
        spin(n);
    }

    static void illUsesEndlessHelper(int n) {
        lemma(() -> okSpinsInHelper(n));
    }

    static void okThrows(int n) {
        ensures(() -> n == 0);
        mayRaise(IllegalArgumentException.class);
        if (n != 0) throw new IllegalArgumentException();
    }

    static void illUsesOneThatThrows(int n) {
        lemma(() -> okThrows(n));
    }

    static void okRaises(int n) {
        ensures(() -> n == 0);
        raises(IllegalArgumentException.class, n != 0);
        if (n != 0) throw new IllegalArgumentException();
    }

    static void illUsesOneThatRaises(int n) {
        lemma(() -> okRaises(n));
    }

    static void okAssumes(int n) {
        ensures(() -> n == 0);
        assumption(n == 0);
    }

    static void illUsesOneThatAssumes(int n) {
        lemma(() -> okAssumes(n));
    }

    @Implicit({})
    static void okDivides(int n) {
        ensures(() -> n != 0);
        int unused = 1 / n;
    }

    static void illUsesOneThatIgnoresExceptions(int n) {
        lemma(() -> okDivides(n));
    }

    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static void okGrows(int n) {
        ensures(() -> n + 1 > n);
    }

    static void illUsesUnboundedOne(int n) {
        lemma(() -> okGrows(n));
    }

    @Trusted
    static void axiom(int n) {
        ensures(() -> tripled(n) >= 0);
    }

    static void okUsesAxiom(int n) {
        lemma(() -> axiom(n));
        assertion(tripled(n) >= 0);
    }

    static void okFills(int[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> a[0] == 1);
        a[0] = 1;
    }

    static void illUsesOneThatWrites(int[] a) {
        lemma(() -> okFills(a));
    }

    static int state;

    static void okSets() {
        ensures(() -> state == 1);
        state = 1;
    }

    static void illSets() {
        lemma(() -> okSets());
    }

    // state = 0 stays, since the lemma is never run.
    static void badTakesItForRun() {
        illSets();
        assertion(state == 1);
    }

    static void okScribbles(int n) {
        requires(n >= 0);
        ensures(() -> tripled(n) == 3L * n);
        int[] scratch = new int[1];
        scratch[0] = n;
        okByLoop(scratch[0]);
    }

    static void okUsesOneThatScribbles(int n) {
        requires(n >= 0);
        lemma(() -> okScribbles(n));
        assertion(tripled(n) == 3L * n);
    }

    static int[] okMakes() {
        ensures((int[] r) -> r != null && isFresh(r));
        return new int[1];
    }

    static void illUsesOneThatMakesItsResult() {
        lemma(() -> okMakes());
    }

    static final class Noisy {
        static {
            state = 2;
        }

        static void okSaysNothing() {
            requires(true);
        }
    }

    static void illUsesOneThatInitialises() {
        lemma(() -> Noisy.okSaysNothing());
    }

    static void okReadsList(List<String> names) {
        requires(names != null);
        modifies();
        names.size();
    }

    static void okUsesOneThatReadsList(java.util.ArrayList<String> names) {
        requires(names != null);
        lemma(() -> okReadsList(names));
    }

    interface Source {
        @Pure
        @byteback.annotations.Contract.Return
        int next();
    }

    static void okAsks(Source source) {
        requires(source != null);
        source.next();
    }

    static void illUsesOneThatAsksUnknownCode(Source source) {
        lemma(() -> okAsks(source));
    }

    int size;

    final void okExists() {
        ensures(() -> this != null);
    }

    static void okHasReceiver(Lemmas it) {
        requires(it != null);
        lemma(() -> it.okExists());
    }

    // it = null.
    static void badLacksReceiver(Lemmas it) {
        lemma(() -> it.okExists()); // finding: precondition
        assertion(it != null);
    }

    static void okIsText(String text) {
        ensures(() -> text == null || (Object) text instanceof String);
    }

    // it = 1 is no string.
    static void badCastsArgument(Object it) {
        lemma(() -> okIsText((String) it)); // finding: precondition
        assertion(it == null || it instanceof String);
    }

    // verdict: Shape.prove verified
    // verdict: Circle.prove verified
    static class Shape {
        void prove(int n) {
            requires(n == 0);
            ensures(() -> n == 0);
        }
    }

    static final class Circle extends Shape {
        @Override
        void prove(int n) {
            while (n != 0) {}
        }
    }

    static void illUsesEndlessOverride(Shape shape) {
        requires(shape != null);
        lemma(() -> shape.prove(0));
    }

    static void illTwoCalls(int n) {
        lemma(() -> {
            okByLoop(0);
            okByLoop(1);
        });
    }

    static void illNoCall(int n) {
        lemma(() -> {});
    }

    static void illConditionalCall(int n) {
        lemma(() -> {
            if (n >= 0) okByLoop(n);
        });
    }

    static void illArgumentWithEffect(int n) {
        lemma(() -> okByLoop(state++));
    }

    static void illArgumentNotPure(int n) {
        lemma(() -> okByLoop(okGivesResult(0)));
    }

    static void illGivenNoLambda(Runnable proof) {
        lemma(proof);
    }

    @Pure
    static long okPureUser(int n) {
        requires(n >= 0);
        ensures((long r) -> r == 3L * n);
        lemma(() -> okByLoop(n));
        return tripled(n);
    }

    static void okUsesPureMethodAsLemma(int n) {
        requires(n >= 0);
        lemma(() -> okPureUser(n));
        assertion(tripled(n) == 3L * n);
    }

    @Pure
    static int okRestsOnLemma(int n) {
        ensures((int r) -> r == 0);
        lemma(() -> badRestsOnPureMethod(n));
        return n;
    }

    // n = 1. Each of the two would follow from the other's contract.
    static void badRestsOnPureMethod(int n) {
        ensures(() -> okRestsOnLemma(n) == 0);
    }
}
