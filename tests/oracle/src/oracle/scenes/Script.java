package oracle.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A whole program with contracts and a driver.
 *
 * @param mix the scenes to choose from, as {@link #mix} gives them
 * @param scenes those that it has
 * @param decisions those that did not fall on their plainest option, by their keys
 */
public record Script(long seed, String mix, List<String> scenes, Map<String, String> decisions, String source) {
    /** Groups of scenes with their weights. A change to a group changes the program that each seed gives. */
    private static final Map<String, String> GROUPS = new TreeMap<>(Map.of(
            "stated", "loops:4 library:4 texts:4 values:4 constants:2 bridges objects functions:16 frames:10 owner:52",
            "inferred", "unstated:6 helpers:6 callers:4 receivers:2 offsets unread:2 spans",
            "typed", "generics",
            "headed", "headers respelt",
            "spliced", "callbacks",
            "collected", "containers",
            "established", "fields:3 tables:2"));

    /** The scenes with these names, and those of the groups with these names. */
    public static String mix(List<String> names) {
        List<String> all = GROUPS.values().stream().flatMap(group -> Stream.of(group.split(" "))).toList();
        return names.stream().map(name -> GROUPS.containsKey(name) ? GROUPS.get(name)
                : all.stream().filter(scene -> scene.split(":")[0].equals(name)).findAny().orElseThrow(
                        () -> new IllegalArgumentException("`" + name + "` is no scene or group of " + GROUPS)))
                .collect(Collectors.joining(" "));
    }

    public static Script of(long seed, String mix) {
        return of(seed, mix, key -> true);
    }

    private static Script of(long seed, String mix, Predicate<String> isDrawn) {
        Choices choices = new Choices(seed, isDrawn);
        Draft draft = new Draft(choices, name(seed));
        List<String> scenes = new ArrayList<>(List.of(scene(draft, mix, "first")));
        choices.enter("");
        if (choices.chance("another", 5)) {
            scenes.add(scene(draft, mix, "second"));
        }
        return new Script(seed, mix, scenes, choices.taken(), draft.source());
    }

    /** A new family of programs is one more case here, and a word in a group. */
    private static String scene(Draft draft, String mix, String scope) {
        Choices choices = draft.choices;
        choices.enter(scope);
        choices.setCareful(choices.chance("careful", 35));
        String scene = choices.pick("scene", mix);
        scene = scene.equals("respelt") ? choices.pick("stated", GROUPS.get("stated")) : scene;
        switch (scene) {
            case "headers" -> new Headers(draft).write();
            case "loops" -> new Loops(draft).write();
            case "library" -> new LibraryFacts(draft).write();
            case "texts" -> new Texts(draft).write();
            case "values" -> new Values(draft).write();
            case "constants" -> new Constants(draft).write();
            case "bridges" -> new Interfaces(draft).writeBridge();
            case "objects" -> new Interfaces(draft).writeObjectMethod();
            case "functions" -> new Functions(draft).write();
            case "frames" -> new Frames(draft).write();
            case "unstated" -> new Unstated(draft).writeLoops();
            case "helpers" -> new Unstated(draft).writeHelpers();
            case "callers" -> new Callers(draft).write();
            case "receivers" -> new Receivers(draft).write();
            case "offsets" -> new Offsets(draft).write();
            case "fields" -> new Established(draft).write();
            case "tables" -> new Tables(draft).write();
            case "unread" -> new Unread(draft).write();
            case "containers" -> new Containers(draft).write();
            case "generics" -> new Generics(draft).write();
            case "spans" -> new Spans(draft).write();
            case "callbacks" -> new Callbacks(draft).write();
            default -> new Episodes(new Owner(draft)).write(scope);
        }
        return scene;
    }

    private static String name(long seed) {
        return "Program" + seed;
    }

    /** That of its top-level class. */
    public String name() {
        return name(seed);
    }

    /** Whether it takes no risk, and so is correct by construction. */
    public boolean isCareful() {
        return decisions.containsKey("first/careful/1")
                && (!decisions.containsKey("/another/1") || decisions.containsKey("second/careful/1"));
    }

    /** Whether the verifier is to get it with headers in the place of annotations. */
    public boolean isRespelt() {
        return decisions.keySet().stream().anyMatch(key -> key.contains("/stated/"));
    }

    /** Whether it has a scene that only inference can prove. */
    public boolean needsInference() {
        return !List.of(GROUPS.get("stated").split("[ :]")).containsAll(scenes);
    }

    public List<String> keys() {
        return List.copyOf(decisions.keySet());
    }

    /** The same but for one decision. Those that this brings up are plain too, so that no new fault comes in. */
    public Script withPlain(String key) {
        return of(seed, mix, other -> decisions.containsKey(other) && !other.equals(key));
    }

    public Script withSource(String text) {
        return new Script(seed, mix, scenes, decisions, text);
    }
}
