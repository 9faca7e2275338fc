package shop;

import java.util.Objects;

public record Product(String sku, String name, int cents) {
    public Product {
        Objects.requireNonNull(sku, "sku");
        Objects.requireNonNull(name, "name");
        if (cents < 0) {
            throw new IllegalArgumentException("Negative price: " + cents);
        }
    }
}
