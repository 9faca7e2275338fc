package oracle.run;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/**
 * A method of a class from a {@link Loader}, with its inputs. For a constructor, the receiver is a blank instance that
 * stands for the new object on entry, and the result is the new object.
 */
public record Call(Executable method, Object receiver, Object[] arguments) {
    private static final PrintStream SILENCE = new PrintStream(OutputStream.nullOutputStream());

    /** {@code writes} are those to locations that existed on entry. */
    public record Ending(Object result, Throwable thrown, List<Location> writes) {}

    /** Starts a trial: from here on, {@code old} means the present state. */
    public Heap enter() {
        Heap entry = new Heap(this);
        Probe.reset(entry);
        return entry;
    }

    /** Runs the method, after {@link #enter}. */
    public Ending run() {
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(SILENCE);
        System.setErr(SILENCE);
        Object result = null;
        Throwable thrown = null;
        try {
            result = Members.invoke(method, receiver, arguments);
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        if (thrown instanceof VirtualMachineError || thrown instanceof NoClassDefFoundError || !Probe.isConclusive()) {
            throw new Undecided();
        }
        return new Ending(result, thrown, Probe.writes());
    }

    boolean constructs() {
        return method instanceof Constructor;
    }

    public Class<?> resultType() {
        return method instanceof Method named ? named.getReturnType() : void.class;
    }

    /** The index of the parameter, or -1. */
    public int parameter(String name) {
        for (int i = 0; i < arguments.length; i++) {
            if (method.getParameters()[i].getName().equals(name) || name.equals("arg" + i)) {
                return i;
            }
        }
        return -1;
    }
}
