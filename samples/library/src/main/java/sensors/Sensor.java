package sensors;

import static byteback.Spec.*;

import java.util.NoSuchElementException;

/** A simulated humidity sensor whose battery lasts for a number of readings. Its contracts travel in its jar. */
public final class Sensor implements AutoCloseable {

    private boolean open = true;
    private int charge;

    public Sensor(int charge) {
        ensures(() -> open);
        this.charge = charge;
    }

    public boolean isOpen() {
        return open;
    }

    public int read() {
        raises(IllegalStateException.class, !open);
        raises(NoSuchElementException.class, open && charge <= 0);
        modifies(charge);
        ensures((int percent) -> 0 <= percent && percent <= 100);
        if (!open) {
            throw new IllegalStateException("the sensor is closed");
        }
        if (charge <= 0) {
            throw new NoSuchElementException("the battery is flat");
        }
        charge--;
        return charge % 101;
    }

    @Override
    public void close() {
        ensures(() -> !open);
        open = false;
    }
}
