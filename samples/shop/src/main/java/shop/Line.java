package shop;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Pure;
import java.util.List;
import java.util.Objects;

public record Line(Product product, int quantity) {
    public Line {
        Objects.requireNonNull(product, "product");
        if (quantity < 1 || quantity > 1000) {
            throw new IllegalArgumentException("Quantity out of range: " + quantity);
        }
    }

    public long cents() {
        return (long) product.cents() * quantity;
    }

    @Pure
    static boolean areAllThere(List<Line> lines) {
        int k = integer();
        return lines != null && forall(k, k < 0 || k >= lines.size() || lines.get(k) != null);
    }
}
