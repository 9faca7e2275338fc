// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** An interface's frame lets a constructor's object be stored in another object, unnoticed. */
public class LinkedByFrame {
    static class Registry { Node last; }

    interface Linker { @Return @Modifies("arg0.registry.last") void link(Node node); }

    static class Plain implements Linker {
        public void link(Node node) { if (node != null && node.registry != null) node.registry.last = node; }
    }

    @Invariant("isNatural")
    static class Node {
        final Registry registry;
        int x;

        @Predicate boolean natural(int result) { return result >= 0; }
        @Return @Ensure("natural") int get() { return x; }
        @Predicate boolean isNatural() { return x >= 0; }

        Node(Registry registry, Linker linker) {
            this.registry = registry;
            linker.link(this);
            x = -1;
            throw new IllegalStateException();
        }
    }

    // Breaks `Node.get`, which gives -1.
    public static void main(String[] args) {
        Registry registry = new Registry();
        try { new Node(registry, new Plain()); } catch (IllegalStateException e) { System.out.println(registry.last.get()); }
    }
}
