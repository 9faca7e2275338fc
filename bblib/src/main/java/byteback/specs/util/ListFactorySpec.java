package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.List;

@Attach(List.class)
abstract class ListFactorySpec extends FactoryModel {
    @Return @Modifies({}) @Ensure("listsNothing") static native List<?> of();
    @Predicate static boolean listsNothing(List<?> result) { return frozenList(result, 0); }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a);
    @Predicate static boolean lists(Object a, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 1) & at(items, 0) == a;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b);
    @Predicate static boolean lists(Object a, Object b, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 2) & at(items, 0) == a & at(items, 1) == b;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c);
    @Predicate static boolean lists(Object a, Object b, Object c, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 3) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 4) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 5) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d
            & at(items, 4) == e;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e, Object f);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, Object f, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 6) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d
            & at(items, 4) == e & at(items, 5) == f;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, Object f, Object g,
        List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 7) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d
            & at(items, 4) == e & at(items, 5) == f & at(items, 6) == g;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 8) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d
            & at(items, 4) == e & at(items, 5) == f & at(items, 6) == g & at(items, 7) == h;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h, Object i);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 9) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d
            & at(items, 4) == e & at(items, 5) == f & at(items, 6) == g & at(items, 7) == h & at(items, 8) == i;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h, Object i,
        Object j);
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Object j, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 10) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d
            & at(items, 4) == e & at(items, 5) == f & at(items, 6) == g & at(items, 7) == h & at(items, 8) == i
            & at(items, 9) == j;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists") static native List<?> of(Object[] items);
    @Predicate static boolean lists(Object[] items, List<?> result, Throwable thrown) {
        return implies(isVoid(thrown), listsArray(result, items));
    }

    @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = {}, when = "readable") @Ensure("copied")
    @Raise(exception = NullPointerException.class, when = "gapped")
    static native List<?> copyOf(Collection<?> items);
    @Predicate static boolean copied(Collection<?> items, List<?> result, Throwable thrown) {
        return implies(isVoid(thrown), listsCopy(result, items));
    }
}
