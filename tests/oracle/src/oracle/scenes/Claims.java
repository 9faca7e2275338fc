package oracle.scenes;

import static oracle.scenes.Term.element;
import static oracle.scenes.Term.length;
import static oracle.scenes.Term.of;
import static oracle.scenes.Term.variable;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds claims that held in every observed state, and claims that just did not. */
final class Claims {
    private static final Term N = variable("n");
    private static final Term K = variable("k");
    private static final Term ZERO = of(0);
    /** A claim is just false if it fails in at most one state of so many. */
    private static final int RARE = 8;
    private static final int SCRAMBLED = 100;

    private final List<Term> held = new ArrayList<>();
    private final List<Term> missed = new ArrayList<>();
    private final List<Moment> states;
    private final List<Term> variables;

    /** {@code variables} are the numbers that the code assigns. */
    Claims(List<Moment> states, List<Term> variables) {
        this.states = states;
        this.variables = variables;
    }

    /** Those that were just false, or else those that held and are no truisms. */
    List<Term> found(boolean areFalse) {
        SplittableRandom random = new SplittableRandom(0);
        List<Moment> others = states.stream().limit(SCRAMBLED)
                .map(at -> at.scrambled(variables, () -> random.nextInt(-9, 30))).toList();
        Claims elsewhere = new Claims(others, variables);
        return areFalse ? missed : held.stream()
                .filter(claim -> elsewhere.failures(claim) != 0).toList();
    }

    /** Bounds, order, and values that are always the same. Each claim is weakened by {@code guard}. */
    void ofNumbers(List<Term> subjects, List<Term> bounds, UnaryOperator<Term> guard) {
        for (Term subject : subjects) {
            IntSummaryStatistics seen = states.stream().mapToInt(subject::in).summaryStatistics();
            if (seen.getMin() == seen.getMax()) {
                chain(guard, subject.with("==", of(seen.getMin() + 1)), subject.with("==", of(seen.getMin())));
                continue;
            }
            // Only the longest run may get this far.
            Stream.of(subject.with("<", of(seen.getMax())), subject.with(">", of(seen.getMin()))).map(guard)
                    .filter(this::failsRarely).forEach(missed::add);
            for (Term bound : Stream.concat(bounds.stream(), variables.stream()).toList()) {
                if (!bound.text().equals(subject.text())) {
                    chain(guard, subject.with("==", bound), subject.with("<", bound), subject.with("<=", bound));
                    chain(guard, subject.with(">", bound), subject.with(">=", bound));
                }
            }
            for (Term other : List.of(N, Routine.MARK)) {
                Term isOther = subject.with("==", other);
                chain(guard, isOther, isOther.with("||", subject.with("==", ZERO)));
            }
        }
    }

    /** What an index points at. */
    void ofIndices(String array) {
        for (Term index : variables) {
            Term isInside = ZERO.with("<=", index).with("&&", index.with("<", length(array)));
            chain(claim -> claim, isInside, length(array).with("==", ZERO).with("||", isInside));
            for (Term value : states.stream().anyMatch(isInside::holds) ? List.of(N, ZERO, Routine.MARK)
                    : List.<Term>of()) {
                chain(claim -> isInside.not().with("||", claim), element(array, index).with("==", value));
            }
        }
    }

    /** What the elements in a range have in common. */
    void ofElements(String array, boolean knowsEntry, UnaryOperator<Term> guard) {
        String other = array.equals("a") ? "b" : "a";
        List<Function<Term, Term>> values = new ArrayList<>(List.of(k -> ZERO, k -> Routine.MARK, k -> N, k -> k,
                k -> element(other, k), k -> element(other, length("a").plus(-1).with("-", k))));
        variables.forEach(each -> values.addAll(List.of(k -> each, k -> element(array, each))));
        if (knowsEntry) {
            values.addAll(List.of(k -> Term.oldElement(array, k), k -> Term.oldElement(other, k)));
        }
        for (Function<Term, Term> value : values) {
            for (String relation : List.of("==", "<=", ">=", "!=")) {
                if (relation.equals("!=") && values.indexOf(value) > 2) {
                    continue;
                }
                if (ofRanges(length(array), k -> element(array, k).with(relation, value.apply(k)), guard)) {
                    break;
                }
            }
        }
    }

    void ofList(UnaryOperator<Term> guard) {
        ofRanges(Term.SIZE, Term::isPresent, guard);
    }

    /** Says whether the fact held of the whole. */
    private boolean ofRanges(Term size, Function<Term, Term> fact, UnaryOperator<Term> guard) {
        Term whole = Term.forAll(ZERO, size, fact.apply(K));
        Term isInside = ZERO.with("<=", N).with("&&", N.with("<", size));
        if (failures(guard.apply(whole)) == 0) {
            held.addAll(List.of(guard.apply(whole), guard.apply(isInside.not().with("||", fact.apply(N)))));
            return true;
        }
        chain(guard, whole, Term.forAll(of(1), size, fact.apply(K)));
        chain(guard, whole, Term.forAll(ZERO, size.plus(-1), fact.apply(K)));
        Term within = K.with(">=", size).with("||", fact.apply(K));
        for (Term end : Stream.concat(variables.stream(), Stream.of(N)).toList()) {
            if (10 * states.stream().filter(at -> Math.min(end.in(at), size.in(at)) > 1).count() > states.size()) {
                // Beyond the size the fact says nothing, and the range is cut there so as not to count to a huge end.
                UnaryOperator<Term> cut = to -> new Term(to.text(), at -> Math.min(to.in(at), size.in(at)));
                chain(guard, Term.forAll(ZERO, cut.apply(end.plus(1)), within),
                        Term.forAll(ZERO, cut.apply(end), within));
            }
        }
        return false;
    }

    /** Of claims that get ever weaker, the first that held is true, and the one before it just false. */
    private void chain(UnaryOperator<Term> guard, Term... claims) {
        Term stronger = null;
        for (Term each : claims) {
            Term claim = guard.apply(each);
            long failures = failures(claim);
            if (failures < 0) {
                return;
            } else if (failures == 0) {
                held.add(claim);
                Stream.ofNullable(stronger).forEach(missed::add);
                return;
            }
            stronger = claim;
        }
        Stream.ofNullable(stronger).filter(this::failsRarely).forEach(missed::add);
    }

    private boolean failsRarely(Term claim) {
        long failures = failures(claim);
        return failures > 0 && failures * RARE <= states.size();
    }

    /** Negative if the claim reads outside an array, where it has no value. */
    private long failures(Term claim) {
        try {
            return states.stream().filter(at -> !claim.holds(at)).count();
        } catch (IndexOutOfBoundsException e) {
            return -1;
        }
    }
}
