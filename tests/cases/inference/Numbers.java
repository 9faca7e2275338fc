// flags: --java-asserts
package inference;

/** Bounds, order and sums among the numbers of a loop. Each bad method fails on a JVM under -ea. */
public class Numbers {
    static void okCountDown(int n) {
        if (n < 0) return;
        int left = n, done = 0;
        while (left > 0) { left--; done++; }
        assert done == n;
    }

    // n = -1.
    static void badCountDown(int n) {
        int left = n, done = 0;
        while (left > 0) { left--; done++; }
        assert done == n;
    }

    static void okDouble(int n) {
        if (n < 0) return;
        int twice = 0;
        for (int i = 0; i < n; i++) twice += 2;
        assert twice == 2 * n;
    }

    // n = 2^30 wraps around.
    static void badDouble(int n) {
        int twice = 0;
        for (int i = 0; i < n; i++) twice += 2;
        assert twice >= 0;
    }

    static void okEvenSteps(int n) {
        if (n < 0 || n > 1000) return;
        int i = 0;
        while (i < n) i += 2;
        assert i % 2 == 0 && i <= n + 1;
    }

    static void okSplit(int[] values) {
        int even = 0, odd = 0;
        for (int value : values) if (value % 2 == 0) even++; else odd++;
        assert even + odd == values.length;
    }

    // values = {0}.
    static void badSplit(int[] values) {
        int positive = 0, negative = 0;
        for (int value : values) if (value > 0) positive++; else if (value < 0) negative++;
        assert positive + negative == values.length;
    }

    static void okTransfer(int from, int to, int[] amounts) {
        int total = from + to;
        for (int amount : amounts) { from -= amount; to += amount; }
        assert from + to == total;
    }

    static void okLongSum(int[] values) {
        long sum = 0;
        for (int value : values) if (value > 0) sum += value;
        assert sum >= 0;
    }

    // values = {MAX_VALUE, 1}.
    static void badIntSum(int[] values) {
        int sum = 0;
        for (int value : values) if (value > 0) sum += value;
        assert sum >= 0;
    }

    static void okScore(boolean[] hits) {
        if (hits.length > 1000) return;
        int score = 0;
        for (boolean hit : hits) score += hit ? 3 : 1;
        assert hits.length <= score && score <= 3 * hits.length;
    }

    static void okClamped(int[] deltas) {
        int level = 50;
        for (int delta : deltas) {
            level += delta;
            if (level > 100) level = 100;
            if (level < 0) level = 0;
        }
        assert 0 <= level && level <= 100;
    }

    static void okRing(int steps) {
        int at = 0;
        for (int i = 0; i < steps; i++) at = (at + 1) % 12;
        assert 0 <= at && at < 12;
    }

    static void okSearch(int[] sorted, int wanted) {
        int low = 0, high = sorted.length - 1;
        while (low <= high) {
            int middle = low + (high - low) / 2;
            assert 0 <= middle && middle < sorted.length;
            if (sorted[middle] == wanted) return;
            if (sorted[middle] < wanted) low = middle + 1; else high = middle - 1;
        }
        assert low == high + 1;
    }

    static void okMerge(int[] a, int[] b) {
        if (a.length > 1000 || b.length > 1000) return;
        int i = 0, j = 0, k = 0;
        while (i < a.length && j < b.length) {
            assert k < a.length + b.length;
            if (a[i] < b[j]) i++; else j++;
            k++;
        }
    }

    static void okLongestRun(int[] values) {
        int run = 0, longest = 0;
        for (int value : values) {
            run = value > 0 ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        assert 0 <= longest && longest <= values.length;
    }

    static void okProduct(int n, int price) {
        if (n < 0) return;
        int total = 0;
        for (int i = 0; i < n; i++) total += price;
        assert total == n * price;
    }

    static void okRemainder(int dividend, int divisor) {
        if (dividend < 0 || divisor <= 0) return;
        int rest = dividend;
        while (rest >= divisor) rest -= divisor;
        assert 0 <= rest && rest < divisor;
    }

    static void okGcd(int a, int b) {
        if (a <= 0 || b <= 0) return;
        while (a != b) if (a > b) a -= b; else b -= a;
        assert a > 0;
    }

    static void okDigits(int n) {
        if (n < 0) return;
        int digits = 0, rest = n;
        do { digits++; rest /= 10; } while (rest > 0);
        assert 1 <= digits && digits <= 10;
    }

    static void okNested(int rows, int columns) {
        int last = 0;
        for (int r = 0; r < rows; r++) for (int c = 0; c < columns; c++) if (r == c) last = c;
        assert last == 0 || last < rows && last < columns;
    }

    static void okFoundWithIndex(int[] values, int wanted) {
        boolean found = false;
        int at = -1;
        for (int i = 0; i < values.length && !found; i++) if (values[i] == wanted) { found = true; at = i; }
        assert !found || values[at] == wanted;
    }

    static void okSetInFirstRound(int[] values) {
        int best = -1;
        for (int i = 0; i < values.length; i++) if (best < 0 || values[i] < values[best]) best = i;
        assert values.length == 0 || best >= 0;
    }

    // values = {}.
    static void badSetInFirstRound(int[] values) {
        int best = -1;
        for (int i = 0; i < values.length; i++) if (best < 0 || values[i] < values[best]) best = i;
        assert best >= 0;
    }

    static void okNeverNull(String[] words) {
        String longest = "";
        for (String word : words) if (word != null && word.length() > longest.length()) longest = word;
        assert longest != null;
    }

    // words = {null}.
    static void badNeverNull(String[] words) {
        String last = "";
        for (String word : words) last = word;
        assert last != null;
    }

    static void okStates(char[] text) {
        int state = 0;
        for (char c : text) {
            switch (state) {
                case 0 -> state = c == '"' ? 5 : 0;
                case 5 -> state = c == '\\' ? 9 : c == '"' ? 0 : 5;
                case 9 -> state = 5;
                default -> { assert false; }
            }
        }
    }

    private int seen;
    private static int calls;

    void okField(int[] values) {
        seen = 0;
        calls = 0;
        for (int value : values) { if (value > 0) seen++; calls++; }
        assert seen <= values.length && calls == values.length;
    }

    // other == this, values = {1}.
    void badField(Numbers other, int[] values) {
        seen = 0;
        for (int value : values) { seen++; other.seen++; }
        assert seen == values.length;
    }

    static void okHundred() {
        int sum = 0;
        for (int i = 1; i <= 100; i++) sum += i;
        assert sum == 5050;
    }

    static void badHundred() {
        int sum = 0;
        for (int i = 1; i < 100; i++) sum += i;
        assert sum == 5050;
    }

    static void okSmallLimit(int n) {
        if (n > 12) return;
        int product = 1;
        for (int i = 2; i <= n; i++) product *= i;
        assert product >= 1;
    }

    // n = 17 wraps around.
    static void badSmallLimit(int n) {
        if (n > 17) return;
        int product = 1;
        for (int i = 2; i <= n; i++) product *= i;
        assert product >= 1;
    }

    static void okTank(int ticks) {
        int level = 0;
        boolean isOpen = false;
        for (int i = 0; i < ticks; i++) {
            level += isOpen ? -2 : 1;
            if (level >= 10) isOpen = true;
            if (level <= 1) isOpen = false;
        }
        assert 0 <= level && level <= 10;
    }

    static void okPowers(int x) {
        int power = 1, count = 0;
        while (power < 1000) { power *= 2; count++; }
        assert power == 1024 && count == 10;
    }

    static void okGrid() {
        int[][] grid = new int[3][3];
        for (int r = 0; r < 3; r++) for (int c = 0; c < 3; c++) grid[r][c] = r * c;
        assert grid[2][2] == 4 && grid[1][2] == 2;
    }

    static void okLiteral() {
        String word = "banana";
        int count = 0;
        for (int i = 0; i < word.length(); i++) if (word.charAt(i) == 'a') count++;
        assert count == 3;
    }

    static void okLeftEarly(int stop) {
        int sum = 0;
        for (int i = 0; i < 5; i++) { if (i == stop) break; if (i == 1) continue; sum += i; }
        assert sum == 0 || sum == 2 || sum == 5 || sum == 9;
    }

    // jump = true: the counter is set back once, so there are more rounds than it seems.
    static void badSetBack(boolean jump) {
        int rounds = 0;
        for (int i = 0; i < 3; i++) {
            rounds++;
            try { if (jump) throw new IllegalStateException(); } catch (IllegalStateException e) { jump = false; i--; }
        }
        assert rounds == 3;
    }
}
