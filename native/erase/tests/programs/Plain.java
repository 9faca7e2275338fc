import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

import byteback.annotations.Binding;
import byteback.annotations.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Each ghost statement has a line of its own, and would throw or be counted if it ran. */
public class Plain {
    static int effects;
    private final int[] values;

    interface Shape {
        int sides();

        default boolean isSmall() {
            assertion(effect());
            return lt(sides(), 4);
        }
    }

    static {
        assertion(effect());
    }

    Plain(int[] values, boolean copy) {
        this(copy ? values.clone() : values);
        assertion(copy || effect());
    }

    Plain(int[] values) {
        assumption(values[99] > 0);
        this.values = values;
    }

    static boolean effect() {
        return ++effects > 0;
    }

    @Pure
    boolean isShort(int limit) {
        return and(lte(values.length, limit), not(eq(limit, 0)));
    }

    @Predicate
    boolean positive() {
        int k = Binding.integer();
        return forall(k, implies(lte(0, k) & lt(k, values.length), gt(values[k], 0)));
    }

    @Require("positive")
    long sum() {
        int k = Binding.integer();
        long wide = Binding.longInteger();
        double real = Binding.real();
        String text = (String) Binding.reference();
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            invariant(forall(k, implies(lt(k, i), values[k - 1] > 0)) && exists(wide, wide > old(sum)));
            invariant(forall(text, text.isEmpty() || real > 0));
            sum += conditional(gt(values[i], 2), values[i], -1);
        }
        do {
            invariant(effect() ? sum > 0 : effect());
        } while (++sum < 0);
        return sum;
    }

    static int switches(int x, String[][] names, double unused) {
        assertion(x > 0 && effect());
        switch (x) {
            case 1:
                assertion(effect());
            case 2:
                assertion(effect() != effect());
                x++;
                break;
            case 3:
                return 30;
            default:
                assertion(effect());
        }
        switch (x) {
            case -1000:
                assertion(effect());
                return 0;
            case 1000:
                return names.length;
            default:
                return x;
        }
    }

    static String handlers(int x) {
        List<String> log = new ArrayList<>();
        try {
            assertion(1 / x > 0);
        } catch (ArithmeticException e) {
            log.add("ghost threw");
        }
        try {
            assertion(effect());
            log.add(new String(x > 0 ? "a" : "b"));
            log.add("" + 1 / x);
            assertion(effect());
        } catch (ArithmeticException e) {
            assertion(effect());
            log.add("line " + e.getStackTrace()[0].getLineNumber());
        } finally {
            assertion(effect());
        }
        synchronized (log) {
            assertion(effect());
        }
        return log.toString();
    }

    static int deadStore(int x) {
        long unread;
        assertion((unread = x) > 0);
        if (x > 0) {
            x++;
        }
        return x;
    }

    public static void main(String[] arguments) {
        Plain plain = new Plain(new int[] {1, 2, 3}, false);
        UnaryOperator<Boolean> negate = Operator::not;
        Shape triangle = () -> {
            assertion(effect());
            return 3;
        };
        System.out.println(plain.sum() + " " + plain.isShort(3) + plain.isShort(2) + plain.positive());
        for (int x = 0; x < 5; x++) {
            System.out.println(switches(x, null, 0) + handlers(x) + deadStore(x));
        }
        System.out.println(negate.apply(true) + " " + triangle.isSmall() + " " + effects);
    }
}
