package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;

/** Loops with two entries, handlers that cover themselves, and jumps that no compiler makes. */
public class Jumps {
    @Predicate static boolean large(int x, int result) { return result >= 10; }

    @Return @Ensure("large")
    @Code("""
        iload 0, ifeq second
        first: iinc 0 1
        second: iinc 0 2, iload 0, int 10, if_icmplt first
        iload 0, ireturn""")
    static native int okTwoEntries(int x);

    // Breaks for x = 0.
    @Return @Ensure("large")
    @Code("""
        iload 0, ifeq second
        first: iinc 0 1
        second: iinc 0 2, iload 0, int 9, if_icmplt first
        iload 0, ireturn""")
    static native int badTwoEntries(int x);

    @Predicate static boolean seven(int x, int result) { return result == 7; }

    @Return @Ensure("seven")
    @Code("""
        int 7, istore 1, int 0, istore 2, iload 0, ifeq second
        first: iinc 2 1
        second: iinc 2 1, iload 2, int 5, if_icmplt first
        iload 1, ireturn""")
    static native int okTwoEntriesKeepLocal(int x);

    // Always breaks: the loop writes the local.
    @Return @Ensure("seven")
    @Code("""
        int 7, istore 1, int 0, istore 2, iload 0, ifeq second
        first: iinc 1 1
        second: iinc 2 1, iload 2, int 5, if_icmplt first
        iload 1, ireturn""")
    static native int badTwoEntriesKeepLocal(int x);

    // Breaks for x = 0, which enters in the middle with another value.
    @Return @Ensure("seven")
    @Code("""
        int 7, istore 1, int 0, istore 2, iload 0, ifne first, int 8, istore 1, goto second
        first: iinc 2 1
        second: iinc 2 1, iload 2, int 5, if_icmplt first
        iload 1, ireturn""")
    static native int badSecondEntry(int x);

    static int count;

    @Return @Ensure("seven")
    @Code("""
        int 7, putstatic count I, int 0, istore 2, iload 0, ifeq second
        first: iinc 2 1
        second: iinc 2 1, iload 2, int 5, if_icmplt first
        getstatic count I, ireturn""")
    static native int okTwoEntriesKeepField(int x);

    // Always breaks: the loop writes the field.
    @Return @Ensure("seven")
    @Code("""
        int 7, putstatic count I, int 0, istore 2, iload 0, ifeq second
        first: iload 2, putstatic count I
        second: iinc 2 1, iload 2, int 5, if_icmplt first
        getstatic count I, ireturn""")
    static native int badTwoEntriesKeepField(int x);

    @Return @Ensure("seven")
    @Code("""
        try start end handler
        int 7, istore 1
        start: int 1, iload 0, idiv, pop, iload 1, ireturn
        handler: pop, iinc 0 1, int 1, iload 0, int 1, isub, idiv, pop
        end: iload 1, ireturn""")
    static native int okHandlerCoversItself(int x);

    // Breaks for x = 0: the handler's own exception escapes.
    @Return @Ensure("seven")
    @Code("""
        try start handler handler
        int 7, istore 1
        start: int 1, iload 0, idiv, pop, iload 1, ireturn
        handler: pop, iinc 0 1, int 1, iload 0, int 1, isub, idiv, pop
        end: iload 1, ireturn""")
    static native int badHandlerCoversItself(int x);

    // Breaks for x = 0: the handler runs twice.
    @Return @Ensure("seven")
    @Code("""
        try start end handler
        int 6, istore 1
        start: int 1, iload 0, idiv, pop, int 7, ireturn
        handler: pop, iinc 1 1, iinc 0 1, int 1, iload 0, int 1, isub, idiv, pop
        end: iload 1, ireturn""")
    static native int badSecondRound(int x);

    @Return @Ensure("seven")
    @Code("""
        try start end handler
        int 7, istore 1
        start: int 1, iload 0, idiv, pop
        end: aconst_null
        handler: pop, iload 1, ireturn""")
    static native int okFallsIntoHandler(int x);

    // Breaks for x = 1.
    @Return @Ensure("seven")
    @Code("""
        try start end handler
        int 7, istore 1
        start: int 1, iload 0, idiv, pop
        end: iinc 1 1, aconst_null
        handler: pop, iload 1, ireturn""")
    static native int badFallsIntoHandler(int x);

    @Return @Ensure("seven")
    @Code("""
        int 7, int 0, istore 1
        head: iinc 1 1, iload 1, int 3, if_icmplt head
        ireturn""")
    static native int okStackAcrossLoop(int x);

    // Always breaks: the loop changes the operand that it carries.
    @Return @Ensure("seven")
    @Code("""
        int 7, int 0, istore 1
        head: int 1, iadd, iinc 1 1, iload 1, int 3, if_icmplt head
        ireturn""")
    static native int badStackAcrossLoop(int x);

    @Return @Ensure("large")
    @Code("""
        head: iinc 0 1, iload 0, int 10, if_icmplt head
        iload 0, ireturn""")
    static native int okLoopAtEntry(int x);

    // Breaks for x = 0.
    @Return @Ensure("large")
    @Code("""
        head: iinc 0 1, iload 0, int 9, if_icmplt head
        iload 0, ireturn""")
    static native int badLoopAtEntry(int x);
}
