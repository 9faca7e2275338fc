package byteback.specs.util;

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
abstract class ListFactorySpec {
    @Keeps(ELEMENTS) static native List<?> copyOf(Collection<?> items);

    @Return @Modifies({}) @Ensure("listsNothing") static native List<?> of();
    @Predicate static boolean listsNothing(List<?> result) { return frozenList(result, 0); }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a);
    @Predicate static boolean present(Object a) { return a != null; }
    @Predicate static boolean missing(Object a) { return !present(a); }
    @Predicate static boolean lists(Object a, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 1) & at(items, 0) == a;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b);
    @Predicate static boolean present(Object a, Object b) { return a != null & b != null; }
    @Predicate static boolean missing(Object a, Object b) { return !present(a, b); }
    @Predicate static boolean lists(Object a, Object b, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 2) & at(items, 0) == a & at(items, 1) == b;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c);
    @Predicate static boolean present(Object a, Object b, Object c) { return a != null & b != null & c != null; }
    @Predicate static boolean missing(Object a, Object b, Object c) { return !present(a, b, c); }
    @Predicate static boolean lists(Object a, Object b, Object c, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 3) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d);
    @Predicate static boolean present(Object a, Object b, Object c, Object d) {
        return a != null & b != null & c != null & d != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d) { return !present(a, b, c, d); }
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 4)
            & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d;
    }

    @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> of(Object a, Object b, Object c, Object d, Object e);
    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e) {
        return a != null & b != null & c != null & d != null & e != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e) {
        return !present(a, b, c, d, e);
    }
    @Predicate static boolean lists(Object a, Object b, Object c, Object d, Object e, List<?> result) {
        Object items = contentsOf(result);
        return frozenList(result, 5)
            & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c & at(items, 3) == d & at(items, 4) == e;
    }
}
