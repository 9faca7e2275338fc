package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.holderOf;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.count;

import byteback.annotations.Contract.Predicate;

/** What collections and maps have in common. */
abstract class SizedModel extends ContainerModel {
    @Predicate boolean known() { return holderOf(this) != null; }
    @Predicate boolean intact() { return isIntact(holderOf(this)); }
    @Predicate boolean counted(int result) { return implies(holderOf(this) != null, result == sizeOf(holderOf(this))); }
    @Predicate boolean empty(boolean result) {
        return implies(holderOf(this) != null, result == (sizeOf(holderOf(this)) == 0));
    }

    @Predicate boolean searchable(Object item) { return canLookUp(this, item); }
    @Predicate boolean held(Object item, boolean result) {
        return implies(canLookUp(this, item), result == holds(this, item));
    }

    @Predicate boolean mutable() { return isMutableSequence(this) | isHashTable(this); }
    @Predicate boolean cleared() { return implies(isMutableSequence(this) | isHashTable(this), count(contents) == 0); }
}
