package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Containers.holderOf;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Facts.Kept.VIEW;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Iterator;

@Attach(Iterable.class)
abstract class IterableSpec extends IteratorModel {
    @Keeps(VIEW)
    @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("started") abstract Iterator<?> iterator();
    @Predicate boolean known() { return (Object) this instanceof Collection & holderOf(this) != null; }
    @Predicate boolean intact() { return (Object) this instanceof Collection & isIntact(this); }
    @Predicate boolean started(Iterator<?> result, Throwable thrown) {
        return implies(known() & isVoid(thrown), isStarted(result, this, 0, true));
    }
}
