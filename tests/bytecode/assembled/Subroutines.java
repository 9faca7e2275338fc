package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;
import assembler.Version;
import org.objectweb.asm.Opcodes;

/** `jsr` and `ret`, in a class file of Java 1.1. */
@Version(Opcodes.V1_1)
public class Subroutines {
    @Predicate static boolean plusEleven(int x, int result) { return result == x + 11; }

    @Return @Ensure("plusEleven")
    @Code("""
        jsr add, iinc 0 1, jsr add, iload 0, ireturn
        add: astore 1, iinc 0 5, ret 1""")
    static native int okCalledTwice(int x);

    // Always breaks: one call is missing.
    @Return @Ensure("plusEleven")
    @Code("""
        jsr add, iinc 0 1, iload 0, ireturn
        add: astore 1, iinc 0 5, ret 1""")
    static native int badCalledTwice(int x);

    @Return @Ensure("plusEleven")
    @Code("""
        jsr outer, iinc 0 3, iload 0, ireturn
        outer: astore 1, jsr inner, iinc 0 2, jsr inner, ret 1
        inner: astore 2, iinc 0 3, ret 2""")
    static native int okNested(int x);

    // Always breaks.
    @Return @Ensure("plusEleven")
    @Code("""
        jsr outer, iinc 0 3, iload 0, ireturn
        outer: astore 1, jsr inner, iinc 0 2, jsr inner, ret 1
        inner: astore 2, iinc 0 4, ret 2""")
    static native int badNested(int x);

    @Return @Ensure("plusEleven")
    @Code("""
        jsr outer, iinc 0 1, iload 0, ireturn
        outer: astore 1, jsr inner, iinc 0 100, ret 1
        inner: astore 2, iinc 0 10, ret 1""")
    static native int okReturnsFromOuter(int x);

    // Always breaks: the rest of the outer subroutine runs.
    @Return @Ensure("plusEleven")
    @Code("""
        jsr outer, iinc 0 1, iload 0, ireturn
        outer: astore 1, jsr inner, iinc 0 100, ret 1
        inner: astore 2, iinc 0 10, ret 2""")
    static native int badReturnsFromOuter(int x);

    @Return @Ensure("plusEleven")
    @Code("""
        iload 0, ifeq other, int 6, istore 2, jsr add, iload 0, iload 2, iadd, ireturn
        other: long 6, lstore 2, jsr add, iload 0, lload 2, l2i, iadd, ireturn
        add: astore 1, iinc 0 5, ret 1""")
    static native int okKeepsCallersLocals(int x);

    // Breaks for x = 0.
    @Return @Ensure("plusEleven")
    @Code("""
        iload 0, ifeq other, int 6, istore 2, jsr add, iload 0, iload 2, iadd, ireturn
        other: long 7, lstore 2, jsr add, iload 0, lload 2, l2i, iadd, ireturn
        add: astore 1, iinc 0 5, ret 1""")
    static native int badKeepsCallersLocals(int x);

    @Predicate static boolean quotient(int x, int result) { return result == (x == 0 ? -1 : 12 / x); }

    @Return @Ensure("quotient")
    @Code("""
        try start end caught java/lang/ArithmeticException
        start: jsr divide, iload 0, ireturn
        divide: astore 1, int 12, iload 0, idiv, istore 0, ret 1
        end: caught: pop, jsr lower, iload 0, ireturn
        lower: astore 1, iinc 0 -1, ret 1""")
    static native int okLeftByException(int x);

    // Breaks for x = 0.
    @Return @Ensure("quotient")
    @Code("""
        try start end caught java/lang/NullPointerException
        start: jsr divide, iload 0, ireturn
        divide: astore 1, int 12, iload 0, idiv, istore 0, ret 1
        end: caught: pop, jsr lower, iload 0, ireturn
        lower: astore 1, iinc 0 -1, ret 1""")
    static native int badLeftByException(int x);

    @Return @Ensure("quotient")
    @Code("""
        try start end caught
        start: int 12, iload 0, idiv, istore 2
        end: jsr finally, iload 2, ireturn
        caught: astore 3, jsr finally, aload 3, athrow
        finally: astore 1, iload 0, ifne back, int -1, ireturn
        back: ret 1""")
    static native int okFinally(int x);

    // Breaks for x = 0: the exception is thrown again.
    @Return @Ensure("quotient")
    @Code("""
        try start end caught
        start: int 12, iload 0, idiv, istore 2
        end: jsr finally, iload 2, ireturn
        caught: astore 3, jsr finally, aload 3, athrow
        finally: astore 1, iload 0, ifge back, int -1, ireturn
        back: ret 1""")
    static native int badFinally(int x);

    @Predicate static boolean atLeastZero(int x, int result) { return result == (x < 0 ? 0 : x); }

    @Return @Ensure("atLeastZero")
    @Code("""
        int 0, istore 2
        head: iload 2, iload 0, if_icmpge done, jsr step, goto head
        done: iload 2, ireturn
        step: astore 1, iinc 2 1, ret 1""")
    static native int okInLoop(int x);

    // Breaks for x = 0.
    @Return @Ensure("atLeastZero")
    @Code("""
        int 0, istore 2
        head: iload 2, iload 0, if_icmpgt done, jsr step, goto head
        done: iload 2, ireturn
        step: astore 1, iinc 2 1, ret 1""")
    static native int badInLoop(int x);
}
