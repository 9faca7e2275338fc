package soundness;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

/** Callees that keep a reference to the object that they make and return. */
public class Publishing {
    static class Node {
        int value;
        Node next;
    }

    static Node latest;

    @Predicate static boolean isNew(Node result) { return isFresh(result); }

    @Predicate static boolean isLatest(Node result) { return result == latest; }

    @Return @Ensure("isNew")
    static Node okKept() {
        latest = new Node();
        return latest;
    }

    @Return @Ensure("isNew") @Ensure("isLatest")
    static Node okKeptOpenly() {
        latest = new Node();
        return latest;
    }

    @Return @Ensure("isNew")
    static Node okForgotten() {
        return new Node();
    }

    // Always breaks.
    static void badDiffersFromKept() {
        Node made = okKept();
        assertion(made != latest); // finding: assertion
    }

    static void okDiffersFromUntouched() {
        Node made = okForgotten();
        assertion(made != latest);
    }

    static void okDiffersFromEarlier() {
        Node earlier = latest;
        Node made = okKept();
        assertion(made != earlier);
    }

    // Always breaks: the two postconditions do not contradict each other.
    static void badAnythingAfterwards(int x) {
        okKeptOpenly();
        assertion(x == 0 && x == 1); // finding: assertion
    }

    static void okWritesThroughBoth() {
        okKeptOpenly().value = 1;
        assertion(latest.value == 1);
    }

    @Predicate static boolean present(Node list) { return list != null; }

    @Predicate static boolean isNewNode(Node list, Node result) { return isFresh(result); }

    @Require("present") @Return @Ensure("isNewNode") @Modifies("arg0.next")
    static Node okAppend(Node list) {
        list.next = new Node();
        return list.next;
    }

    // Always breaks.
    @Require("present")
    static void badAppendedIsApart(Node list) {
        Node added = okAppend(list);
        added.value = 1;
        if (list.next != null) {
            list.next.value = 2;
        }
        assertion(added.value == 1); // finding: assertion
    }
}
