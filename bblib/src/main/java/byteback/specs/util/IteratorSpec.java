package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.entryKey;
import static byteback.specs.Containers.entryValue;
import static byteback.specs.Containers.isKeyed;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.isNode;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Containers.viewsEntries;
import static byteback.specs.Containers.viewsKeys;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Iterators;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;

/** A for-each has no invariant about its iterator, so {@code hasNext} alone must tell enough for {@code next}. */
@Attach(Iterator.class)
abstract class IteratorSpec extends IteratorModel {
    @Predicate boolean known() { return source != null | isShared(this); }

    @Pure @Return(when = "answers") @Modifies(value = {}, when = "known") @Ensure("remaining")
    abstract boolean hasNext();
    @Predicate boolean answers() { return isShared(this) | isReliable(this); }
    @Predicate boolean remaining(boolean result) {
        return implies(isShared(this), !result) & implies(isReliable(this),
            0 <= position & position <= sizeOf(source) & result == position < sizeOf(source));
    }

    @Keeps(ELEMENTS) @Return(when = "more") @Modifies(value = {"position", "removable"}, when = "known")
    @Raise(exception = NoSuchElementException.class, when = "exhausted")
    @Ensure("advanced") @Ensure("element")
    abstract Object next();
    @Predicate boolean more() { return isReliable(this) & position < sizeOf(source); }
    @Predicate boolean exhausted() { return isShared(this) | isReliable(this) & position >= sizeOf(source); }
    @Predicate boolean advanced(Throwable thrown) {
        return implies(isVoid(thrown) & source != null, position - 1 == old(position) & removable);
    }
    @Predicate boolean element(Object result, Throwable thrown) {
        long k = longInteger();
        Object table = contentsOf(source);
        boolean isValue = exists(k, has(table, k) & valueAt(table, k) == result);
        boolean isEntry = result instanceof Map.Entry & isNode(result) & has(table, key(entryKey(result)))
            & entryValue(result) == valueAt(table, key(entryKey(result)));
        return implies(isVoid(thrown) & Iterators.isValid(this),
            implies(isSequence(source), result == elementOf(source, old(position)))
                & implies(isKeyed(source), viewsKeys(this) ? has(table, key(result))
                    : viewsEntries(this) ? isEntry : isValue));
    }

    @Return(when = "ready") @Ensure("removed")
    @Modifies(value = {"position", "removable", "expected", "source.contents"}, when = "owned")
    @Raise(exception = IllegalStateException.class, when = "early")
    abstract void remove();
    @Predicate boolean owned() { return isMutableSequence(source) & Iterators.isValid(this); }
    @Predicate boolean ready() { return isMutableSequence(source) & Iterators.isValid(this) & removable; }
    @Predicate boolean early() { return isMutableSequence(source) & Iterators.isValid(this) & !removable; }
    @Predicate boolean removed(Throwable thrown) {
        return implies(isVoid(thrown) & isMutableSequence(source) & old(Iterators.isValid(this)),
            Iterators.isValid(this) & !removable & position == old(position) - 1
                & isRemoval(contentsOf(source), old(contentsOf(source)), position));
    }
}
