"""Writes a Java project of any size in which every contract holds and no two methods have the same proof."""

from __future__ import annotations

from pathlib import Path
from string import Template

HEADER = """package $package;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Quantifier.forall;

public class $name {
    private int balance;
    private int deposits;
"""

# Each has one method with a contract. `$n` is its number in the project, and `$limit` a constant of its own.
KINDS = [
    """
    @Predicate static boolean clamped$n(int x, int result) { return 0 <= result && result <= $limit; }

    @Return @Ensure("clamped$n")
    static int clamp$n(int x) {
        if (x < 0) {
            return 0;
        }
        return x > $limit ? $limit : x;
    }
""",
    """
    @Predicate static boolean small$n(int a, int b) { return 0 <= a && a <= $limit && 0 <= b && b <= $limit; }
    @Predicate static boolean between$n(int a, int b, int result) {
        return a <= b ? a <= result && result <= b : b <= result && result <= a;
    }

    @Require("small$n") @Return @Ensure("between$n")
    static int middle$n(int a, int b) {
        return (a + b) / 2;
    }
""",
    """
    @Predicate static boolean bounded$n(int a, int b, int result) { return 0 <= result && result <= $limit; }

    @Return @Ensure("bounded$n")
    static int blend$n(int a, int b) {
        return middle$previous(clamp$before(a), clamp$before(b));
    }
""",
    """
    @Predicate static boolean present$n(int[] a) { return a != null; }
    @Pure static boolean absent$n(int[] a, int to) {
        int k = integer();
        return forall(k, k < 0 || k >= to || a[k] != $limit);
    }
    @Predicate static boolean found$n(int[] a, int result) {
        return result < 0 ? absent$n(a, a.length) : a[result] == $limit;
    }

    @Require("present$n") @Return @Ensure("found$n")
    static int find$n(int[] a) {
        for (int i = 0; i < a.length; i++) {
            invariant(absent$n(a, i));
            if (a[i] == $limit) {
                return i;
            }
        }
        return -1;
    }
""",
    """
    @Predicate boolean tooMuch$n(int amount) { return amount < 0 || amount > $limit; }
    @Predicate boolean modest$n(int amount) { return balance < 1_000_000_000; }
    @Predicate boolean grew$n(int amount, Throwable e) {
        return balance == byteback.annotations.Special.old(balance) + (e == null ? amount : 0);
    }

    @Require("modest$n") @Ensure("grew$n")
    @Raise(exception = IllegalArgumentException.class, when = "tooMuch$n")
    void deposit$n(int amount) {
        if (amount < 0 || amount > $limit) {
            throw new IllegalArgumentException();
        }
        balance += amount;
        deposits++;
    }
""",
    """
    @Predicate static boolean few$n(int count) { return 0 <= count && count <= $limit; }
    @Predicate static boolean tripled$n(int count, int result) { return result == 3 * count; }

    @Require("few$n") @Return @Ensure("tripled$n")
    static int triple$n(int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            invariant(0 <= i && i <= count && sum == 3 * i);
            sum += 3;
        }
        return sum;
    }
""",
    """
    @Predicate static boolean fallsBack$n(int[] a, int i, int result) {
        return result == (a != null && 0 <= i && i < a.length ? a[i] : $limit);
    }

    @Return @Ensure("fallsBack$n")
    static int element$n(int[] a, int i) {
        try {
            return a[i];
        } catch (NullPointerException | ArrayIndexOutOfBoundsException e) {
            return $limit;
        }
    }
""",
    """
    @Predicate static boolean given$n(int[] a) { return a != null; }
    @Pure static boolean filledTo$n(int[] a, int to) {
        int k = integer();
        return forall(k, k < 0 || k >= to || a[k] == $limit);
    }
    @Predicate static boolean filled$n(int[] a) { return filledTo$n(a, a.length); }

    @Require("given$n") @Return @Ensure("filled$n")
    static void fill$n(int[] a) {
        for (int i = 0; i < a.length; i++) {
            invariant(filledTo$n(a, i));
            a[i] = $limit;
        }
    }
""",
    """
    @Predicate static boolean known$n(int grade) { return 1 <= grade && grade <= 3; }
    @Predicate static boolean priced$n(int grade, long result, Throwable e) { return e != null || result >= $limit; }

    @Return(when = "known$n") @Ensure("priced$n")
    static long price$n(int grade) {
        switch (grade) {
            case 1:
                return $limit;
            case 2:
            case 3:
                return (long) grade * $limit;
            default:
                throw new IllegalStateException();
        }
    }
""",
    """
    @Predicate static boolean octet$n(int word, int result) { return 0 <= result && result <= 255; }

    @Return @Ensure("octet$n")
    static int mix$n(int word) {
        return (word ^ $limit) >>> 24 | word & 15;
    }
""",
]

# Each makes one kind of method fail. The last is no bug, so the search for a real run goes on until it gives up.
FAULTS = [
    ("? $limit : x", "? $limit + 1 : x"),
    ("return -1;", "return 0;"),
    ("sum += 3;", "sum += 2;"),
    ("            a[i] = $limit;", "            a[i] = i;"),
    ("return (word ^ $limit) >>> 24", "return Integer.reverseBytes(Integer.reverseBytes((word ^ $limit) >>> 24))"),
]

METHODS_PER_CLASS = 2 * len(KINDS)
CLASSES_PER_PACKAGE = 25


def write(folder: Path, methods: int, half_fail: bool = False) -> list[Path]:
    """Gives the source files. `methods` counts those with a contract, not their predicates."""
    files, kinds = [], KINDS
    for right, wrong in FAULTS if half_fail else []:
        kinds = [kind.replace(right, wrong) for kind in kinds]
    for index, first in enumerate(range(0, methods, METHODS_PER_CLASS)):
        package, name = f"part{index // CLASSES_PER_PACKAGE}", f"Unit{index}"
        text = Template(HEADER).substitute(package=package, name=name)
        for n in range(first, min(first + METHODS_PER_CLASS, methods)):
            text += Template(kinds[n % len(KINDS)]).substitute(n=n, previous=n - 1, before=n - 2, limit=1000 + n)
        file = folder / package / f"{name}.java"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text + "}\n", encoding="utf-8")
        files.append(file)
    return files
