package oracle.whole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import oracle.run.Monitor;
import oracle.scenes.Script;
import oracle.tools.Javac;

/**
 * A program that has been compiled and run.
 *
 * @param classes what the verifier gets
 */
record Specimen(Script script, Map<String, byte[]> classes, Monitor.Outcome outcome) {
    /** The scripts have different seeds. */
    static List<Specimen> of(List<Script> scripts, Javac javac) {
        Map<String, Map<String, byte[]>> written = compiled(scripts, Script::source, javac);
        Map<String, Map<String, byte[]>> respelt = compiled(scripts.stream().filter(Script::isRespelt).toList(),
                script -> Respelling.withHeaders(script.source()), javac);
        List<Specimen> specimens = new ArrayList<>();
        for (Script script : scripts) {
            Map<String, byte[]> classes = written.get(script.name());
            Monitor.Outcome outcome = Monitor.run(classes, script.name());
            specimens.add(new Specimen(script, respelt.getOrDefault(script.name(), classes), outcome));
        }
        return specimens;
    }

    private static Map<String, Map<String, byte[]>> compiled(
            List<Script> scripts, Function<Script, String> source, Javac javac) {
        Map<String, String> sources = new TreeMap<>();
        scripts.forEach(script -> sources.put(script.name(), source.apply(script)));
        Map<String, Map<String, byte[]>> programs = new HashMap<>();
        if (!sources.isEmpty()) {
            javac.compile(sources).forEach((name, bytes) ->
                    programs.computeIfAbsent(programOf(name), key -> new TreeMap<>()).put(name, bytes));
        }
        return programs;
    }

    /** The top-level class that a class is nested in. */
    static String programOf(String className) {
        return className.split("\\$", 2)[0];
    }

    boolean isBroken() {
        return outcome.breach() != null;
    }
}
