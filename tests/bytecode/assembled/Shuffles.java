package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;

/** Every form of `swap`, `pop2` and `dup`. The stack is read as digits; each `bad` twin leaves them in another order. */
public class Shuffles {
    static int digits(int a) { return a; }
    static int digits(int a, int b) { return 10 * a + b; }
    static int digits(int a, int b, int c) { return 100 * a + 10 * b + c; }
    static int digits(int a, long b, int c) { return 100 * a + 10 * (int) b + c; }
    static int digits(long a, int b, long c) { return 100 * (int) a + 10 * b + (int) c; }
    static int digits(long a, long b, long c) { return 100 * (int) a + 10 * (int) b + (int) c; }
    static int digits(int a, int b, int c, int d) { return 1000 * a + 100 * b + 10 * c + d; }
    static int digits(long a, int b, int c, long d) { return 1000 * (int) a + 100 * b + 10 * c + (int) d; }
    static int digits(int a, int b, int c, int d, int e) { return 10000 * a + 1000 * b + 100 * c + 10 * d + e; }
    static int digits(int a, int b, long c, int d, int e) { return 10000 * a + 1000 * b + 100 * (int) c + 10 * d + e; }
    static int digits(int a, int b, int c, int d, int e, int f) {
        return 100000 * a + 10000 * b + 1000 * c + 100 * d + 10 * e + f;
    }

    @Predicate static boolean is21(int x, int result) { return result == 21; }
    @Predicate static boolean is1(int x, int result) { return result == 1; }
    @Predicate static boolean is122(int x, int result) { return result == 122; }
    @Predicate static boolean is212(int x, int result) { return result == 212; }
    @Predicate static boolean is3123(int x, int result) { return result == 3123; }
    @Predicate static boolean is1212(int x, int result) { return result == 1212; }
    @Predicate static boolean is23123(int x, int result) { return result == 23123; }
    @Predicate static boolean is341234(int x, int result) { return result == 341234; }

    @Return @Ensure("is21")
    @Code("int 1, int 2, swap, invokestatic digits (II)I, ireturn")
    static native int okSwap(int x);

    @Return @Ensure("is21")
    @Code("int 1, int 2, nop, invokestatic digits (II)I, ireturn")
    static native int badSwap(int x);

    @Return @Ensure("is1")
    @Code("int 1, int 2, int 3, pop2, invokestatic digits (I)I, ireturn")
    static native int okPop2OfInts(int x);

    @Return @Ensure("is1")
    @Code("int 1, int 2, int 3, swap, pop, swap, pop, invokestatic digits (I)I, ireturn")
    static native int badPop2OfInts(int x);

    @Return @Ensure("is1")
    @Code("int 1, long 2, pop2, invokestatic digits (I)I, ireturn")
    static native int okPop2OfLong(int x);

    @Return @Ensure("is1")
    @Code("int 1, long 2, l2i, swap, pop, invokestatic digits (I)I, ireturn")
    static native int badPop2OfLong(int x);

    @Return @Ensure("is122")
    @Code("int 1, int 2, dup, invokestatic digits (III)I, ireturn")
    static native int okDup(int x);

    @Return @Ensure("is122")
    @Code("int 1, int 2, dup_x1, invokestatic digits (III)I, ireturn")
    static native int badDup(int x);

    @Return @Ensure("is212")
    @Code("int 1, int 2, dup_x1, invokestatic digits (III)I, ireturn")
    static native int okDupX1(int x);

    @Return @Ensure("is212")
    @Code("int 1, int 2, dup, invokestatic digits (III)I, ireturn")
    static native int badDupX1(int x);

    @Return @Ensure("is3123")
    @Code("int 1, int 2, int 3, dup_x2, invokestatic digits (IIII)I, ireturn")
    static native int okDupX2OverInts(int x);

    @Return @Ensure("is3123")
    @Code("int 1, int 2, int 3, dup_x1, invokestatic digits (IIII)I, ireturn")
    static native int badDupX2OverInts(int x);

    @Return @Ensure("is212")
    @Code("long 1, int 2, dup_x2, invokestatic digits (IJI)I, ireturn")
    static native int okDupX2OverLong(int x);

    @Return @Ensure("is212")
    @Code("long 2, int 1, dup_x2, invokestatic digits (IJI)I, ireturn")
    static native int badDupX2OverLong(int x);

    @Return @Ensure("is1212")
    @Code("int 1, int 2, dup2, invokestatic digits (IIII)I, ireturn")
    static native int okDup2OfInts(int x);

    @Return @Ensure("is1212")
    @Code("int 1, int 2, dup, dup, invokestatic digits (IIII)I, ireturn")
    static native int badDup2OfInts(int x);

    @Return @Ensure("is122")
    @Code("long 1, long 2, dup2, invokestatic digits (JJJ)I, ireturn")
    static native int okDup2OfLong(int x);

    @Return @Ensure("is122")
    @Code("long 1, long 2, dup2_x2, invokestatic digits (JJJ)I, ireturn")
    static native int badDup2OfLong(int x);

    @Return @Ensure("is23123")
    @Code("int 1, int 2, int 3, dup2_x1, invokestatic digits (IIIII)I, ireturn")
    static native int okDup2X1OfInts(int x);

    @Return @Ensure("is23123")
    @Code("int 1, int 2, int 3, dup2, invokestatic digits (IIIII)I, ireturn")
    static native int badDup2X1OfInts(int x);

    @Return @Ensure("is212")
    @Code("int 1, long 2, dup2_x1, invokestatic digits (JIJ)I, ireturn")
    static native int okDup2X1OfLong(int x);

    @Return @Ensure("is212")
    @Code("int 2, long 1, dup2_x1, invokestatic digits (JIJ)I, ireturn")
    static native int badDup2X1OfLong(int x);

    @Return @Ensure("is341234")
    @Code("int 1, int 2, int 3, int 4, dup2_x2, invokestatic digits (IIIIII)I, ireturn")
    static native int okDup2X2IntsOverInts(int x);

    @Return @Ensure("is341234")
    @Code("int 1, int 2, int 3, int 4, dup2_x1, invokestatic digits (IIIIII)I, ireturn")
    static native int badDup2X2IntsOverInts(int x);

    @Return @Ensure("is3123")
    @Code("int 1, int 2, long 3, dup2_x2, invokestatic digits (JIIJ)I, ireturn")
    static native int okDup2X2LongOverInts(int x);

    @Return @Ensure("is3123")
    @Code("int 3, int 2, long 1, dup2_x2, invokestatic digits (JIIJ)I, ireturn")
    static native int badDup2X2LongOverInts(int x);

    @Return @Ensure("is23123")
    @Code("long 1, int 2, int 3, dup2_x2, invokestatic digits (IIJII)I, ireturn")
    static native int okDup2X2IntsOverLong(int x);

    @Return @Ensure("is23123")
    @Code("long 3, int 2, int 1, dup2_x2, invokestatic digits (IIJII)I, ireturn")
    static native int badDup2X2IntsOverLong(int x);

    @Return @Ensure("is212")
    @Code("long 1, long 2, dup2_x2, invokestatic digits (JJJ)I, ireturn")
    static native int okDup2X2LongOverLong(int x);

    @Return @Ensure("is212")
    @Code("long 1, long 2, dup2, invokestatic digits (JJJ)I, ireturn")
    static native int badDup2X2LongOverLong(int x);

    @Predicate static boolean same(int x, int result) { return result == x; }

    @Return @Ensure("same")
    @Code("iload 0, iinc 0 1, iload 0, swap, istore 1, pop, iload 1, ireturn")
    static native int okLoadedBeforeWrite(int x);

    // Always breaks: it takes the later value.
    @Return @Ensure("same")
    @Code("iload 0, iinc 0 1, iload 0, istore 1, pop, iload 1, ireturn")
    static native int badLoadedBeforeWrite(int x);
}
