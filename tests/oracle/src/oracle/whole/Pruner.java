package oracle.whole;

import java.util.ArrayList;
import java.util.List;
import oracle.run.Monitor;
import oracle.scenes.Script;
import oracle.tools.Javac;

/** Shrinks a program for as long as it verifies and breaks the same kind of clause during the same call. */
final class Pruner {
    private static final int PASSES = 2;

    private final Javac javac;
    private final Judge judge;
    private Specimen smallest;

    private Pruner(Javac javac, Judge judge, Specimen wrong) {
        this.javac = javac;
        this.judge = judge;
        smallest = wrong;
    }

    /** First its decisions become the plainest, and then its members and statements go. */
    static Specimen shrink(Specimen wrong, Javac javac, Judge judge) {
        Pruner pruner = new Pruner(javac, judge, wrong);
        for (int pass = 0; pass < PASSES; pass++) {
            pruner.smallest.script().keys().forEach(key -> pruner.attempt(pruner.smallest.script().withPlain(key)));
        }
        for (int pass = 0; pass < PASSES; pass++) {
            pruner.dropLines();
        }
        return pruner.smallest;
    }

    private void dropLines() {
        List<String> lines = smallest.script().source().lines().toList();
        for (int first = lines.size() - 2; first >= 0; first--) {
            String line = lines.get(first);
            // The top-level class and the driver stay.
            if (line.isBlank() || line.startsWith("public") || line.contains(" " + Monitor.DRIVER + "(")
                    || line.strip().startsWith("}")) {
                continue;
            }
            List<String> fewer = new ArrayList<>(lines);
            fewer.subList(first, endOf(lines, first)).clear();
            if (attempt(smallest.script().withSource(String.join("\n", fewer) + "\n"))) {
                lines = fewer;
            }
        }
    }

    /** Where the member or statement ends that starts on this line. */
    private static int endOf(List<String> lines, int first) {
        int depth = 0;
        int end = first;
        do {
            depth += lines.get(end).chars().map(each -> each == '{' ? 1 : each == '}' ? -1 : 0).sum();
            end++;
        } while (end < lines.size() && (depth > 0 || lines.get(end - 1).matches(" *@.*[^}]")));
        return end;
    }

    /** Names are numbered anew as a program shrinks. */
    private static String symptom(Specimen specimen) {
        Monitor.Breach breach = specimen.outcome().breach();
        return (breach.clause() + " during " + breach.during()).replaceAll("\\d", "");
    }

    private boolean attempt(Script script) {
        if (script.source().equals(smallest.script().source())) {
            return false;
        }
        try {
            Specimen candidate = Specimen.of(List.of(script), javac).get(0);
            boolean isWrong = candidate.isBroken() && symptom(candidate).equals(symptom(smallest))
                    && judge.alone(candidate) == Judge.Word.VERIFIED;
            smallest = isWrong ? candidate : smallest;
            return isWrong;
        } catch (Javac.Refusal e) {
            return false;
        }
    }
}
