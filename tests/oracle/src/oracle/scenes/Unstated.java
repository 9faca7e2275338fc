package oracle.scenes;

import static oracle.scenes.Term.length;
import static oracle.scenes.Term.of;
import static oracle.scenes.Term.variable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random routines with no invariant and no contract of their own, and one claim about them. The claim is found by
 * running them on many inputs: it held in every run, or it just did not, and then the driver makes such a run.
 */
final class Unstated {
    private static final Term N = variable("n");
    private static final int DRAFTS = 12;
    private static final int TRIALS = 300;
    private static final int DRIVEN = 2;

    /** A line of a routine, or its end. */
    private record Place(Routine routine, boolean isEnd) {}

    private record Trial(Input input, Moment.Run run, boolean hasThrown) {}

    final Draft draft;
    final boolean hasList;
    private final Choices choices;
    private final Host host;
    private final Routine entry;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private Term precondition;

    Unstated(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        host = new Host(draft);
        hasList = choices.chance("list", 15);
        entry = routine("work");
    }

    void writeLoops() {
        write(entry::writeLoops);
    }

    void writeHelpers() {
        write(this::draftHelpers);
    }

    private void draftHelpers() {
        Routine helper = routine("help");
        entry.writeCalls(helper);
        if (choices.chance("between", 15)) {
            Routine between = helper;
            helper = routine("help");
            between.writeCalls(helper);
        }
        switch (choices.pick("helper", "loops:5 ladder recursion:4 mutual:2")) {
            case "ladder" -> helper.writeLadder();
            case "recursion" -> helper.writeRecursion(helper);
            case "mutual" -> {
                Routine partner = routine("help");
                helper.writeRecursion(partner);
                partner.writeRecursion(helper);
            }
            default -> helper.writeLoops();
        }
    }

    Step place(Routine routine) {
        places.add(new Place(routine, false));
        return Step.place(places.size() - 1);
    }

    Step end(Routine routine) {
        places.add(new Place(routine, true));
        return Step.place(places.size() - 1);
    }

    /** The further argument or parameter of a scene with a list. */
    String more(String text) {
        return hasList ? ", " + text : "";
    }

    private Routine routine(String stem) {
        routines.add(new Routine(this, draft.name(stem)));
        return routines.get(routines.size() - 1);
    }

    /** Drafts routines until there is something to say of them. */
    private void write(Runnable drafting) {
        boolean isFalse = choices.risk("false", 90);
        String kind = choices.pick("claim", "end:5 inside:2 ensure:3 returns:2");
        for (int left = DRAFTS; left > 0; left--) {
            routines.retainAll(List.of(entry));
            places.clear();
            drafting.run();
            if (claim(kind, isFalse)) {
                return;
            }
        }
        declare("", -1, "");
    }

    /** False if there is no such claim. */
    private boolean claim(String kind, boolean isFalse) {
        precondition = precondition();
        List<Integer> inside = IntStream.range(0, places.size())
                .filter(each -> !places.get(each).equals(new Place(entry, true))).boxed().toList();
        int place = kind.equals("inside") && !inside.isEmpty() ? choices.among("place", inside)
                : kind.equals("ensure") ? -1 : places.indexOf(new Place(entry, true));
        List<Trial> trials = Input.ALL.stream().flatMap(input -> Stream.ofNullable(trial(input, place))).limit(TRIALS)
                .toList();
        List<Moment> states = trials.stream().flatMap(trial -> trial.run.seen.stream()).toList();
        Predicate<Trial> refutes = Trial::hasThrown;
        String annotation = "@Return ";
        String assertion = "";
        // Code that mostly throws, or never repeats anything, has little to show.
        if (3 * states.size() < trials.size()
                || trials.stream().noneMatch(trial -> trial.run.steps > routines.size())) {
            return false;
        } else if (kind.equals("returns")) {
            if (trials.stream().anyMatch(refutes) != isFalse || !code().matches("(?s).*(\\[|throw|list\\.).*")) {
                return false;
            }
        } else {
            List<Term> found = found(states, place, isFalse);
            if (found.isEmpty()) {
                return false;
            }
            Term claim = choices.among("found", found);
            refutes = trial -> !trial.run.seen.stream().allMatch(claim::holds);
            assertion = "assertion(" + claim.bare() + ");";
            annotation = place >= 0 ? "" : "@Ensure(\"" + host.predicate("achieved",
                    parameters() + ", int result, Throwable e", "!isVoid(e) || " + claim.text()) + "\") ";
        }
        declare(annotation, place, assertion);
        Stream<Trial> shortest = trials.stream().sorted(Comparator.comparing(trial -> trial.run.steps));
        Stream.concat(shortest.filter(refutes).limit(1), trials.stream().filter(trial -> !trial.run.seen.isEmpty()))
                .limit(DRIVEN).forEach(trial -> draft.drive(() -> trial.input.call(host, entry.name, hasList)));
        return true;
    }

    private Term precondition() {
        Term isApart = new Term("(a != b)", at -> at.array("a") != at.array("b") ? 1 : 0);
        Term isSmall = of(0).with("<=", N)
                .with("&&", N.with("<=", choices.among("most", List.of(length("a"), of(100)))));
        Term condition = new Term("(a != null && b != null" + (hasList ? " && list != null)" : ")"), at -> 1);
        for (Term more : List.of(isApart, isSmall, length("a").with(">", of(0)), length("a").with("==", length("b")),
                variable("count").with("==", of(0)))) {
            condition = choices.chance("given", 50) ? condition.with("&&", more) : condition;
        }
        return condition;
    }

    /** Null if the input is not admitted or takes too long. A postcondition is at the place -1. */
    private Trial trial(Input input, int place) {
        Moment start = input.start(place);
        if (!precondition.holds(start)) {
            return null;
        }
        try {
            entry.run(start);
            start.pass(-1);
            return new Trial(input, start.run, false);
        } catch (RuntimeException e) {
            return new Trial(input, start.run, true);
        } catch (Moment.Exhausted e) {
            return null;
        }
    }

    private String code() {
        return routines.stream().map(each -> each.body.text()).collect(Collectors.joining());
    }

    private List<Term> found(List<Moment> states, int place, boolean isFalse) {
        Routine routine = place < 0 ? entry : places.get(place).routine;
        String own = routine.body.text().replaceFirst("x = .*", "");
        String all = code();
        Stream<String> locals = place < 0 ? Stream.of("result").filter(each -> assigns(own, routine.result))
                : Stream.of("x", "y", "i", "j").filter(each -> assigns(own, each));
        List<Term> variables = Stream.concat(locals, Stream.of("count", Host.LEVEL).filter(each -> assigns(all, each)))
                .map(Term::variable).collect(Collectors.toList());
        Term flag = variable("flag");
        List<Term> escapes = Stream.concat(variables.stream().limit(1).map(each -> each.with(">=", of(0))),
                place >= 0 && assigns(own, "flag") ? Stream.of(flag, flag.not()) : Stream.empty())
                .filter(each -> 5 * states.stream().filter(each::holds).count() < 4L * states.size()).toList();
        Term escape = escapes.isEmpty() || choices.chance("unguarded", 40) ? null : choices.among("escape", escapes);
        UnaryOperator<Term> guard = claim -> escape == null ? claim : escape.with("||", claim);
        List<Term> subjects = new ArrayList<>(variables);
        if (!choices.chance("aboutCounters", 15)) {
            subjects.removeIf(each -> each.text().matches("[ij]"));
        }
        List<Term> bounds = new ArrayList<>(List.of(of(0), of(-1), Routine.MARK, N, length("a")));
        if (hasList) {
            subjects.add(Term.SIZE);
            bounds.add(Term.SIZE);
        }
        if (routine != entry) {
            subjects.add(N);
        }
        Claims claims = new Claims(states, variables);
        if (choices.chance("aboutElements", 45)) {
            boolean writes = all.matches("(?s).*\\] = .*");
            for (String array : List.of("a", "b")) {
                if (Pattern.compile("\\b" + array + "[\\[)]").matcher(all).find()) {
                    claims.ofElements(array, writes && place < 0, guard);
                    claims.ofIndices(array);
                }
            }
            if (hasList) {
                claims.ofList(guard);
            }
        }
        if (claims.found(isFalse).isEmpty()) {
            claims.ofNumbers(subjects, bounds,
                    escape != null && escape.text().contains("flag") ? guard : claim -> claim);
        }
        return claims.found(isFalse);
    }

    private static boolean assigns(String code, String variable) {
        return Pattern.compile("\\b" + variable + "( = |\\+\\+|--)").matcher(code).find();
    }

    private String parameters() {
        return "int[] a, int[] b, int n" + more("ArrayList<String> list");
    }

    private void declare(String annotation, int place, String assertion) {
        host.type.add(host.modifier + "int count;");
        boolean isRequired = !annotation.isEmpty() || choices.chance("required", 50);
        String contract = !isRequired ? ""
                : "@Require(\"" + host.predicate("given", parameters(), precondition.bare()) + "\") " + annotation
                        + "\n";
        for (Routine routine : routines) {
            String code = routine.body.text().replace("<place " + place + ">", assertion)
                    .replaceAll(" *<place \\d+>\n", "");
            // Only a private method may be called while the invariant is broken.
            boolean mayBeOpen = !host.hasInvariant || !choices.isCareful();
            String head = routine == entry ? contract : mayBeOpen && choices.chance("open", 25) ? "final " : "private ";
            host.add(head + "~int " + routine.name + "(" + parameters() + ")",
                    (routine == entry && !isRequired ? "if (!" + precondition.text() + ") return 0;\n" : "")
                    + (code.contains("(k, ") ? "int k = integer();\n" : "")
                    + "int x, y = 0, i = 0, j = 0;\nboolean flag = false;\n" + code);
        }
    }
}
