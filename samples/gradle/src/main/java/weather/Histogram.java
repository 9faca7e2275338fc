package weather;

import static byteback.annotations.Contract.invariant;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;
import sensors.Sensor;

public final class Histogram {

    private Histogram() {}

    /** Drains the sensor, and counts its readings in steps of ten per cent. */
    @Require("isOpen")
    @Return
    @Ensure("isClosed")
    public static int[] of(Sensor sensor) {
        int[] buckets = new int[11];
        try (sensor) {
            while (true) {
                invariant(sensor.isOpen());
                buckets[sensor.read() / 10]++;
            }
        } catch (NoSuchElementException flatBattery) {
            return buckets;
        }
    }

    @Predicate
    static boolean isOpen(Sensor sensor) {
        return sensor != null && sensor.isOpen();
    }

    @Predicate
    static boolean isClosed(Sensor sensor) {
        return !sensor.isOpen();
    }
}
