package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** EnumSet and EnumMap. */
public class Enums {
    enum Level { LOW, HIGH }

    @Return
    static void okEnums() {
        Set<Level> levels = EnumSet.of(Level.LOW);
        boolean added = levels.add(Level.HIGH);
        Map<Level, String> names = new EnumMap<>(Level.class);
        names.put(Level.LOW, null);
        assertion(added && names.size() == 1);
    }

    // Breaks for level = null.
    @Return static void badEnums(Level level) { EnumSet.noneOf(Level.class).add(level); }
}
