package oracle.mutants;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import oracle.run.Code;

/** Groups classes so that no class names one of another group. */
final class Families {
    private Families() {}

    static List<Set<String>> of(Map<String, byte[]> classes) {
        List<Set<String>> families = new ArrayList<>();
        classes.forEach((name, bytes) -> {
            Set<String> family = new TreeSet<>();
            classes.keySet().stream().filter(other -> Code.mentions(bytes, other.replace('.', '/')))
                    .forEach(family::add);
            List<Set<String>> related =
                    families.stream().filter(other -> other.stream().anyMatch(family::contains)).toList();
            families.removeAll(related);
            related.forEach(family::addAll);
            families.add(family);
        });
        return families;
    }
}
