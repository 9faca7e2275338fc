package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;

import java.util.ArrayList;
import java.util.List;

/** A list of unknown class may show an array of a primitive type, as Kotlin's `asList` does. */
public class Views {
    @Predicate static boolean given(List<?> list, long[] cells) {
        return list != null && list.size() > 0 && cells != null && cells.length > 0;
    }

    @Predicate static boolean owning(List<?> list, long[] cells) { return list instanceof ArrayList; }

    // Breaks for a view of cells = {0}.
    @Require("given")
    static void badNumberStays(List<Long> list, long[] cells) {
        long before = list.get(0);
        cells[0] = 1;
        assertion(list.get(0) == before);
    }

    static void clear(long[] cells) {
        for (int i = 0; i < cells.length; i++) cells[i] = 0;
    }

    // Breaks for a view of cells = {1}.
    @Require("given")
    static void badAcrossCall(List<Long> list, long[] cells) {
        long before = list.get(0);
        clear(cells);
        assertion(list.get(0) == before);
    }

    @Require("given") @Require("owning")
    static void okOwnContents(List<Long> list, long[] cells) {
        long before = list.get(0);
        cells[0] = 1;
        assertion(list.get(0) == before);
    }

    @Require("given")
    static void okTextStays(List<String> list, long[] cells) {
        String before = list.get(0);
        cells[0] = 1;
        assertion(list.get(0) == before);
    }

    @Predicate static boolean numbers(List<Integer> list) {
        int k = integer();
        return list != null && list.size() > 0
            && forall(k, implies(0 <= k & k < list.size(), (Object) list.get(k) instanceof Integer));
    }

    /** The elements keep their class, and the iterator stays valid. */
    @Require("numbers") @Return
    static int[] okCopy(List<Integer> list) {
        int[] last = new int[1];
        for (int number : list) last[0] = number;
        return last;
    }
}
