package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;

/** The JVM does not narrow arguments, so a `byte` parameter may hold any `int`. */
public class Arguments {
    @Predicate static boolean small(int x, int result) { return -128 <= result && result <= 127; }
    @Predicate static boolean small(byte value, int result) { return -128 <= result && result <= 127; }

    @Return @Ensure("small")
    static int widen(byte value) {
        return value;
    }

    @Return @Ensure("small")
    @Code("iload 0, i2b, invokestatic widen (B)I, ireturn")
    static native int okByte(int x);

    // Breaks for x = 128.
    // verdict: Arguments.badByte unsupported
    @Return @Ensure("small")
    @Code("iload 0, invokestatic widen (B)I, ireturn")
    static native int badByte(int x);

    // Always breaks.
    // verdict: Arguments.badConstant unsupported
    @Return @Ensure("small")
    @Code("int 300, invokestatic widen (B)I, ireturn")
    static native int badConstant(int x);

    // Breaks for x = 0.
    // verdict: Arguments.badJoined unsupported
    @Return @Ensure("small")
    @Code("""
        iload 0, ifeq large, int 1, goto call
        large: int 300
        call: invokestatic widen (B)I, ireturn""")
    static native int badJoined(int x);

    @Predicate static boolean bit(int x, int result) { return result == 0 || result == 1; }
    @Predicate static boolean bit(boolean value, int result) { return result == 0 || result == 1; }

    @Return @Ensure("bit")
    @Code("iload 0, ireturn")
    static native int number(boolean value);

    @Return @Ensure("bit")
    @Code("int 1, invokestatic number (Z)I, ireturn")
    static native int okBoolean(int x);

    // Breaks for x = 2.
    // verdict: Arguments.badBoolean unsupported
    @Return @Ensure("bit")
    @Code("iload 0, i2b, invokestatic number (Z)I, ireturn")
    static native int badBoolean(int x);
}
