package oracle.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A kind of thing that has numbers at indices, and how Java spells its operations. */
enum Sequence {
    INTS("int[]", "int", "%s[%s]", ""),
    LONGS("long[]", "long", "%s[%s]", ""),
    CELLS("Real.Cell[]", "Real.Cell", "%s[%s]", ".value"),
    LIST("java.util.ArrayList<Integer>", "int", "%s.get(%s)", "");

    final String type;
    final String elementType;
    private final String access;
    private final String field;

    Sequence(String type, String elementType, String access, String field) {
        this.type = type;
        this.elementType = elementType;
        this.access = access;
        this.field = field;
    }

    String size(String name) {
        return name + (this == LIST ? ".size()" : ".length");
    }

    String element(String name, String index) {
        return access.formatted(name, index);
    }

    String number(String name, String index) {
        return (this == LIST ? "(int) " : "") + element(name, index) + field;
    }

    String putElement(String name, String index, String element) {
        return (this == LIST ? "%s.set(%s, %s);" : "%s[%s] = %s;").formatted(name, index, element);
    }

    String putNumber(String name, String index, String number) {
        return this == CELLS ? number(name, index) + " = " + number + ";" : putElement(name, index, number);
    }

    /** {@code cells} has the objects that an array of them may share with others. */
    Object of(long[] numbers, Real.Cell[] cells) {
        return switch (this) {
            case INTS -> Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
            case LONGS -> numbers;
            case CELLS -> Arrays.stream(numbers).mapToObj(number -> cells[Math.floorMod(number, cells.length)])
                    .toArray(Real.Cell[]::new);
            case LIST -> Arrays.stream(numbers).mapToObj(number -> (int) number)
                    .collect(Collectors.toCollection(ArrayList::new));
        };
    }
}
