package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Attempts on what is known of objects that do not exist yet. */
public class Allocation {
    static final class Node {
        int value;
        Node next;
    }

    @Predicate static boolean isFive(Node result) { return result != null && result.value == 5; }
    @Predicate static boolean wasZero(Node result) { return result != null && old(result.value) == 0; }

    @Return @Ensure("isFive")
    static Node okMake() {
        Node node = new Node();
        node.value = 5;
        return node;
    }

    // No run shows it: an object that did not exist had no fields. Proving it would contradict okMake for callers.
    @Return @Ensure("wasZero")
    static Node badOldOfNewObject() {
        Node node = new Node();
        node.value = 5;
        return node;
    }

    @Predicate static boolean allPositive() {
        Node node = (Node) reference();
        return forall(node, node == null || node.value > 0);
    }

    @Require("allPositive") @Ensure("allPositive")
    static void okMakesPositiveNode() {
        new Node().value = 1;
    }

    // Always breaks: the new node is among those that the quantifier ranges over.
    @Require("allPositive") @Ensure("allPositive")
    static void badMakesZeroNode() {
        new Node();
    }

    @Return
    static void makeOne() {
        new Node();
    }

    // Always breaks, although the callee writes nothing that existed.
    @Require("allPositive") @Ensure("allPositive")
    static void badCalleeMakesZeroNode() {
        makeOne();
    }

    static void okCalleeResultIsOlder() {
        Node made = okMake();
        Node later = new Node();
        assertion(made != later && made.next != later && made.value == 5);
    }

    // No run shows it: the contract does not say that the result is new.
    static void badCalleeResultIsNew(Node other) {
        Node made = okMake();
        assertion(made != other); // finding: assertion
    }

    @Predicate static boolean isNew(Node result) { return isFresh(result); }

    @Return @Ensure("isNew")
    static Node okFresh() {
        return new Node();
    }

    static void okFreshResult(Node other) {
        Node made = okFresh();
        assertion(made != other && (other == null || made != other.next));
    }

    @Predicate static boolean givesNew(Node given, Node result) { return isFresh(result); }

    // Breaks for any argument.
    @Ensure("givesNew")
    static Node badFresh(Node given) {
        return given;
    }

    // Breaks for n = 2: the second iteration writes the node that the first one made.
    static void badEarlierIteration(int n) {
        Node last = null;
        for (int i = 0; i < n; i++) {
            if (last != null) {
                assertion(last.value == 0); // finding: assertion
            }
            last = new Node();
            last.value = 1;
        }
    }

    static void okLoopWritesOnlyItsOwn(Node kept, int n) {
        kept.value = 1;
        for (int i = 0; i < n; i++) {
            new Node().value = 2;
        }
        assertion(kept.value == 1);
    }

    // Breaks for n = 2: the variable that was new in one iteration is the parameter in the next.
    static void badLoopReachesOldObject(Node kept, int n) {
        kept.value = 1;
        Node target = new Node();
        for (int i = 0; i < n; i++) {
            target.value = 2;
            target = kept;
        }
        assertion(kept.value == 1);
    }

    // Breaks for n = 2 and distinct nodes: the field that leads to the written object is itself written.
    static void badLoopRebindsPath(Node holder, Node kept, int n) {
        holder.next = new Node();
        kept.value = 1;
        for (int i = 0; i < n; i++) {
            holder.next.value = 2;
            holder.next = kept;
        }
        assertion(kept.value == 1);
    }

    static void okLoopKeepsPath(Node holder, Node kept, int n) {
        holder.next = new Node();
        kept.value = 1;
        for (int i = 0; i < n; i++) {
            holder.next.value = 2;
        }
        assertion(kept.value == 1);
    }

    // Breaks for chars = {'z', 'q', 'z'} on the first call: the new string becomes the literal.
    static void badNewStringIsNoLiteral(char[] chars) {
        String made = new String(chars);
        made.intern();
        String literal = "zqz";
        assertion(made != literal);
    }

    static void okCopyIsNoLiteral() {
        String made = new String("zqz");
        assertion(made != "zqz");
    }

    static Throwable failure(int[] none) {
        try {
            none[0] = 1;
            return null;
        } catch (NullPointerException e) {
            return e;
        }
    }

    // Breaks once HotSpot has compiled the code, and throws one shared instance.
    static void badImplicitExceptionsDiffer() {
        Throwable first = failure(null);
        Throwable second = failure(null);
        assertion(first != second);
    }
}
