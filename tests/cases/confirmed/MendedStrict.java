// flags: --strict
package confirmed;

/** As {@link Mended}, for implicit exceptions. */
public class MendedStrict {
    static int badRatio(int part, int whole) {
        return part / whole; // mended: part / whole => whole == 0 ? 0 : part / whole
    }

    static String badCast(Object value) {
        return (String) value; // mended: (String) value => String.valueOf(value)
    }

    static int[] badSize(int size) {
        return new int[size]; // mended: return => if (size < 0) throw new IllegalArgumentException(); return
    }
}
