package weather;

import static byteback.Spec.*;

import java.util.NoSuchElementException;
import sensors.Sensor;

public final class Recorder {

    private Recorder() {}

    /** Takes readings until the log is full or the battery is flat, and returns their number. */
    public static int record(Sensor sensor, int[] log) {
        requires(sensor != null && sensor.isOpen() && log != null);
        ensures(() -> !sensor.isOpen());
        ensures((int taken) -> 0 <= taken && taken <= log.length);
        ensures((int taken) -> forall(0, taken, k -> 0 <= log[k] && log[k] <= 100));
        int count = 0;
        try (sensor) {
            while (count < log.length) {
                invariant(forall(0, count, k -> 0 <= log[k] && log[k] <= 100));
                log[count] = sensor.read();
                count++;
            }
        } catch (NoSuchElementException flatBattery) {
            // What was read so far stands.
        }
        return count;
    }
}
