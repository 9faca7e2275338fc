package oracle.scenes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * The decisions that make one program. Each depends only on the seed and on its own name, so one can be set to its
 * plainest option while the others stay as they are.
 */
final class Choices {
    private final long seed;
    private final Predicate<String> isDrawn;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, String> taken = new LinkedHashMap<>();
    private String scope = "";
    private boolean isCareful;

    /** A decision whose key is not drawn takes its plainest option. */
    Choices(long seed, Predicate<String> isDrawn) {
        this.seed = new SplittableRandom(seed).nextLong();
        this.isDrawn = isDrawn;
    }

    /** Keeps the decisions from here on apart from earlier ones of the same names. */
    void enter(String name) {
        scope = name;
    }

    /** While it is careful, no option is taken that is marked as risky. */
    void setCareful(boolean careful) {
        isCareful = careful;
    }

    boolean isCareful() {
        return isCareful;
    }

    /** One of the words in {@code options}, the plainest first. {@code a:3} has weight 3, and {@code !a} is risky. */
    String pick(String name, String options) {
        List<String> weighted = new ArrayList<>();
        for (String option : options.split(" +")) {
            if (!isCareful || !option.startsWith("!")) {
                String[] parts = option.replace("!", "").split(":");
                for (int i = parts.length == 1 ? 1 : Integer.parseInt(parts[1]); i > 0; i--) {
                    weighted.add(parts[0]);
                }
            }
        }
        return draw(name, weighted, true);
    }

    <T> T among(String name, List<T> options) {
        return draw(name, options, false);
    }

    boolean chance(String name, int percent) {
        return pick(name, "no:" + (100 - percent) / 5 + " yes:" + percent / 5).equals("yes");
    }

    /** A chance that a careful scene does not take. */
    boolean risk(String name, int percent) {
        return !isCareful && chance(name, percent);
    }

    /** The decisions that did not fall on the plainest option, by their keys. */
    Map<String, String> taken() {
        return taken;
    }

    private <T> T draw(String name, List<T> options, boolean isWord) {
        String key = scope + "/" + name + "/" + uses.merge(scope + "/" + name, 1, Integer::sum);
        int index = !isDrawn.test(key) ? 0
                : new SplittableRandom(seed + key.hashCode() * 0x2545F4914F6CDD1DL).nextInt(options.size());
        if (!options.get(index).equals(options.get(0))) {
            taken.put(key, name + "=" + (isWord ? options.get(index) : index));
        }
        return options.get(index);
    }
}
