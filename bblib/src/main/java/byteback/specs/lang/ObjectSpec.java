package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Texts.differSomewhere;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.printsPlainly;
import static byteback.specs.Values.same;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Detail;
import byteback.specs.Facts.Keeps;

/** Users override these, so they promise something only of the library's own values. */
@Attach(Object.class)
abstract class ObjectSpec {
    @Keeps(ELEMENTS) @Override @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("equality")
    @Ensure("differing") public abstract boolean equals(Object other);
    @Detail @Predicate boolean differing(Object other) { return differSomewhere(this, other); }
    @Predicate boolean plain(Object other) { return isPlain(this); }
    @Predicate boolean equality(Object other, boolean result) {
        return implies(isPlain(this), result == same(this, other));
    }

    @Override @Return(when = "plain") @Modifies(value = {}, when = "plain")
    public abstract int hashCode();
    @Predicate boolean plain() { return isPlain(this); }

    @Override @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("text")
    public abstract String toString();
    @Predicate boolean printable() { return printsPlainly(this); }
    @Predicate boolean text(String result) {
        Object self = this;
        return implies(printsPlainly(self), result != null) & implies(self instanceof String, result == self);
    }
}
