package inference;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

import java.util.ArrayList;

/** A recursive pure method keeps its value across the writes that it cannot read. */
public class UnreadWrites {
    static final class Node {
        int value;
        int mark;
        Node next;
        int[] items;
    }

    static final class Tree {
        final Tree left;
        final Tree right;
        final int key;

        @Return @Ensure("built")
        Tree(Tree left, int key, Tree right) { this.left = left; this.key = key; this.right = right; }
        @Predicate boolean built(Tree left, int key, Tree right) {
            return this.left == left && this.key == key && this.right == right;
        }

        @Pure boolean has(int x) { return x == key || (x < key ? left != null && left.has(x) : right != null && right.has(x)); }
    }

    static Node shared;
    int[] data;

    @Pure static int sum(Node n, int steps) { return n == null || steps <= 0 ? 0 : n.value + sum(n.next, steps - 1); }
    @Pure static int firsts(Node n, int steps) {
        return n == null || steps <= 0 ? 0 : n.items[0] + firsts(n.next, steps - 1);
    }
    @Pure static int sharedSum(int steps) { return steps <= 0 ? 0 : sum(shared, steps) + sharedSum(steps - 1); }
    @Pure static int at(int[] a, int i) { return a[i]; }
    @Pure static int total(int[] a, int n) { return n <= 0 ? 0 : at(a, n - 1) + total(a, n - 1); }
    @Pure static int zigzag(int[] a, int[] b, int n) { return n <= 0 ? 0 : a[n - 1] + zigzag(b, a, n - 1); }
    @Pure static int even(int[] a, int n) { return n <= 0 ? 0 : a[n - 1] + odd(a, n - 1); }
    @Pure static int odd(int[] a, int n) { return n <= 0 ? 0 : even(a, n - 1); }
    @Pure static int diagonal(int[][] m, int n) { return n <= 0 ? 0 : m[n - 1][n - 1] + diagonal(m, n - 1); }
    @Pure static int nulls(ArrayList<Object> list, int n) {
        return n <= 0 ? 0 : (list.get(n - 1) == null ? 1 : 0) + nulls(list, n - 1);
    }
    @Pure int own(int n) { return n <= 0 ? 0 : data[n - 1] + own(n - 1); }

    static void okOtherField(Node list, int k) {
        list.mark++;
        assertion(sum(list, k) == old(sum(list, k)));
    }

    // other == list.next.next.next.next, k == 5.
    static void badOlderNode(Node list, Node other, int k) {
        assumption(list != null && other != list && other != list.next);
        other.value++;
        assertion(sum(list, k) == old(sum(list, k)));
    }

    static void okLaterNode(Node list, int k) {
        Node front = new Node();
        front.next = list;
        front.value = 3;
        assertion(sum(list, k) == old(sum(list, k)));
    }

    // list has one node, k == 2.
    static void badLaterNodeIsLinked(Node list, int k) {
        Node last = new Node();
        list.next = last;
        int before = sum(list, k);
        last.value = 3;
        assertion(sum(list, k) == before);
    }

    static void okBetweenTwoUses(Node list, int k) {
        Node scratch = new Node();
        list.value = 1;
        int before = sum(list, k);
        scratch.value = 3;
        assertion(sum(list, k) == before);
    }

    // k == 1.
    static void badArgumentIsLater(int k) {
        Node made = new Node();
        int before = sum(made, k);
        made.value = 3;
        assertion(sum(made, k) == before);
    }

    static void okInLoop(Node list, int k, int n) {
        Node scratch = new Node();
        Node front = list;
        for (int i = 0; i < n; i++) {
            Node made = new Node();
            made.next = front;
            front = made;
            scratch.value = i;
        }
        assertion(sum(list, k) == old(sum(list, k)));
    }

    static void okOnOneBranch(Node list, int k, boolean makes) {
        if (makes) new Node().value = 1;
        assertion(sum(list, k) == old(sum(list, k)));
    }

    static void okLaterArray(Node list, int[][] m, int k) {
        int[] row = {1, 2};
        int[][] rows = {row};
        assertion(firsts(list, k) == old(firsts(list, k)) && diagonal(m, k) == old(diagonal(m, k)));
    }

    // m == {{0}}, k == 1.
    static void badLaterRowIsStored(int[][] m, int k) {
        int[] row = new int[1];
        m[0] = row;
        int before = diagonal(m, k);
        row[0] = 1;
        assertion(diagonal(m, k) == before);
    }

    // m == {row}, k == 1.
    static void badOlderRow(int[][] m, int[] row, int k) {
        row[0]++;
        assertion(diagonal(m, k) == old(diagonal(m, k)));
    }

    static void okFromStaticField(int k) {
        new Node().value = 1;
        assertion(sharedSum(k) == old(sharedSum(k)));
    }

    // k == 1.
    static void badStaticFieldHoldsIt(int k) {
        Node made = new Node();
        shared = made;
        int before = sharedSum(k);
        made.value = 1;
        assertion(sharedSum(k) == before);
    }

    static void okOtherArray(int[] a, int[] b, int[] c, int k) {
        assumption(c != a && c != b);
        c[0]++;
        assertion(total(a, k) == old(total(a, k)) && even(a, k) == old(even(a, k)));
        assertion(zigzag(a, b, k) == old(zigzag(a, b, k)));
    }

    // c == b, k == 2.
    static void badArgumentsChangePlaces(int[] a, int[] b, int[] c, int k) {
        assumption(c != a);
        c[0]++;
        assertion(zigzag(a, b, k) == old(zigzag(a, b, k)));
    }

    // c == a, k == 1.
    static void badSameArray(int[] a, int[] c, int k) {
        c[0]++;
        assertion(total(a, k) == old(total(a, k)));
    }

    void okArrayInField(int[] out, int k) {
        assumption(out != data);
        for (int i = 0; i < out.length; i++) out[i] = i;
        assertion(own(k) == old(own(k)));
    }

    // data == {0}, out == {1}, k == 1.
    void badFieldIsReplaced(int[] out, int k) {
        data = out;
        assertion(own(k) == old(own(k)));
    }

    static void okOtherList(ArrayList<Object> list, int k) {
        ArrayList<Object> other = new ArrayList<>();
        other.add(null);
        assertion(nulls(list, k) == old(nulls(list, k)));
    }

    // other == list == ["a"], k == 1.
    static void badSameList(ArrayList<Object> list, ArrayList<Object> other, int k) {
        other.set(0, null);
        assertion(nulls(list, k) == old(nulls(list, k)));
    }

    static void okTreeGrows(Tree tree, int x) {
        assumption(tree != null && tree.has(x) && x < 5);
        Tree grown = new Tree(new Tree(tree, 5, null), 9, null);
        assertion(grown.has(x));
    }

    // tree has only the key 0, x == 0.
    static void badTreeGrowsOnTheWrongSide(Tree tree, int x) {
        assumption(tree != null && tree.has(x) && x < 5);
        Tree grown = new Tree(null, 5, tree);
        assertion(grown.has(x));
    }
}
