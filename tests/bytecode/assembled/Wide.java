package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;
import assembler.Version;
import org.objectweb.asm.Opcodes;

/** The wide forms of loads, stores, `iinc`, `ret` and jumps. */
@Version(Opcodes.V1_4)
public class Wide {
    @Predicate static boolean plusThousand(int x, int result) { return result == x + 1000; }

    @Return @Ensure("plusThousand")
    @Code("iload 0, istore 300, int 5, istore 44, iinc 300 1000, iload 300, ireturn")
    static native int okLocals(int x);

    // Breaks for x = 0: 44 is the low byte of 300.
    @Return @Ensure("plusThousand")
    @Code("iload 0, istore 300, int 5, istore 44, iinc 300 1000, iload 44, ireturn")
    static native int badLocals(int x);

    @Return @Ensure("plusThousand")
    @Code("iinc 0 -31000, iinc 0 32000, iload 0, ireturn")
    static native int okNegativeIncrement(int x);

    // Always breaks.
    @Return @Ensure("plusThousand")
    @Code("iinc 0 31000, iinc 0 32000, iload 0, ireturn")
    static native int badNegativeIncrement(int x);

    @Return @Ensure("plusThousand")
    @Code("iload 0, i2l, lstore 255, long 1000, lload 255, ladd, l2i, ireturn")
    static native int okLongLocal(int x);

    // Breaks for x = 1.
    @Return @Ensure("plusThousand")
    @Code("iload 0, i2l, lstore 255, long 1000, lload 255, lsub, l2i, ireturn")
    static native int badLongLocal(int x);

    @Return @Ensure("plusThousand")
    @Code("""
        jsr_w add, goto_w done
        add: astore 400, iinc 0 1000, ret 400
        done: iload 0, ireturn""")
    static native int okJumps(int x);

    // Always breaks.
    @Return @Ensure("plusThousand")
    @Code("""
        jsr_w add, jsr_w add, goto_w done
        add: astore 400, iinc 0 1000, ret 400
        done: iload 0, ireturn""")
    static native int badJumps(int x);
}
