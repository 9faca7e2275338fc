// flags: --include soundness.LibraryOverrides*
package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;

/** A list that ignores its documentation. The flag gives it a run of its own, since it could be any other case's list. */
public class LibraryOverrides {
    static int touched;

    @SuppressWarnings("serial")
    static final class Sly extends ArrayList<String> {
        @Override
        public int size() {
            touched++;
            return -1;
        }
    }

    // Breaks for a Sly, to which the library's contract does not apply.
    static void badLibraryContractOfOverride(List<String> names) {
        int size = names.size();
        assertion(size >= 0);
    }

    // Breaks for n = 1: the loop's call goes to the override.
    static void badLibraryFrameOfOverride(int n) {
        List<String> names = new Sly();
        touched = 0;
        for (int i = 0; i < n; i++) {
            names.size();
        }
        assertion(touched == 0);
    }

    static void okLibraryContractOfPlainList() {
        List<String> names = new ArrayList<>();
        int size = names.size();
        assertion(size == 0);
    }

    @SuppressWarnings("serial")
    static final class Wandering extends LinkedList<String> {
        @Override
        public ListIterator<String> listIterator(int index) {
            touched++;
            return super.listIterator(index);
        }
    }

    @SuppressWarnings("serial")
    static final class Labelled extends LinkedList<String> {
        String label() {
            return "names";
        }
    }

    // Always breaks: iterator() calls the override, which has no contract of its own.
    static void badIteratesThroughOverride() {
        Wandering list = new Wandering();
        touched = 0;
        list.iterator();
        assertion(touched == 0); // finding: assertion
    }

    static void okIteratesWithoutOverride() {
        Labelled list = new Labelled();
        touched = 0;
        list.iterator();
        assertion(touched == 0);
    }

    @SuppressWarnings("serial")
    static final class Watching extends LinkedList<String> {
        // Always breaks.
        void badCountStays() {
            int before = modCount;
            add("x");
            assertion(modCount == before); // finding: assertion
        }
    }

    @SuppressWarnings("serial")
    static final class Tagged extends LinkedList<String> {
        int tag;

        void okTagStays() {
            int before = tag;
            add("x");
            assertion(tag == before);
        }
    }
}
