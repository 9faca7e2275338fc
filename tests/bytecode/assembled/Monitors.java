package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;

/** An unbalanced monitor makes the JVM throw IllegalMonitorStateException, which is not modelled. */
public class Monitors {
    @Predicate static boolean same(int x, int result) { return result == x; }

    @Return @Ensure("same")
    @Code("""
        new java/lang/Object, dup, invokespecial java/lang/Object.<init> ()V, astore 1
        aload 1, monitorenter, aload 1, monitorexit, iload 0, ireturn""")
    static native int okBalanced(int x);

    // Always breaks.
    // verdict: Monitors.badNeverEntered unsupported
    @Return @Ensure("same")
    @Code("""
        new java/lang/Object, dup, invokespecial java/lang/Object.<init> ()V, astore 1
        aload 1, monitorexit, iload 0, ireturn""")
    static native int badNeverEntered(int x);

    // Always breaks.
    // verdict: Monitors.badNeverLeft unsupported
    @Return @Ensure("same")
    @Code("""
        new java/lang/Object, dup, invokespecial java/lang/Object.<init> ()V, astore 1
        aload 1, monitorenter, iload 0, ireturn""")
    static native int badNeverLeft(int x);

    // Breaks for x = 0.
    // verdict: Monitors.badLeftOnOnePath unsupported
    @Return @Ensure("same")
    @Code("""
        new java/lang/Object, dup, invokespecial java/lang/Object.<init> ()V, astore 1
        aload 1, monitorenter, iload 0, ifeq done, aload 1, monitorexit
        done: iload 0, ireturn""")
    static native int badLeftOnOnePath(int x);

    // Always breaks.
    // verdict: Monitors.badAnotherObject unsupported
    @Return @Ensure("same")
    @Code("""
        new java/lang/Object, dup, invokespecial java/lang/Object.<init> ()V, astore 1
        aload 1, monitorenter
        new java/lang/Object, dup, invokespecial java/lang/Object.<init> ()V, astore 1
        aload 1, monitorexit, iload 0, ireturn""")
    static native int badAnotherObject(int x);

    // Always breaks, with a NullPointerException.
    @Return @Ensure("same")
    @Code("aconst_null, astore 1, aload 1, monitorenter, aload 1, monitorexit, iload 0, ireturn")
    static native int badNull(int x);
}
