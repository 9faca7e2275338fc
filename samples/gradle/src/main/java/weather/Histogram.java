package weather;

import static byteback.Spec.*;

import java.util.NoSuchElementException;
import sensors.Sensor;

public final class Histogram {

    private Histogram() {}

    /** Drains the sensor, and counts its readings in steps of ten per cent. */
    public static int[] of(Sensor sensor) {
        requires(sensor != null && sensor.isOpen());
        ensures(() -> !sensor.isOpen());
        int[] buckets = new int[11];
        try (sensor) {
            while (true) {
                buckets[sensor.read() / 10]++;
            }
        } catch (NoSuchElementException flatBattery) {
            return buckets;
        }
    }
}
