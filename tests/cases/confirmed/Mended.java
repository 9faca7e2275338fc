package confirmed;

import static byteback.Spec.*;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** Bugs with their fixes. The reproducer of each fails as it stands, and passes once it is mended. */
public class Mended {
    @Return
    static int badLength(String text) {
        return text.length(); // mended: text.length() => text == null ? 0 : text.length()
    }

    static int badLast(int[] all) {
        requires(all != null && all.length > 0);
        return all[all.length]; // mended: all.length => all.length - 1
    }

    static int badShare(IntSupplier heads) {
        requires(heads != null);
        mayRaise(IllegalStateException.class);
        int count = 0;
        try {
            count = heads.getAsInt();
        } catch (RuntimeException unknown) {
            throw new IllegalStateException();
        } catch (Throwable other) {
            return 0;
        }
        return 100 / count; // mended: return => if (count == 0) throw new IllegalStateException(); return
    }

    static int badText(String text) {
        requires(text != null);
        return text.equals("\"); */ \\u000a \n `\u00e9\ud800") ? 1 / (text.length() - text.length()) : 0; // mended: 1 / => 1 +
    }

    static void badLetsThrough(int age) {
        raises(IllegalArgumentException.class, age <= 0);
        if (age < 0) throw new IllegalArgumentException(); // mended: < 0 => <= 0
    }

    @Raise(exception = IllegalStateException.class)
    static void badRefusal() {
        throw new UnsupportedOperationException(); // mended: UnsupportedOperation => IllegalState
    }

    static void badSwap(int[] pair) {
        requires(pair != null && pair.length == 2);
        ensures(() -> pair[0] == old(pair[1]) && pair[1] == old(pair[0]));
        int first = pair[0];
        pair[0] = pair[1];
        pair[1] = pair[0]; // mended: pair[0] => first
    }

    static void badAddsTwice(List<String> names) {
        requires(names instanceof ArrayList && names.size() < 9);
        ensures(() -> names.size() == old(names.size()) + 1 && old(names.isEmpty()) == (names.size() == 1));
        names.add("a");
        names.add("b"); // mended: names.add("b") => names.size()
    }

    static int badLargest(int[] all) {
        requires(all != null && all.length == 3);
        ensures((int r) -> forall(0, all.length, k -> all[k] <= r));
        return Math.max(all[0], all[1]); // mended: all[1] => Math.max(all[1], all[2])
    }

    static int badOneOf(int[] all) {
        requires(all != null && all.length > 0);
        ensures((int r) -> exists(0, all.length, k -> all[k] == r));
        return -all[0]; // mended: -all => all
    }

    static void badClears(List<String> names) {
        requires(names instanceof ArrayList && names.size() == 2);
        ensures(() -> forall(names, name -> name != null));
        names.set(0, "a");
        names.set(0, "b"); // mended: 0 => 1
    }

    static long badTotal(int[] all) {
        requires(all != null && all.length == 2);
        ensures((long r) -> r == sum(0, all.length, k -> all[k]));
        return all[0] + all[1]; // mended: all[0] => (long) all[0]
    }

    static int badPositives(int[] all) {
        requires(all != null && all.length == 1);
        ensures((int r) -> r == count(0, all.length, k -> all[k] > 0));
        return all[0] >= 0 ? 1 : 0; // mended: >= => >
    }

    static void badRotates(long[] all) {
        requires(all != null && all.length == 2);
        ensures(() -> isPermutationOfOld(all));
        long first = all[0];
        all[0] = all[1];
        all[1] = all[0]; // mended: all[0] => first
    }

    static void badReorders(List<Object> all) {
        requires(all instanceof ArrayList && all.size() == 2);
        ensures(() -> isPermutationOfOld(all));
        Object first = all.set(0, all.get(1));
        all.set(1, all.get(0)); // mended: all.get(0) => first
    }

    static int[] badCopy(int[] all) {
        requires(all != null);
        ensures((int[] r) -> isFresh(r));
        return all; // mended: all => all.clone()
    }

    @Modifies("arg0[*]")
    static void badWritesOther(int[] own, int[] other) {
        if (own != null && other != null && own.length > 0 && other.length > 0) other[0]++; // mended: other[0] => own[0]
    }

    @Invariant("fits")
    static final class Shelf {
        private static int moves;
        private int books;
        private Shelf next;

        Shelf() {}

        // verdict: Shelf.<init> failed trivial verified
        Shelf(int books) {
            this.books = books; // mended: = books => = Math.max(0, Math.min(books, 2))
        }

        @Predicate
        boolean fits() {
            return 0 <= books && books <= 2;
        }

        void link(Shelf other) {
            next = other;
        }

        void badAdd() {
            books++; // mended: books++ => if (books < 2) books++
        }

        void badTake() {
            books--; // mended: books-- => if (books == 0) throw new IllegalStateException(); books--
        }

        @Predicate
        boolean isNextEmptied() {
            return next == null || next.books == 0 && (next == this || books == byteback.annotations.Special.old(books));
        }

        @Ensure("isNextEmptied")
        void badEmptyNext() {
            books = 0; // mended: books => if (next != null) next.books
        }

        void badMove() {
            modifies(books);
            moves++; // mended: moves++ => books = 0
        }

        void badUnlink() {
            requires(next != null);
            modifies(books);
            next = null; // mended: next = null => books = 0
        }
    }

    /** Names that a test cannot write as they are. */
    static final class Größe {
        private int größe;

        void badWächst(Map<String, Integer> java, int result, int thrown, int Assertions) {
            ensures(() -> größe == old(größe) + 1);
            größe += 2; // mended: 2 => 1
        }
    }
}
