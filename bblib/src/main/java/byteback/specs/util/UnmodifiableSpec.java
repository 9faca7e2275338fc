package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Facts.Kept.READ_ONLY_VIEW;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isReadOnly;
import static byteback.specs.Views.wraps;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Attach(Collections.class)
abstract class UnmodifiableSpec {
    /** From Java 17 on, a view that is unmodifiable already comes back as it is. */
    @Pure static boolean guards(Object view, Object c) {
        return implies(c != null, view != null & isReadOnly(view) & isForeign(view)
            & implies(!isOverridden(c), wraps(view, c)));
    }

    @Keeps(READ_ONLY_VIEW) @Return(when = "present") @Modifies({}) @Ensure("guarded")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> unmodifiableList(List<?> list);
    @Predicate static boolean present(List<?> list) { return list != null; }
    @Predicate static boolean missing(List<?> list) { return list == null; }
    @Predicate static boolean guarded(List<?> list, List<?> result) {
        return guards(result, list);
    }

    @Keeps(READ_ONLY_VIEW) @Return(when = "present") @Modifies({}) @Ensure("guarded")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native Set<?> unmodifiableSet(Set<?> set);
    @Predicate static boolean present(Set<?> set) { return set != null; }
    @Predicate static boolean missing(Set<?> set) { return set == null; }
    @Predicate static boolean guarded(Set<?> set, Set<?> result) {
        return guards(result, set) & implies(set != null, !isSequence(result));
    }

    @Keeps(READ_ONLY_VIEW) @Return(when = "present") @Modifies({}) @Ensure("guarded")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native Collection<?> unmodifiableCollection(Collection<?> items);
    @Predicate static boolean present(Collection<?> items) { return items != null; }
    @Predicate static boolean missing(Collection<?> items) { return items == null; }
    @Predicate static boolean guarded(Collection<?> items, Collection<?> result) {
        return guards(result, items);
    }

    @Keeps(READ_ONLY_VIEW) @Return(when = "present") @Modifies({}) @Ensure("guarded")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native Map<?, ?> unmodifiableMap(Map<?, ?> map);
    @Predicate static boolean present(Map<?, ?> map) { return map != null; }
    @Predicate static boolean missing(Map<?, ?> map) { return map == null; }
    @Predicate static boolean guarded(Map<?, ?> map, Map<?, ?> result) {
        return guards(result, map);
    }
}
