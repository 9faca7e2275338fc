package inference;

import static byteback.annotations.Contract.*;

import java.util.Arrays;

/** Private static fields and tables, and the ways in which they may yet change. */
public class FilledTables {
    static final class Plain {
        private static final String[] NAMES = {"one", "two", "three"};
        private static final int[][] STEPS = {{0, 1}, {1, 0}, {0, -1}};
        private static final char[] DIGITS = {'0', '1'};
        private static final int[] SQUARES = new int[16];
        private static final int[] CODES = new int[8];
        private static final long[] FACTORIALS = factorials(10);
        private static int[] sizes = {2, 4};
        private static int limit = sizes.length * 2;
        private static boolean verbose;

        static {
            for (int i = 0; i < SQUARES.length; i++) SQUARES[i] = i * i;
            prepare();
        }

        private static void prepare() {
            Arrays.fill(CODES, -1);
            CODES[3] = 7;
        }

        private static long[] factorials(int count) {
            long[] all = new long[count];
            all[0] = 1;
            for (int i = 1; i < count; i++) all[i] = all[i - 1] * i;
            return all;
        }

        private static int first(int[] values) { return values[0]; }

        @Predicate static boolean small(int i) { return 0 <= i && i < 3; }

        @Require("small") @Return static char okName(int i) { return NAMES[i].charAt(2); }
        @Require("small") @Return static char badName(int i) { return NAMES[i].charAt(3); }
        @Require("small") static void okStep(int i) { int[] step = STEPS[i]; assertion(step[0] + step[1] != 0); }
        @Require("small") @Return static int badStep(int i) { return STEPS[i][2]; }
        @Require("small") static void okSquare(int i) { assertion(SQUARES[i + 1] > SQUARES[i] && SQUARES[15] == 225); }
        @Require("small") @Return static long okFactorial(int i) { return 100 / FACTORIALS[i]; }
        static void okCodes() { assertion(CODES[0] == -1 && CODES[3] == 7); }
        static void badCodes() { assertion(CODES[3] == -1); }
        static void okNotFinal() { int first = first(sizes); assertion(first == 2 && limit == 4 && !verbose); }
        static void okDigits() { String text = new String(DIGITS); assertion(DIGITS[1] == '1'); }
        static int[] okCopy() { int[] copy = SQUARES.clone(); copy[0] = 9; assertion(SQUARES[0] == 0); return copy; }

        static void okInLoop(int[] out) {
            for (int size : sizes) {
                assertion(size > 0);
                out[0] = size;
            }
        }
    }

    static final class Changed {
        private static final int[] WRITTEN = {1};
        private static final int[] RETURNED = {1};
        private static final int[] PASSED = {1};
        private static final int[] SORTED = {2, 1};
        private static final int[] AS_KEY = {1};
        private static final int[] COPIED = {1};
        private static final int[] BY_FRIEND = {1};
        private static final int[] IN_LAMBDA = {1};
        private static final int[] EITHER = {1};
        private static final int[][] ROWS = {{1}};
        private static final int[][] CLONED_ROWS = {{1}};
        private static final int[] ALIASED = {1};
        static final int[] ALIAS = ALIASED;
        static final int[] ROW = {1};
        private static final int[][] SHARED_ROW = {ROW};
        static final int[] OPEN = {1};
        private static int count = 1;

        static final class Friend {
            void change() { BY_FRIEND[0] = 0; count = 0; }
        }

        private static void clear(int[] values) { values[0] = 0; }

        static int[] change(boolean flag) {
            WRITTEN[0] = 0;
            clear(PASSED);
            Arrays.sort(SORTED);
            Arrays.binarySearch(new int[1][], AS_KEY, (element, key) -> key[0] = 0);
            System.arraycopy(new int[1], 0, COPIED, 0, 1);
            Runnable task = () -> IN_LAMBDA[0] = 0;
            task.run();
            (flag ? EITHER : new int[1])[0] = 0;
            for (int[] row : ROWS) row[0] = 0;
            CLONED_ROWS.clone()[0][0] = 0;
            return RETURNED;
        }

        static void badWritten() { assertion(WRITTEN[0] == 1); }
        static void badReturned() { assertion(RETURNED[0] == 1); }
        static void badPassed() { assertion(PASSED[0] == 1); }
        static void badSorted() { assertion(SORTED[0] == 2); }
        static void badAsKey() { assertion(AS_KEY[0] == 1); }
        static void badCopied() { assertion(COPIED[0] == 1); }
        static void badByFriend() { assertion(BY_FRIEND[0] == 1); }
        static void badCount() { assertion(count == 1); }
        static void badInLambda() { assertion(IN_LAMBDA[0] == 1); }
        static void badEither() { assertion(EITHER[0] == 1); }
        static void badRows() { assertion(ROWS[0][0] == 1); }
        static void okRowLength() { assertion(ROWS[0].length == 1); }
        static void badClonedRows() { assertion(CLONED_ROWS[0][0] == 1); }
        static void badAliased() { assertion(ALIASED[0] == 1); }
        static void badSharedRow() { assertion(SHARED_ROW[0][0] == 1); }
        static void badOpen() { assertion(OPEN[0] == 1); }
    }

    static final class Early {
        private static final int[] FIRST = {1};
        private static final int[] SECOND = new int[1];
        private static int limit;

        static {
            okFirst();
            badSecond();
            SECOND[0] = 1;
            Other.touch();
            limit = 5;
        }

        static void okFirst() { assertion(FIRST[0] == 1); }
        static void badSecond() { assertion(SECOND[0] == 1); }
        static void badLimit() { assertion(limit == 5); }
        static void okAfterwards() { assertion(SECOND[0] == 1 && limit == 5); }
    }

    static final class Other {
        static { Early.badLimit(); }
        static void touch() {}
    }

    static final class Unknown {
        static int rounds = Integer.getInteger("rounds", 1);
        private static final int[] COUNTED = {1, 1};
        private static final int[] CHOSEN = {1, 1};
        private static int total = 1;

        static {
            for (int i = 0; i < rounds; i++) {
                COUNTED[0]--;
                total--;
            }
            CHOSEN[rounds & 1] = 0;
        }

        static void badCounted() { assertion(COUNTED[0] == 1); }
        static void badTotal() { assertion(total == 1); }
        static void badChosen() { assertion(CHOSEN[1] == 1); }
    }
}
