package shop;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** How many of each product can still be sold. */
public final class Stock {
    private final Map<String, Integer> levels = new HashMap<>();

    @Return
    public void receive(String sku, int quantity) {
        if (quantity > 0) {
            levels.merge(sku, quantity, Integer::sum);
        }
    }

    @Return
    @Ensure("isNatural")
    public int level(String sku) {
        return Math.max(0, Objects.requireNonNullElse(levels.get(sku), 0));
    }

    /** False, with nothing taken, if there are too few. */
    @Return
    public boolean reserve(String sku, int quantity) {
        int level = level(sku);
        if (level < quantity) {
            return false;
        }
        levels.put(sku, level - quantity);
        return true;
    }

    @Predicate
    private boolean isNatural(String sku, int result) {
        return result >= 0;
    }
}
