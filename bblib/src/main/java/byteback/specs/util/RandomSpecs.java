package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Deviant;
import byteback.specs.Facts.Interwoven;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.UnlessExtended;
import byteback.specs.lang.Results;
import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** Nothing can observe a generator's state, so drawing a number counts as no write. */
final class RandomSpecs {
    private RandomSpecs() {}

    /** A SecureRandom draws from its provider, and what {@code Random.from} gives from any generator. */
    @Attach(Random.class)
    @Interwoven
    @UnlessExtended(SecureRandomSpi.class)
    @Deviant(value = "java.util.Random$RandomWrapper", madeBy = "from", giving = "java.util.Random")
    abstract static class RandomSpec {
        @Return @Modifies({}) abstract int nextInt();
        @Return @Modifies({}) abstract long nextLong();
        @Return @Modifies({}) abstract boolean nextBoolean();
        @Return @Modifies({}) abstract double nextGaussian();

        @Return(when = "positive") @Modifies({}) @Ensure("below")
        @Raise(exception = IllegalArgumentException.class, when = "notPositive")
        abstract int nextInt(int bound);
        @Predicate static boolean positive(int bound) { return bound > 0; }
        @Predicate static boolean notPositive(int bound) { return bound <= 0; }
        @Predicate static boolean below(int bound, int result) { return between(0, bound, result); }

        @Return(when = "ordered") @Modifies({}) @Ensure("between") abstract int nextInt(int origin, int bound);
        @Predicate static boolean ordered(int origin, int bound) { return origin < bound; }
        @Predicate static boolean between(int origin, int bound, int result) {
            return implies(origin < bound, origin <= result & result < bound);
        }

        @Return(when = "positive") @Modifies({}) @Ensure("below") abstract long nextLong(long bound);
        @Predicate static boolean positive(long bound) { return bound > 0; }
        @Predicate static boolean below(long bound, long result) { return between(0, bound, result); }

        @Return(when = "ordered") @Modifies({}) @Ensure("between") abstract long nextLong(long origin, long bound);
        @Predicate static boolean ordered(long origin, long bound) { return origin < bound; }
        @Predicate static boolean between(long origin, long bound, long result) {
            return implies(origin < bound, origin <= result & result < bound);
        }

        @Return @Modifies({}) @Ensure("fraction") abstract double nextDouble();
        @Predicate static boolean fraction(double result) { return 0 <= result & result < 1; }

        @Return @Modifies({}) @Ensure("fraction") abstract float nextFloat();
        @Predicate static boolean fraction(float result) { return 0 <= result & result < 1; }

        @Keeps(ELEMENTS) @Return(when = "given") @Modifies("arg0[*]") abstract void nextBytes(byte[] bytes);
        @Predicate static boolean given(byte[] bytes) { return bytes != null; }
    }

    /** The constructors call {@code setSeed} of a subclass. */
    @Attach(Random.class)
    @UnlessExtended(Random.class)
    abstract static class SeedingSpec {
        @Return @Modifies({}) SeedingSpec() {}
        @Return @Modifies({}) SeedingSpec(long seed) {}
    }

    @Attach(SecureRandom.class)
    @UnlessExtended({Random.class, SecureRandomSpi.class})
    abstract static class SecureRandomSpec {
        @Return @Modifies({}) SecureRandomSpec() {}
    }

    @Attach(ThreadLocalRandom.class)
    abstract static class ThreadLocalRandomSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native ThreadLocalRandom current();
    }

    @Attach(UUID.class)
    abstract static class UuidSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native UUID randomUUID();

        @Modifies({}) @Ensure("present") @Ensure("malformed") static native UUID fromString(String text);
        @Predicate static boolean malformed(String text, Throwable thrown) {
            return text == null | isVoid(thrown) | thrown instanceof IllegalArgumentException;
        }

        @Keeps(ELEMENTS) @Return(when = "given") @Modifies({}) @Ensure("present")
        static native UUID nameUUIDFromBytes(byte[] name);

        @Return @Modifies({}) @Ensure("made") UuidSpec(long high, long low) {}
        @Predicate boolean made(long high, long low) {
            UUID id = (UUID) (Object) this;
            return id.getMostSignificantBits() == high & id.getLeastSignificantBits() == low;
        }

        @Pure @Reads({}) @Return abstract long getMostSignificantBits();
        @Pure @Reads({}) @Return abstract long getLeastSignificantBits();
        @Pure @Reads({}) @Return abstract int version();
        @Pure @Reads({}) @Return(when = "given") abstract int compareTo(UUID other);

        @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality")
        public abstract boolean equals(Object other);
        @Predicate boolean equality(Object other, boolean result) {
            UUID id = (UUID) other;
            return result == (other instanceof UUID & made(id.getMostSignificantBits(), id.getLeastSignificantBits()));
        }

        @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();

        @Override @Return @Modifies({}) @Ensure("spelt") public abstract String toString();
        @Predicate static boolean spelt(String result) { return result != null && result.length() == 36; }
    }
}
