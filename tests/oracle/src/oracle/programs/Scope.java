package oracle.programs;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * What the code of one method may use. A program keeps to a few types and features, so that they meet often.
 *
 * @param variables the method's parameters and local variables
 * @param callees the generated methods that it may call
 */
record Scope(
        SplittableRandom random, List<String> primitives, List<Feature> features, List<Variable> variables,
        List<Callee> callees) {

    /** Each with the percentage of programs that may use it. */
    enum Feature {
        ARRAYS(45), OBJECTS(45), OBJECT_ARRAYS(15), GRIDS(12), EXCEPTIONS(50), SWITCHES(20), BITS(25), CALLS(35),
        OPEN_CALLS(25), LOOPS(22),
        /** Callees that are known only by their inferred frames. */
        FRAMED_CALLS(35),
        /** Callees that make an object and link it to others. */
        FACTORIES(40);

        final int percent;

        Feature(int percent) {
            this.percent = percent;
        }
    }

    record Variable(String type, String name) {
        @Override
        public String toString() {
            return type + " " + name;
        }
    }

    record Callee(String type, String name, List<Variable> parameters) {}

    /** One way to go on, with its weight. */
    record Option(int weight, Supplier<Node> make) {}

    static Option option(int weight, Supplier<Node> make) {
        return new Option(weight, make);
    }

    /** The weight if the condition holds, else none. */
    static int when(boolean condition, int weight) {
        return condition ? weight : 0;
    }

    int with(Feature feature, int weight) {
        return when(features.contains(feature), weight);
    }

    Node choose(Option... options) {
        int draw = random.nextInt(List.of(options).stream().mapToInt(Option::weight).sum());
        int chosen = 0;
        while (draw >= options[chosen].weight) {
            draw -= options[chosen++].weight;
        }
        return options[chosen].make.get();
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One of the words. */
    String word(String words) {
        return pick(List.of(words.split(" ")));
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    List<String> named(String type) {
        return variables.stream().filter(variable -> variable.type.equals(type)).map(Variable::name).toList();
    }

    /** The start of the names of the variables and fields of the type. */
    static String stem(String type) {
        return type.toLowerCase(Locale.ROOT).replace("[][]", "Grid").replace("[]", "Array");
    }
}
