package inplace;

import static byteback.Spec.*;

/** A local has one value, also under `old`. */
public class OldLocals {
    int[] data = {0};

    static void illReadNow(int[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> {
            int now = a[0];
            return old(a[0] == now);
        });
        a[0]++;
    }

    static void illChosenNow(int[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> {
            int sign = 0;
            if (a[0] > 0) sign = 1;
            return old(sign) == old(a[0] > 0 ? 1 : 0);
        });
        a[0] = -a[0];
    }

    static void illCaptured(int[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> {
            int now = a[0];
            return exists(0, a.length, k -> old(a[k] == now));
        });
        a[0]++;
    }

    void illPermuted(int[] other) {
        requires(data != null && other != null);
        ensures(() -> {
            int[] now = data;
            return isPermutationOfOld(now);
        });
        data = other;
    }

    static void okOutside(int[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> {
            int now = a[0];
            int last = a.length - 1;
            int before = old(a[0]);
            return now == before + 1 && old(before) == before && (last == 0 || a[last] == old(a[last]));
        });
        a[0]++;
    }

    static void okInside(int[] a) {
        requires(a != null && a.length > 0 && forall(0, a.length, k -> a[k] > 0));
        ensures(() -> old(forall(0, a.length, k -> {
            int each = a[k];
            return each > 0;
        })));
        a[0] = 0;
    }

    static void okOfTheMethod(int[] a) {
        requires(a != null && a.length > 0);
        int first = a[0];
        a[0] = 7;
        assertion(old(a[0] == first));
    }
}
