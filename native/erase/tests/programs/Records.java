import static byteback.annotations.Contract.*;

public class Records {
    static int effects;

    sealed interface Tree permits Leaf, Node {}

    record Leaf(int value) implements Tree {
        Leaf(long wide) {
            assertion(counted(wide) > 0 || wide < 0);
            this(wide > 9 ? 9 : (int) wide);
        }
    }

    record Node(Tree left, Tree right) implements Tree {}

    static <T> T counted(T value) {
        effects++;
        return value;
    }

    static int size(Tree tree) {
        assertion(counted(tree) instanceof Node(Leaf(int value), var right) && value > 0);
        assertion(switch (counted(tree)) { case Leaf(int v) when v > 0 -> true; case Leaf _ -> false; case Node _ -> true; });
        return switch (tree) {
            case Leaf _ -> 1;
            case Node(Tree left, Tree right) -> {
                assertion(counted(left) instanceof Leaf(int value) && value > 0);
                yield size(left) + size(right);
            }
        };
    }

    public static void main(String[] arguments) {
        System.out.println(size(new Node(new Leaf(1L), new Leaf(20L))) + " " + effects);
    }
}
