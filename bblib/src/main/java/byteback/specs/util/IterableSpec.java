package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Containers.holderOf;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isKeyed;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Containers.stampOf;
import static byteback.specs.Containers.viewsEntries;
import static byteback.specs.Containers.viewsKeys;
import static byteback.specs.Facts.Kept.VIEW;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Model;
import java.util.Iterator;

@Attach(Iterable.class)
abstract class IterableSpec extends IteratorModel {
    @Keeps(VIEW)
    @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("started") abstract Iterator<?> iterator();
    @Predicate boolean known() { return holderOf(this) != null; }
    @Predicate boolean intact() { return isIntact(holderOf(this)); }

    @Predicate boolean started(Iterator<?> result, Throwable thrown) {
        Object holder = holderOf(this);
        Model iterator = (Model) result;
        boolean shared = sizeOf(holder) == 0 & isForeign(holder) & iterator.source == null;
        boolean own = isFresh(result) & iterator.source == holder & iterator.position == 0 & !iterator.removable
            & iterator.expected == stampOf(holder)
            & viewsKeys(result) == (holder == this ? isKeyed(holder) : viewsKeys(this))
            & viewsEntries(result) == (holder != this & viewsEntries(this));
        return implies(holder != null & isVoid(thrown), result != null & (isShared(result) ? shared : own));
    }
}
