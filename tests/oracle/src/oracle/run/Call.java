package oracle.run;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/** A method of a class from a {@link Loader}, with its inputs. */
public record Call(Method method, Object receiver, Object[] arguments) {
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
            method.setAccessible(true);
            result = method.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        if (thrown instanceof VirtualMachineError || !Probe.isConclusive()) {
            throw new Undecided();
        }
        return new Ending(result, thrown, Probe.writes());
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
