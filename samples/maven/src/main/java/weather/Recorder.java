package weather;

import static byteback.annotations.Contract.invariant;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;
import sensors.Sensor;

public final class Recorder {

    private Recorder() {}

    /** Takes readings until the log is full or the battery is flat, and returns their number. */
    @Require("isReady")
    @Return
    @Ensure("closesSensor")
    @Ensure("fitsInLog")
    public static int record(Sensor sensor, int[] log) {
        int count = 0;
        try (sensor) {
            while (count < log.length) {
                invariant(sensor.isOpen() && 0 <= count && count <= log.length);
                log[count] = sensor.read();
                count++;
            }
        } catch (NoSuchElementException flatBattery) {
            // What was read so far stands.
        }
        return count;
    }

    @Predicate
    static boolean isReady(Sensor sensor, int[] log) {
        return sensor != null && sensor.isOpen() && log != null;
    }

    @Predicate
    static boolean closesSensor(Sensor sensor, int[] log) {
        return !sensor.isOpen();
    }

    @Predicate
    static boolean fitsInLog(Sensor sensor, int[] log, int count) {
        return 0 <= count && count <= log.length;
    }
}
