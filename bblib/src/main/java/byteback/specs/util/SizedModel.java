package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.holderOf;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isModifiable;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.count;

import byteback.annotations.Contract.Predicate;

/** What collections and maps have in common. */
abstract class SizedModel extends ContainerModel {
    @Predicate boolean known() { return holderOf(this) != null; }
    @Predicate boolean intact() { return isIntact(this); }
    @Predicate boolean counted(int result) { return implies(holderOf(this) != null, result == sizeOf(this)); }
    @Predicate boolean empty(boolean result) { return implies(holderOf(this) != null, result == (sizeOf(this) == 0)); }

    @Predicate boolean searchable(Object item) { return canLookUp(this, item); }

    @Predicate boolean mutable() { return isModifiable(this); }
    @Predicate boolean cleared() { return implies(isModifiable(this), count(contents) == 0); }
}
