package byteback.specs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** The model functions of big numbers. A rank counts the smaller magnitudes among the numbers of the trial. */
final class NumberMeanings {
    private final TreeSet<BigDecimal> magnitudes = new TreeSet<>(List.of(BigDecimal.ZERO, BigDecimal.ONE));

    NumberMeanings(State state) {
        state.world.objects.stream().filter(object -> object instanceof BigDecimal || object instanceof BigInteger)
            .forEach(number -> magnitudes.add(decimal(number).abs()));
    }

    private static BigDecimal decimal(Object number) {
        return number instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) Objects.requireNonNull(number);
    }

    private BigDecimal valueOf(long rank) {
        BigDecimal magnitude = List.copyOf(magnitudes).get((int) Math.abs(rank) / 2);
        return rank < 0 ? magnitude.negate() : magnitude;
    }

    /** A number that the trial does not have gets an odd rank, which is none of theirs. */
    public long rankOf(Object number) {
        BigDecimal magnitude = decimal(number).abs();
        return decimal(number).signum() * (2L * magnitudes.headSet(magnitude).size() - (magnitudes.contains(magnitude)
            ? 0 : 1));
    }

    public long rankOfSum(long a, long b) { return rankOf(valueOf(a).add(valueOf(b))); }
    public long rankOfProduct(long a, long b) { return rankOf(valueOf(a).multiply(valueOf(b))); }
    public long rankOfRounded(long rank, int scale, RoundingMode mode) {
        return rankOf(valueOf(rank).setScale(scale, mode));
    }

    public long rankOfQuotient(long dividend, long divisor, int scale, RoundingMode mode) {
        return rankOf(valueOf(dividend).divide(valueOf(divisor), scale, mode));
    }

    public static int decimalScaleOf(Object number) { return decimal(number).scale(); }
    public static int digitsOf(Object number) { return decimal(number).precision(); }
    public static long unscaledOf(Object number) { return decimal(number).unscaledValue().longValueExact(); }
    public static boolean barelyFits(Object number) { return decimal(number).unscaledValue().bitLength() < 64; }

    public static boolean spellsDecimal(String text) {
        return text != null && text.matches("-?[0-9]+(\\.[0-9]+)?") && text.replaceAll("[-.]", "").length() <= 18;
    }

    public static long unscaledSpelt(String text) { return Long.parseLong(text.replace(".", "")); }
    public static int scaleSpelt(String text) { return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0; }

    public static int digitsAskedBy(Object context) { return ((MathContext) context).getPrecision(); }
    public static Object modeOf(Object context) { return ((MathContext) context).getRoundingMode(); }

    public static double floorOf(double value) { return whole(value, RoundingMode.FLOOR); }
    public static double ceilOf(double value) { return whole(value, RoundingMode.CEILING); }
    public static double rintOf(double value) { return whole(value, RoundingMode.HALF_EVEN); }

    private static double whole(double value, RoundingMode mode) {
        return Double.isFinite(value) ? Math.copySign(new BigDecimal(value).setScale(0, mode).doubleValue(), value)
            : value;
    }

    public static double sqrtOf(double value) {
        return value < 0 ? Double.NaN : value == 0 || !Double.isFinite(value) ? value
            : new BigDecimal(value).sqrt(new MathContext(50)).doubleValue();
    }
}
