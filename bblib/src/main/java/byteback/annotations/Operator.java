package byteback.annotations;

/** Logical operators and comparisons as methods. Specifications may use these or the language's own, and mix them. */
public final class Operator {
    private Operator() {}

    /** Negation. */
    public static boolean not(boolean a) {
        return !a;
    }

    /** Conjunction. */
    public static boolean and(boolean a, boolean b) {
        return a && b;
    }

    /** Disjunction. */
    public static boolean or(boolean a, boolean b) {
        return a || b;
    }

    /** Implication: true unless {@code a} holds and {@code b} does not. */
    public static boolean implies(boolean a, boolean b) {
        return !a || b;
    }

    /** Equivalence. */
    public static boolean iff(boolean a, boolean b) {
        return a == b;
    }

    /** Whether the exception that a postcondition is given stands for a normal exit. */
    public static boolean isVoid(Throwable thrown) {
        return thrown == null;
    }

    /** The same, for an exception that is held as an {@code Object}. Of any other value, whether it is {@code null}. */
    public static boolean isVoid(Object thrown) {
        return thrown == null;
    }

    /** Whether the values are the same. Unlike with {@code ==}, NaN is itself and the two zeros differ. */
    public static boolean identical(float a, float b) {
        return Float.compare(a, b) == 0;
    }

    /** Whether the values are the same. Unlike with {@code ==}, NaN is itself and the two zeros differ. */
    public static boolean identical(double a, double b) {
        return Double.compare(a, b) == 0;
    }

    /** {@code a == b}. */
    public static boolean eq(boolean a, boolean b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(byte a, byte b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(short a, short b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(char a, char b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(int a, int b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(long a, long b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(float a, float b) {
        return a == b;
    }

    /** {@code a == b}. */
    public static boolean eq(double a, double b) {
        return a == b;
    }

    /** {@code a == b}, which compares identities. */
    public static boolean eq(Object a, Object b) {
        return a == b;
    }

    /** {@code a != b}. */
    public static boolean neq(boolean a, boolean b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(byte a, byte b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(short a, short b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(char a, char b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(int a, int b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(long a, long b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(float a, float b) {
        return a != b;
    }

    /** {@code a != b}. */
    public static boolean neq(double a, double b) {
        return a != b;
    }

    /** {@code a != b}, which compares identities. */
    public static boolean neq(Object a, Object b) {
        return a != b;
    }

    /** {@code a < b}. */
    public static boolean lt(byte a, byte b) {
        return a < b;
    }

    /** {@code a < b}. */
    public static boolean lt(short a, short b) {
        return a < b;
    }

    /** {@code a < b}. */
    public static boolean lt(char a, char b) {
        return a < b;
    }

    /** {@code a < b}. */
    public static boolean lt(int a, int b) {
        return a < b;
    }

    /** {@code a < b}. */
    public static boolean lt(long a, long b) {
        return a < b;
    }

    /** {@code a < b}. */
    public static boolean lt(float a, float b) {
        return a < b;
    }

    /** {@code a < b}. */
    public static boolean lt(double a, double b) {
        return a < b;
    }

    /** {@code a <= b}. */
    public static boolean lte(byte a, byte b) {
        return a <= b;
    }

    /** {@code a <= b}. */
    public static boolean lte(short a, short b) {
        return a <= b;
    }

    /** {@code a <= b}. */
    public static boolean lte(char a, char b) {
        return a <= b;
    }

    /** {@code a <= b}. */
    public static boolean lte(int a, int b) {
        return a <= b;
    }

    /** {@code a <= b}. */
    public static boolean lte(long a, long b) {
        return a <= b;
    }

    /** {@code a <= b}. */
    public static boolean lte(float a, float b) {
        return a <= b;
    }

    /** {@code a <= b}. */
    public static boolean lte(double a, double b) {
        return a <= b;
    }

    /** {@code a > b}. */
    public static boolean gt(byte a, byte b) {
        return a > b;
    }

    /** {@code a > b}. */
    public static boolean gt(short a, short b) {
        return a > b;
    }

    /** {@code a > b}. */
    public static boolean gt(char a, char b) {
        return a > b;
    }

    /** {@code a > b}. */
    public static boolean gt(int a, int b) {
        return a > b;
    }

    /** {@code a > b}. */
    public static boolean gt(long a, long b) {
        return a > b;
    }

    /** {@code a > b}. */
    public static boolean gt(float a, float b) {
        return a > b;
    }

    /** {@code a > b}. */
    public static boolean gt(double a, double b) {
        return a > b;
    }

    /** {@code a >= b}. */
    public static boolean gte(byte a, byte b) {
        return a >= b;
    }

    /** {@code a >= b}. */
    public static boolean gte(short a, short b) {
        return a >= b;
    }

    /** {@code a >= b}. */
    public static boolean gte(char a, char b) {
        return a >= b;
    }

    /** {@code a >= b}. */
    public static boolean gte(int a, int b) {
        return a >= b;
    }

    /** {@code a >= b}. */
    public static boolean gte(long a, long b) {
        return a >= b;
    }

    /** {@code a >= b}. */
    public static boolean gte(float a, float b) {
        return a >= b;
    }

    /** {@code a >= b}. */
    public static boolean gte(double a, double b) {
        return a >= b;
    }
}
