package inplace;

import static byteback.Spec.*;

import java.util.ArrayList;

/** `modifies` names locations as code does. */
public class Frames {
    static long made;
    int count;
    int other;
    Frames next;
    int[] data;

    void okFields(Frames peer) {
        requires(peer != null && next != null);
        modifies(count, peer.other, next.count, made);
        count++;
        peer.other = 1;
        next.count = 2;
        made++;
    }

    void badOtherField() {
        modifies(count);
        other++; // finding: frame
    }

    void okElements(int[] a, int i) {
        requires(a != null && data != null && 0 <= i && i < a.length - 1 && data.length > 0);
        modifies(a[i + 1]);
        modifies(elementsOf(data));
        a[i + 1] = 0;
        data[0] = 1;
    }

    static void okRange(int[] a, int from) {
        requires(a != null && 0 <= from);
        modifies(elementsOf(a, from, a.length));
        for (int i = from; i < a.length; i++) a[i] = 0;
    }

    static void badRange(int[] a, int from) {
        requires(a != null && 0 <= from);
        modifies(elementsOf(a, from, a.length - 1));
        for (int i = from; i < a.length; i++) a[i] = 0;
    }

    static int okKeepsTheFirst(int[] a) {
        requires(a != null && a.length > 0);
        ensures((int r) -> r == old(a[0]));
        okRange(a, 1);
        return a[0];
    }

    static void okContents(ArrayList<String> names) {
        mayRaise(Throwable.class);
        modifies(contentsOf(names));
        new ArrayList<String>().add("x");
    }

    static int[] okNothing() {
        modifies();
        ensures((int[] r) -> isFresh(r) && r[0] == 1);
        return new int[] {1};
    }

    void badNothing() {
        modifies();
        count = 0;
    }

    static void okRow(int[][] rows, int[] order) {
        requires(rows != null && rows.length > 0 && rows[0] != null && order != null && order.length > 0);
        requires(0 <= order[0] && order[0] < rows[0].length);
        modifies(rows[0][order[0]]);
        rows[0][order[0]] = 1;
    }

    static final class Pile extends Frames {
        boolean isOpen;
        int count;
        private final int[] slots = new int[4];

        int getTop() {
            return count - 1;
        }

        void okThroughGetter() {
            requires(0 < count && count < 4);
            modifies(slots[getTop()], isOpen);
            slots[count - 1] = 7;
            isOpen = true;
        }

        void badThroughGetter() {
            requires(0 < count && count < 4);
            modifies(slots[getTop()]);
            slots[count] = 7;
        }

        int[] okKeepsItsArray() {
            modifies(elementsOf(slots));
            slots[3] = 1;
            return null;
        }

        void okHiddenField() {
            modifies(super.count);
            super.count = 1;
        }

        void badHiddenField() {
            modifies(super.count);
            count = 1;
        }
    }

    void illElementsInCode() {
        requires(data != null);
        elementsOf(data);
    }

    void illValue(int x) {
        modifies(x);
    }

    void illComputed() {
        modifies(count + 1);
    }
}
