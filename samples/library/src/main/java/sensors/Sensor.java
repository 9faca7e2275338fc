package sensors;

import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;

/** A simulated humidity sensor whose battery lasts for a number of readings. Its contracts travel in its jar. */
public final class Sensor implements AutoCloseable {

    private boolean open = true;
    private int charge;

    @Return
    @Ensure("startsOpen")
    public Sensor(int charge) {
        this.charge = charge;
    }

    @Pure
    public boolean isOpen() {
        return open;
    }

    @Return(when = "isReady")
    @Raise(exception = NoSuchElementException.class, when = "isFlat")
    @Raise(exception = IllegalStateException.class, when = "isClosed")
    @Ensure("staysAsItWas")
    @Ensure("isPercentage")
    public int read() {
        if (!open) {
            throw new IllegalStateException("the sensor is closed");
        }
        if (charge <= 0) {
            throw new NoSuchElementException("the battery is flat");
        }
        charge--;
        return charge % 101;
    }

    @Return
    @Ensure("isClosed")
    @Override
    public void close() {
        open = false;
    }

    @Predicate
    boolean startsOpen(int charge) {
        return open;
    }

    @Predicate
    boolean isReady() {
        return open && charge > 0;
    }

    @Predicate
    boolean isFlat() {
        return open && charge <= 0;
    }

    @Predicate
    boolean isClosed() {
        return !open;
    }

    @Predicate
    boolean staysAsItWas() {
        return open == old(open);
    }

    @Predicate
    boolean isPercentage(int result, Throwable thrown) {
        return !isVoid(thrown) || 0 <= result && result <= 100;
    }
}
