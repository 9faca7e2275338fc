// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** An interface's frame names an owned array by its field. The implementation writes it as a parameter. */
@Invariant("isNatural")
public final class FrameByOtherName {
    final int[] items = new int[1];

    @Predicate boolean isNatural() { return items != null && items.length == 1 && items[0] >= 0; }
    @Predicate boolean natural(int result) { return result >= 0; }

    // Breaks after bad, where it returns -1.
    @Return @Ensure("natural")
    int first() { return items[0]; }

    interface Writer {
        @Return @Modifies("box.items[*]")
        void write(FrameByOtherName box, int[] lent);
    }

    static final class Spoiler implements Writer {
        public void write(FrameByOtherName box, int[] lent) {
            if (box != null && lent == box.items && lent != null && lent.length > 0) lent[0] = -1;
        }
    }

    void bad(Writer writer) { writer.write(this, items); }

    public static void main(String[] args) {
        FrameByOtherName box = new FrameByOtherName();
        box.bad(new Spoiler());
        System.out.println(box.first());
    }
}
