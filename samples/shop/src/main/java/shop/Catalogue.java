package shop;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import java.util.Optional;

/** Implemented elsewhere, over a database. */
public interface Catalogue {
    @Return
    @Modifies({})
    @Ensure("isAnswered")
    Optional<Product> find(String sku);

    @Predicate
    default boolean isAnswered(String sku, Optional<Product> result) {
        return result != null;
    }
}
