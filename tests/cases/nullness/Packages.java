// flags: --nullness --null-marked nullness --strict --implicit null
package nullness;

import java.util.List;

/** An option marks the package, and `--strict` counts on what is declared. */
public class Packages {
    private String name = "x";

    int okStrict(List<String> names, String[] more) { return name.length() + names.get(0).length() + more[0].length(); }

    String badResult() { return null; } // finding: nullness
}
