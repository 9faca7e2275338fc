// flags: --java-asserts
package inference;

/** What recursive callees without contracts give, throw and write. Each bad method fails on a JVM under -ea. */
public class Recursions {
    static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
    static int add(int m, int n) { return n == 0 ? m : n > 0 ? add(m + 1, n - 1) : add(m - 1, n + 1); }
    static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
    static int depth(int n) { return n <= 0 ? 0 : 1 + depth(n - 1); }
    static boolean isEven(int n) { return n == 0 || isOdd(n - 1); }
    static boolean isOdd(int n) { return n != 0 && isEven(n - 1); }
    static int ping(int n) { return n <= 0 ? 1 : pong(n - 1); }
    static int pong(int n) { return n <= 0 ? 2 : ping(n - 1); }
    static int find(int[] a, int x, int from) { return from >= a.length ? -1 : a[from] == x ? from : find(a, x, from + 1); }
    static int sum(int[] a, int from) { return from == a.length ? 0 : a[from] + sum(a, from + 1); }

    static int search(int[] a, int x, int low, int high) {
        if (low > high) return -1;
        int middle = low + (high - low) / 2;
        return a[middle] == x ? middle : a[middle] < x ? search(a, x, middle + 1, high) : search(a, x, low, middle - 1);
    }

    static void okFibonacci() { assert fibonacci(9) == 34; }
    static void badFibonacci() { assert fibonacci(9) == 21; }
    static void okAdd(int m, int n) { assert add(m, n) == m + n; }
    static void okGcd(int a, int b) { if (a > 0 && b >= 0) assert gcd(a, b) > 0; }
    // a = 0, b = 0.
    static void badGcd(int a, int b) { if (a >= 0 && b >= 0) assert gcd(a, b) > 0; }
    static void okDepth(int n) { if (n >= 0) assert depth(n) == n; }
    // n = 20.
    static void badDepth(int n) { assert depth(n) != 20; }
    static void okMutualConstant() { assert isEven(6) && isOdd(7); }
    static void okMutual(int n) { assert ping(n) > 0 && ping(n) <= 2; }
    // n = 5.
    static void badMutual(int n) { if (n > 3) assert ping(n) == 1; }
    static void okFind(int[] a, int x) { assert find(a, x, 0) < a.length; }
    static void okSmallArray() { assert sum(new int[] {1, 2, 3}, 0) == 6; }

    static void okSearchReturns(int[] a, int x) {
        if (a == null) return;
        try { assert search(a, x, 0, a.length - 1) < a.length; } catch (RuntimeException e) { assert false; }
    }

    // a = {0, 0, 0, 0}, x = 1.
    static void badSearchReturns(int[] a, int x) {
        if (a == null || a.length < 4) return;
        try { search(a, x, 0, a.length); } catch (RuntimeException e) { assert false; }
    }

    static int parse(int[] tokens, int at) {
        if (at >= tokens.length) throw new IllegalStateException();
        return tokens[at] == 0 ? at : parse(tokens, at + 1);
    }

    static void okThrowsOnlyThat(int[] tokens) {
        if (tokens == null) return;
        try { parse(tokens, 0); } catch (IllegalStateException e) { return; } catch (Throwable e) { assert false; }
    }

    // tokens = {1, 1, 1}.
    static void badThrowsOnlyThat(int[] tokens) {
        if (tokens == null || tokens.length < 3) return;
        try { parse(tokens, 0); } catch (IllegalArgumentException e) { return; } catch (Throwable e) { assert false; }
    }

    static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
    static void okSmall(int n) { if (n <= 5) assert factorial(n) <= 120; }
    // n = 6.
    static void badSmall(int n) { if (n <= 6) assert factorial(n) <= 120; }

    private int ticks;

    void tick(int n) { if (n > 0) { ticks++; tick(n - 1); } }

    static void okTicks(int n) {
        Recursions clock = new Recursions();
        if (n >= 0) { clock.tick(n); assert clock.ticks == n; }
    }

    // Only a deep call finds the field changed.
    int afterTicks(int n) { if (n <= 0) return ticks; ticks++; return afterTicks(n - 1); }

    // n = 5.
    static void badTicksSeenDeepDown(int n) { assert new Recursions().afterTicks(n) < 4; }

    static void clear(int[] cells, int from) { if (from < cells.length) { cells[from] = 0; clear(cells, from + 1); } }

    // n = 5.
    static void badWriteDeepDown(int n) {
        if (n < 5) return;
        int[] cells = new int[n];
        cells[4] = 1;
        clear(cells, 0);
        assert cells[4] == 1;
    }

    interface Shape { int corners(); }
    static final class Triangle implements Shape { public int corners() { return 3; } }
    static final class Square implements Shape { public int corners() { return 4; } }

    static void okEither(boolean flat) {
        Shape shape = flat ? new Triangle() : new Square();
        assert shape.corners() >= 3;
    }

    static void okEach() {
        int corners = 0;
        for (Shape shape : new Shape[] {new Triangle(), new Square()}) corners += shape.corners();
        assert corners == 7;
    }

    // shape = () -> 0.
    static void badAnyShape(Shape shape) { assert shape.corners() >= 3; }
}
