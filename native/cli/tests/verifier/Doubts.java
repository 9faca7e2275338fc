import static byteback.annotations.Contract.*;

import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;

/** Unknown code comes before each failure, so that no run can confirm it. */
class Doubts {
    enum Plan {
        FREE, PRO;

        final int seats = new Deflater().getAdler();
    }

    interface Rates {
        @Return @Modifies({}) int today();

        int unknown();
    }

    int total;

    static void oneLoopOfTwo(int n, Deflater unrelated) {
        int junk = 0;
        int product = 1;
        for (int i = 0; i < n; i++) junk += i * i;
        unrelated.reset();
        for (int i = 0; i < n; i++) product = product * 3 % 7;
        assertion(product != 0);
    }

    void fieldInLoop(int n) {
        total = 1;
        for (int i = 0; i < n; i++) total = total * 3 % 7;
        assertion(total != 0);
    }

    static void oneCallOfThree(Rates rates, Deflater other) {
        other.reset();
        int rate = rates.unknown();
        if (other.getAdler() > 3) other.end();
        assertion(rate > 0);
    }

    static void branch(Deflater chooser) {
        int sign = chooser.finished() ? 1 : -1;
        assertion(sign > 0);
    }

    static void weak(Rates rates) {
        new Deflater().reset();
        int rate = rates.today();
        assertion(rate != 7);
    }

    static void constant() {
        assertion(Plan.FREE.seats > 0);
    }

    @Modifies({})
    static void frame(Deflater deflater) {
        deflater.reset();
    }

    static void values(Deflater first, Plan plan, Runnable task, Map<String, String> map, String text, List<Integer> list) {
        if (plan != null && task != null && map != null && text != null && list != null) {
            if (text.length() == 2 && text.charAt(0) == 'o' && text.charAt(1) == 'k' && list.size() == 1) {
                int only = list.get(0);
                boolean finished = first.finished();
                assertion(only != 2 || finished);
            }
        }
    }

    static Rates current;

    @Return
    static int missing(Map<String, Integer> prices, String key) {
        try {
            new Deflater().reset();
        } catch (Throwable unknown) {
            return 0;
        }
        return prices == null || key == null || current == null || current.today() != 1 ? 0 : prices.get(key);
    }
}
