package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;

/** The JVM narrows an `int` that is stored in, or returned as, a smaller type. */
public class Narrowing {
    static boolean sharedFlag;
    static byte sharedByte;
    boolean flag;
    byte small;
    char letter;
    short medium;

    @Predicate static boolean same(int x, int result) { return result == x; }
    @Predicate static boolean lowBit(int x, int result) { return result == (x & 1); }
    @Predicate static boolean asByte(int x, int result) { return result == (byte) x; }
    @Predicate static boolean asChar(int x, int result) { return result == (char) x; }
    @Predicate static boolean asShort(int x, int result) { return result == (short) x; }

    @Return @Ensure("lowBit")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield flag Z, getfield flag Z, ireturn""")
    static native int okBooleanField(int x);

    // Breaks for x = 2.
    @Return @Ensure("same")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield flag Z, getfield flag Z, ireturn""")
    static native int badBooleanField(int x);

    @Return @Ensure("asByte")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield small B, getfield small B, ireturn""")
    static native int okByteField(int x);

    // Breaks for x = 128.
    @Return @Ensure("same")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield small B, getfield small B, ireturn""")
    static native int badByteField(int x);

    @Return @Ensure("asChar")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield letter C, getfield letter C, ireturn""")
    static native int okCharField(int x);

    // Breaks for x = -1.
    @Return @Ensure("same")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield letter C, getfield letter C, ireturn""")
    static native int badCharField(int x);

    @Return @Ensure("asShort")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield medium S, getfield medium S, ireturn""")
    static native int okShortField(int x);

    // Breaks for x = 40000.
    @Return @Ensure("same")
    @Code("""
        new assembled/Narrowing, dup, invokespecial <init> ()V
        dup, iload 0, putfield medium S, getfield medium S, ireturn""")
    static native int badShortField(int x);

    @Return @Ensure("lowBit")
    @Code("iload 0, putstatic sharedFlag Z, getstatic sharedFlag Z, ireturn")
    static native int okBooleanStatic(int x);

    // Breaks for x = 2.
    @Return @Ensure("same")
    @Code("iload 0, putstatic sharedFlag Z, getstatic sharedFlag Z, ireturn")
    static native int badBooleanStatic(int x);

    @Return @Ensure("asByte")
    @Code("iload 0, putstatic sharedByte B, getstatic sharedByte B, ireturn")
    static native int okByteStatic(int x);

    // Breaks for x = 128.
    @Return @Ensure("same")
    @Code("iload 0, putstatic sharedByte B, getstatic sharedByte B, ireturn")
    static native int badByteStatic(int x);

    @Return @Ensure("lowBit")
    @Code("int 1, newarray boolean, dup, int 0, iload 0, bastore, int 0, baload, ireturn")
    static native int okBooleanElement(int x);

    // Breaks for x = 2.
    @Return @Ensure("same")
    @Code("int 1, newarray boolean, dup, int 0, iload 0, bastore, int 0, baload, ireturn")
    static native int badBooleanElement(int x);

    @Return @Ensure("asByte")
    @Code("int 1, newarray byte, dup, int 0, iload 0, bastore, int 0, baload, ireturn")
    static native int okByteElement(int x);

    // Breaks for x = 128.
    @Return @Ensure("same")
    @Code("int 1, newarray byte, dup, int 0, iload 0, bastore, int 0, baload, ireturn")
    static native int badByteElement(int x);

    @Return @Ensure("asChar")
    @Code("int 1, newarray char, dup, int 0, iload 0, castore, int 0, caload, ireturn")
    static native int okCharElement(int x);

    // Breaks for x = -1.
    @Return @Ensure("same")
    @Code("int 1, newarray char, dup, int 0, iload 0, castore, int 0, caload, ireturn")
    static native int badCharElement(int x);

    @Return @Ensure("asShort")
    @Code("int 1, newarray short, dup, int 0, iload 0, sastore, int 0, saload, ireturn")
    static native int okShortElement(int x);

    // Breaks for x = 40000.
    @Return @Ensure("same")
    @Code("int 1, newarray short, dup, int 0, iload 0, sastore, int 0, saload, ireturn")
    static native int badShortElement(int x);

    @Code("iload 0, ireturn")
    static native boolean toBoolean(int x);

    @Return @Ensure("lowBit")
    @Code("iload 0, invokestatic toBoolean (I)Z, ireturn")
    static native int okBooleanResult(int x);

    // Breaks for x = 2.
    @Return @Ensure("same")
    @Code("iload 0, invokestatic toBoolean (I)Z, ireturn")
    static native int badBooleanResult(int x);

    @Code("iload 0, ireturn")
    static native byte toByte(int x);

    @Return @Ensure("asByte")
    @Code("iload 0, invokestatic toByte (I)B, ireturn")
    static native int okByteResult(int x);

    // Breaks for x = 128.
    @Return @Ensure("same")
    @Code("iload 0, invokestatic toByte (I)B, ireturn")
    static native int badByteResult(int x);

    @Code("iload 0, ireturn")
    static native char toChar(int x);

    @Return @Ensure("asChar")
    @Code("iload 0, invokestatic toChar (I)C, ireturn")
    static native int okCharResult(int x);

    // Breaks for x = -1.
    @Return @Ensure("same")
    @Code("iload 0, invokestatic toChar (I)C, ireturn")
    static native int badCharResult(int x);

    @Code("iload 0, ireturn")
    static native short toShort(int x);

    @Return @Ensure("asShort")
    @Code("iload 0, invokestatic toShort (I)S, ireturn")
    static native int okShortResult(int x);

    // Breaks for x = 40000.
    @Return @Ensure("same")
    @Code("iload 0, invokestatic toShort (I)S, ireturn")
    static native int badShortResult(int x);
}
