package assembled;

import static byteback.annotations.Contract.*;

import assembler.Code;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** An unknown bootstrap method and a dynamic constant run code that may write, throw and give anything. */
public class Bootstraps {
    static int count;

    static int bump(int x) {
        count++;
        return 12 / x;
    }

    static CallSite link(MethodHandles.Lookup lookup, String name, MethodType type) throws ReflectiveOperationException {
        return new ConstantCallSite(lookup.findStatic(Bootstraps.class, "bump", type));
    }

    static int compute(MethodHandles.Lookup lookup, String name, Class<?> type) {
        return ++count;
    }

    @Predicate static boolean same(int x, int result) { return result == x; }

    @Return @Ensure("same")
    @Code("""
        try start end caught
        start: iload 0, invokedynamic link (I)I
        end: pop, iload 0, ireturn
        caught: pop, iload 0, ireturn""")
    static native int okCall(int x);

    // Breaks for x = 1.
    @Return @Ensure("same")
    @Code("""
        try start end caught
        start: iload 0, invokedynamic link (I)I
        end: ireturn
        caught: pop, iload 0, ireturn""")
    static native int badCall(int x);

    // Breaks for x = 0.
    @Return @Ensure("same")
    @Code("iload 0, invokedynamic link (I)I, pop, iload 0, ireturn")
    static native int badCallThrows(int x);

    // Breaks for x = 1.
    @Return @Ensure("same")
    @Code("""
        try start end caught
        iload 0, putstatic count I
        start: iload 0, invokedynamic link (I)I
        end: pop, getstatic count I, ireturn
        caught: pop, iload 0, ireturn""")
    static native int badCallWrites(int x);

    @Return @Ensure("same")
    @Code("""
        try start end caught
        start: dynamic compute I
        end: pop, iload 0, ireturn
        caught: pop, iload 0, ireturn""")
    static native int okConstant(int x);

    // Breaks for all but one x.
    @Return @Ensure("same")
    @Code("""
        try start end caught
        start: dynamic compute I
        end: ireturn
        caught: pop, iload 0, ireturn""")
    static native int badConstant(int x);

    static long computeLater(MethodHandles.Lookup lookup, String name, Class<?> type) {
        return ++count;
    }

    // Breaks the first time that it runs.
    @Return @Ensure("same")
    @Code("""
        try start end caught
        iload 0, putstatic count I
        start: dynamic computeLater J
        end: pop2, getstatic count I, ireturn
        caught: pop, iload 0, ireturn""")
    static native int badConstantWrites(int x);
}
