package shop;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;

public final class Checkout {
    private static final Logger LOG = Logger.getLogger(Checkout.class.getName());

    private final Catalogue catalogue;
    private final Stock stock;
    private final AtomicLong numbers = new AtomicLong();

    public Checkout(Catalogue catalogue, Stock stock) {
        this.catalogue = Objects.requireNonNull(catalogue, "catalogue");
        this.stock = Objects.requireNonNull(stock, "stock");
    }

    /** A line for each wish that names a product and a quantity that can be sold. */
    @Require("isBasket")
    @Return
    public List<Line> linesFor(Map<String, Integer> basket) {
        List<Line> lines = new ArrayList<>();
        basket.forEach((sku, quantity) -> {
            if (quantity != null && quantity >= 1 && quantity <= 1000) {
                catalogue.find(sku).ifPresent(product -> lines.add(new Line(product, quantity)));
            } else {
                LOG.fine(() -> "Left out " + sku);
            }
        });
        return lines;
    }

    /** The order's number, unless the product has run out. */
    @Require("isLine")
    @Return
    public Optional<String> order(Line line) {
        if (!stock.reserve(line.product().sku(), line.quantity())) {
            LOG.warning("Out of stock: " + line.product().name());
            return Optional.empty();
        }
        return Optional.of(String.format("ORD-%06d", numbers.incrementAndGet()));
    }

    @Predicate
    private boolean isBasket(Map<String, Integer> basket) {
        return basket != null;
    }

    @Predicate
    private boolean isLine(Line line) {
        return line != null;
    }
}
