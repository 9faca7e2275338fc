package byteback.specs.models;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Contract.assumption;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.isModifiable;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.annotations.Contract.Pure;
import byteback.specs.Any;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

@Attach(Map.class)
@Inlined
final class MapModels {
    private MapModels() {}

    @Pure static boolean canUpdate(Object map, Object key) {
        return isUsable(map) & isModifiable(map) & canLookUp(map, key);
    }

    static void forEach(Map<Object, Object> map, BiConsumer<Object, Object> action) {
        if (action == null || !isUsable(map)) {
            map.forEach(action);
            return;
        }
        Watch watch = new Watch(map);
        for (Map.Entry<Object, Object> entry : map.entrySet()) {
            action.accept(entry.getKey(), entry.getValue());
            if (!watch.keepsShape()) {
                Any.code(map, action);
                return;
            }
        }
    }

    static Object computeIfAbsent(Map<Object, Object> map, Object key, Function<Object, Object> maker) {
        if (maker == null || !canUpdate(map, key)) {
            return map.computeIfAbsent(key, maker);
        }
        Object old = map.get(key);
        makeRoom(map);
        if (old != null) {
            return old;
        }
        Watch watch = new Watch(map);
        Object made = maker.apply(key);
        if (made == null && watch.isUnchanged() && !(map instanceof ConcurrentHashMap)) {
            return null;
        }
        return store(map, key, made, watch);
    }

    static Object computeIfPresent(Map<Object, Object> map, Object key, BiFunction<Object, Object, Object> change) {
        if (change == null || !canUpdate(map, key)) {
            return map.computeIfPresent(key, change);
        }
        Object old = map.get(key);
        if (old == null && !(map instanceof ConcurrentHashMap)) {
            return null;
        }
        Watch watch = new Watch(map);
        return store(map, key, old == null ? null : change.apply(key, old), watch);
    }

    static Object compute(Map<Object, Object> map, Object key, BiFunction<Object, Object, Object> change) {
        if (change == null || !canUpdate(map, key)) {
            return map.compute(key, change);
        }
        Object old = map.get(key);
        makeRoom(map);
        Watch watch = new Watch(map);
        return store(map, key, change.apply(key, old), watch);
    }

    static Object merge(Map<Object, Object> map, Object key, Object value, BiFunction<Object, Object, Object> join) {
        if (join == null || value == null || !canUpdate(map, key)) {
            return map.merge(key, value, join);
        }
        Object old = map.get(key);
        makeRoom(map);
        Watch watch = new Watch(map);
        return store(map, key, old == null ? value : join.apply(old, value), watch);
    }

    /** A HashMap may first enlarge its table, even if it has the key. A walk of it then skips or repeats entries. */
    private static void makeRoom(Map<Object, Object> map) {
        if (map instanceof HashMap && !(map instanceof LinkedHashMap)) {
            Object before = contentsOf(map);
            Any.change(map);
            assumption(mapAlike(contentsOf(map), before));
        }
    }

    @Pure static boolean mapAlike(Object now, Object before) {
        long k = longInteger();
        long j = longInteger();
        return count(now) == count(before) & forall(k, has(now, k) == has(before, k))
            & forall(j, valueAt(now, j) == valueAt(before, j));
    }

    /**
     * A ConcurrentHashMap may throw at any attempt of a callback to update it, even one without effect. So the models
     * come here in those cases too, which an outer one then sees as a change.
     */
    private static Object store(Map<Object, Object> map, Object key, Object value, Watch watch) {
        if (!watch.isUnchanged()) {
            Any.code(map, key, value);
            return Any.object();
        }
        if (value == null) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
        return value;
    }
}
