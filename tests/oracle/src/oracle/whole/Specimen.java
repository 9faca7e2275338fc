package oracle.whole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oracle.run.Monitor;
import oracle.scenes.Script;
import oracle.tools.Javac;

/** A program that has been compiled and run. */
record Specimen(Script script, Map<String, byte[]> classes, Monitor.Outcome outcome) {
    /** The scripts have different seeds. */
    static List<Specimen> of(List<Script> scripts, Javac javac) {
        Map<String, String> sources = new TreeMap<>();
        scripts.forEach(script -> sources.put(script.name(), script.source()));
        Map<String, Map<String, byte[]>> programs = new HashMap<>();
        javac.compile(sources).forEach((name, bytes) ->
                programs.computeIfAbsent(programOf(name), key -> new TreeMap<>()).put(name, bytes));
        List<Specimen> specimens = new ArrayList<>();
        for (Script script : scripts) {
            Map<String, byte[]> classes = programs.get(script.name());
            specimens.add(new Specimen(script, classes, Monitor.run(classes, script.name())));
        }
        return specimens;
    }

    /** The top-level class that a class is nested in. */
    static String programOf(String className) {
        return className.split("\\$", 2)[0];
    }

    boolean isBroken() {
        return outcome.breach() != null;
    }
}
