package byteback.specs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

/** Big numbers, with the edges of {@code long} and of each count of digits among them. */
final class NumberSamples implements Source {
    @Override
    public Object sample(Class<?> type, Samples samples) {
        if (type == BigInteger.class) {
            return whole(samples);
        }
        if (type == BigDecimal.class) {
            // Arithmetic at these extreme scales is refused at once.
            int scale = (int) (samples.random.nextInt(16) == 0 ? samples.pick(Integer.MIN_VALUE, Integer.MAX_VALUE, 30,
                -30)
                : samples.pick(0, 0, 2, 2, samples.random.nextInt(10) - 3));
            return new BigDecimal(whole(samples), scale);
        }
        if (type == MathContext.class) {
            return new MathContext((int) samples.pick(0, 1, 2, 3, 7, 16, 34), (RoundingMode) sample(RoundingMode.class,
                samples));
        }
        return type == RoundingMode.class ? samples.pick((Object[]) RoundingMode.values()) : null;
    }

    @Override
    public Object argument(Stub stub, Class<?> type, Samples samples) {
        return type == String.class && stub.toString().startsWith("java.math.") && samples.random.nextBoolean()
            ? samples.pick("0", "-0.0", "0.30", "007", "1.", ".5", "+1", "1e3", "1e9999999999", "-", "1.2.3",
                "999999999999999999", "-99999999999999999.9", "9999999999999999999")
            : null;
    }

    private static BigInteger whole(Samples samples) {
        Random random = samples.random;
        BigInteger nearby = BigInteger.valueOf(random.nextInt(3) - 1);
        BigInteger magnitude = (BigInteger) samples.pick(BigInteger.valueOf(random.nextInt(4)),
            BigInteger.valueOf(5L * random.nextInt(60)), BigInteger.TEN.pow(random.nextInt(21)).add(nearby),
            BigInteger.ONE.shiftLeft(random.nextBoolean() ? 31 : 63).add(nearby), new BigInteger(random.nextInt(80),
                random));
        return random.nextInt(3) == 0 ? magnitude.negate() : magnitude;
    }
}
