package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** Classes with their own equals and hashCode. */
public class WrittenKeys {
    static final class Sku {
        final String code;
        final long batch;

        Sku(String code, long batch) {
            this.code = code;
            this.batch = batch;
        }

        @Override public int hashCode() { return Objects.hash(code, batch); }
        @Override public boolean equals(Object other) {
            if (this == other) {
                return true;
            }
            if (other == null || getClass() != other.getClass()) {
                return false;
            }
            Sku that = (Sku) other;
            return batch == that.batch && Objects.equals(code, that.code);
        }
    }

    static final class Name {
        final String text;
        final boolean isShort;

        Name(String text, boolean isShort) {
            this.text = Objects.requireNonNull(text);
            this.isShort = isShort;
        }

        @Override public int hashCode() { return 31 * text.hashCode() + (isShort ? 1 : 0); }
        @Override public boolean equals(Object o) {
            return o instanceof Name n && text.equals(n.text) && isShort == n.isShort;
        }
    }

    @Return
    static void okKeys(String code, Name name) {
        Set<Object> seen = new HashSet<>();
        seen.add(new Sku(code, 1));
        seen.add(name);
        boolean found = seen.contains(new Sku(code, 1));
        assertion(found);
    }

    static final class Mutable {
        int n;

        @Override public int hashCode() { return n; }
        @Override public boolean equals(Object other) { return other instanceof Mutable that && n == that.n; }
    }

    // Always breaks: the key has changed in the table.
    static void badMutable() {
        Set<Mutable> seen = new HashSet<>();
        Mutable key = new Mutable();
        seen.add(key);
        key.n++;
        boolean found = seen.contains(key);
        assertion(found);
    }

    static final class Careless {
        final String text;

        Careless(String text) { this.text = text; }

        @Override public int hashCode() { return text.hashCode(); }
        @Override public boolean equals(Object o) { return o instanceof Careless c && Objects.equals(text, c.text); }
    }

    // Breaks for text = null.
    @Return static boolean badCareless(Careless key) { return new HashSet<Careless>().add(key); }

    static final class Casting {
        final int n;

        Casting(int n) { this.n = n; }

        @Override public int hashCode() { return n; }
        @Override public boolean equals(Object other) { return n == ((Casting) other).n; }
    }

    // Always breaks.
    @Return static boolean badCasting() { return Objects.equals(new Casting(1), "one"); }

    static final class Split {
        final int id;
        final int version;

        Split(int id, int version) {
            this.id = id;
            this.version = version;
        }

        @Override public int hashCode() { return id + version; }
        @Override public boolean equals(Object other) { return other instanceof Split that && id == that.id; }
    }

    // Always breaks: equal keys have different hash codes.
    static void badSplit() {
        Set<Split> seen = new HashSet<>();
        seen.add(new Split(1, 1));
        boolean found = seen.contains(new Split(1, 2));
        assertion(found);
    }

    static final class Either {
        final int a;
        final int b;

        Either(int a, int b) {
            this.a = a;
            this.b = b;
        }

        @Override public int hashCode() { return 0; }
        @Override public boolean equals(Object o) { return o instanceof Either e && (a == e.a || b == e.b); }
    }

    // Always breaks: one part is enough.
    static void badEither() {
        Set<Either> seen = new HashSet<>();
        seen.add(new Either(1, 1));
        boolean added = seen.add(new Either(1, 2));
        assertion(added);
    }
}
