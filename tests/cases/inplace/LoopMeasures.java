package inplace;

import static byteback.Spec.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The measures of loops. */
public class LoopMeasures {

    static void okCountsUp(int n) {
        for (int i = 0; i < n; i++) {
            decreases(n - i);
        }
    }

    // It ends, but its measure grows.
    static void badCountsUp(int n) {
        for (int i = 0; i < n; i++) {
            decreases(i); // finding: termination
        }
    }

    static void okToZero(int n) {
        while (n >= 0) {
            decreases(n);
            n--;
        }
    }

    // n = -1 leads to another round.
    static void badBelowZero(int n) {
        while (n >= -2) {
            decreases(n); // finding: termination
            n--;
        }
    }

    static void okWide(int from, int to) {
        while (from < to) {
            decreases((long) to - from);
            from++;
        }
    }

    // from = MIN_VALUE and to = 5 make the measure negative.
    static void badWraps(int from, int to) {
        while (from < to) {
            decreases(to - from); // finding: termination
            from++;
        }
    }

    static void okReadAtTheHead(int n) {
        while (n > 0) {
            n--;
            decreases(n);
        }
    }

    // It is smaller where it stands, but n = 1 never ends.
    static void badReadAtTheHead(int n) {
        while (n > 0) {
            n--;
            decreases(n); // finding: termination
            n++;
        }
    }

    static void okTwoParts(int rows, int column, int width) {
        while (rows > 0) {
            decreases(rows, column);
            if (column > 0) {
                column--;
            } else {
                rows--;
                column = width;
            }
        }
    }

    // The first part grows when column = 0.
    static void badPartsSwapped(int rows, int column, int width) {
        while (rows > 0) {
            decreases(column, rows); // finding: termination
            if (column > 0) {
                column--;
            } else {
                rows--;
                column = width;
            }
        }
    }

    // column = -1 goes on down.
    static void badSecondPartNegative(int rows, long column) {
        while (rows > 0 && column > -9) {
            decreases(rows, column); // finding: termination
            column--;
        }
    }

    static void okThreeParts(int a, int b, int c) {
        while (a > 0) {
            decreases(a, b, c);
            if (c > 0) {
                c--;
            } else if (b > 0) {
                b--;
                c = 9;
            } else {
                a--;
                b = 9;
            }
        }
    }

    // a = 1, b = 1, c = 0 never ends.
    static void badThreeParts(int a, int b, int c) {
        while (a > 0) {
            decreases(a, b, c); // finding: termination
            if (c > 0) {
                c--;
                b = 1;
            } else {
                b--;
                c = 9;
            }
        }
    }

    static boolean okLastRoundStays(int[] a, int x) {
        boolean found = false;
        int i = 0;
        while (i < a.length && !found) {
            decreases(a.length - i);
            if (a[i] == x) found = true;
            else i++;
        }
        return found;
    }

    // a = {x} never ends.
    static boolean badLastRoundStays(int[] a, int x) {
        boolean found = false;
        int i = 0;
        while (i < a.length || !found && i == 0) {
            decreases(a.length - i); // finding: termination
            if (a[i] == x) found = true;
            else i++;
        }
        return found;
    }

    // n = 5 never ends.
    static void badContinues(int n) {
        while (n > 0) {
            decreases(n); // finding: termination
            if (n == 5) continue;
            n--;
        }
    }

    static void okCatches(int n, int d) {
        while (n > 0) {
            decreases(n);
            try {
                n--;
                d = 10 / d;
            } catch (ArithmeticException e) {
                d = 1;
            }
        }
    }

    // d = 0 never ends.
    static void badCatches(int n, int d) {
        while (n > 0) {
            decreases(n); // finding: termination
            try {
                d = 10 / d;
                n--;
            } catch (ArithmeticException e) {
                d = 0;
            }
        }
    }

    // d = 0 never ends: the test throws, and the handler goes round.
    static void badTestThrows(int n, int d) {
        while (true) {
            try {
                if (n / d > 0 || n / d <= 0) break;
            } catch (ArithmeticException e) {
                n = 1;
            }
            decreases(n); // finding: termination
        }
    }

    static void okStartsTheMethod(int n) {
        do {
            decreases(n);
            n /= 2;
        } while (n > 0);
    }

    // n = 1 never ends.
    static void badStartsTheMethod(int n) {
        do {
            decreases(n); // finding: termination
        } while (n > 0);
    }

    static void okNested(int n) {
        for (int i = 0; i < n; i++) {
            decreases(n - i);
            for (int j = i; j > 0; j--) {
                decreases(j);
            }
        }
    }

    // n = 2 never ends, since the inner loop takes the outer one's counter back.
    static void badNested(int n) {
        for (int i = 0; i < n; i++) {
            decreases(n - i); // finding: termination
            for (; i > 0; i--) {
                decreases(i);
            }
        }
    }

    static void okUnrolled() {
        int product = 1;
        for (int i = 1; i < 5; i++) {
            decreases(5 - i);
            product *= i;
        }
        assertion(product == 24);
    }

    // Its constants have it run round by round, and its measure grows in the third.
    static void badUnrolled() {
        for (int i = 1; i < 6; i++) {
            decreases(i == 4 ? 9 : 6 - i); // finding: termination
        }
    }

    int left;

    void okField() {
        while (left > 0) {
            decreases(left);
            left--;
        }
    }

    // other = this never ends.
    void badField(LoopMeasures other) {
        while (left > 0) {
            decreases(left); // finding: termination
            left--;
            other.left++;
        }
    }

    static void okCopy(int[] a) {
        for (int i = 0; i < a.length; i++) {
            int done = i;
            decreases(a.length - done);
        }
    }

    static IntUnaryOperator okInLambda() {
        return n -> {
            while (n > 0) {
                decreases(n);
                n /= 2;
            }
            return n;
        };
    }

    // n = 1 never ends.
    static IntUnaryOperator badInLambda() {
        return n -> {
            while (n > 0) {
                decreases(n); // finding: termination
                n = (n + 1) / 2;
            }
            return n;
        };
    }

    static void okWithinAModel(ArrayList<String> names, int times) {
        names.forEach(name -> {
            for (int n = times; n > 0; n--) {
                decreases(n);
            }
        });
    }

    // times = 1 never ends, with any name.
    static void badWithinAModel(ArrayList<String> names, int times) {
        names.forEach(name -> {
            for (int n = times; n > 0; n |= 1) {
                decreases(n); // finding: termination
            }
        });
    }

    // times = 1 never ends.
    static void badAroundAModel(List<String> names, int times) {
        while (times > 0) {
            decreases(times); // finding: termination
            names.forEach(name -> name.length());
        }
    }

    private static void okForItsCaller(int n, int step) {
        while (n > 0) {
            decreases(n);
            n -= step;
        }
    }

    // step = 0 never ends.
    private static void badForItsCaller(int n, int step) {
        while (n > 0) {
            decreases(n); // finding: termination
            n -= step;
        }
    }

    static void caller(int n) {
        okForItsCaller(n, 2);
        badForItsCaller(n, 0);
    }

    static void illInNoLoop(int n) {
        n++;
        decreases(n);
    }

    static void illTwice(int n) {
        while (n > 0) {
            decreases(n);
            decreases(n + 1);
            n--;
        }
    }

    static void illOfALaterVariable(int n) {
        while (n > 0) {
            int half = n / 2;
            decreases(half);
            n = half;
        }
    }

    static int next(int n) {
        return n - 1;
    }

    static void illNotLogic(int n) {
        while (n > 0) {
            decreases(next(n));
            n--;
        }
    }
}
