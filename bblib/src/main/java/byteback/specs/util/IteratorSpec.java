package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.isConcurrent;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.isTable;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Declared.arePlain;
import static byteback.specs.Entries.entryKey;
import static byteback.specs.Entries.givesIn;
import static byteback.specs.Entries.isAttached;
import static byteback.specs.Entries.isNode;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Views.followsTable;
import static byteback.specs.Views.viewsEntries;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Iterators;
import byteback.specs.Model;
import java.util.HashMap;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A for-each has no invariant about its iterator, so {@code hasNext} alone must tell enough for {@code next}. */
@Attach(Iterator.class)
abstract class IteratorSpec extends IteratorModel {
    @Predicate boolean known() { return Iterators.collectionOf(this) != null | isShared(this); }

    @Pure @Return(when = "answers") @Modifies(value = {}, when = "known") @Ensure("remaining")
    abstract boolean hasNext();
    @Predicate boolean answers() { return isShared(this) | Iterators.isValid(this); }
    @Predicate boolean remaining(boolean result) {
        int size = sizeOf(Iterators.collectionOf(this));
        return implies(isShared(this), !result)
            & implies(Iterators.isValid(this), 0 <= position & position <= size & result == position < size);
    }

    @Keeps(ELEMENTS) @Return(when = "more") @Modifies(value = {"position", "removable"}, when = "known")
    @Raise(exception = NoSuchElementException.class, when = "exhausted")
    @Ensure("advanced") @Ensure("element")
    abstract Object next();
    @Predicate boolean more() { return Iterators.isValid(this) & position < sizeOf(Iterators.collectionOf(this)); }
    @Predicate boolean exhausted() {
        return isShared(this) | Iterators.isValid(this) & position >= sizeOf(Iterators.collectionOf(this));
    }
    @Predicate boolean advanced(Throwable thrown) {
        return implies(isVoid(thrown) & Iterators.collectionOf(this) != null,
            position - 1 == old(position) & removable);
    }
    @Predicate boolean element(Object result, Throwable thrown) {
        Object c = Iterators.collectionOf(this);
        boolean isOwnEntry = !ownsContents(c) & viewsEntries(c) & followsTable(c) & !isConcurrent(source);
        return implies(isVoid(thrown) & Iterators.isValid(this), givesIn(this, c, old(position), result)
            & implies(isOwnEntry, !isFrozen(result) & ((Model) result).source == source & isAttached(result, expected)
                & entryKey(result) == at(contentsOf(source), old(position))
                & implies(source instanceof HashMap, isNode(result))));
    }

    @Return(when = "ready") @Ensure("removed")
    @Modifies(value = {"position", "removable", "expected", "source.contents"}, when = "owned")
    @Raise(exception = IllegalStateException.class, when = "early")
    abstract void remove();

    /** A hash table looks the key up again. */
    @Predicate boolean owned() {
        return removes(this) & Iterators.isValid(this) & (isMutableSequence(source) | !removable
            | isPlain(at(contentsOf(source), position - 1)) | arePlain(source));
    }
    @Predicate boolean ready() { return owned() & removable; }
    @Predicate boolean early() { return owned() & !removable; }
    @Predicate boolean removed(Throwable thrown) {
        long k = longInteger();
        Object now = contentsOf(source);
        Object before = old(contentsOf(source));
        long gone = key(at(before, position));
        return implies(isVoid(thrown) & old(owned()),
            Iterators.isValid(this) & !removable & position == old(position) - 1
                & implies(isMutableSequence(source), isRemoval(now, before, position))
                & implies(isTable(source), count(now) == count(before) - 1 & !has(now, gone)
                    & forall(k, implies(k != gone, has(now, k) == has(before, k)))
                    & keepsOtherValues(now, before, gone) & keepsObjects(now, before, false, null)));
    }
}
