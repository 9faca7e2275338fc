package oracle.whole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import oracle.tools.Verdict;
import oracle.tools.Verifier;

/** Gets the verifier's word on whole programs. */
record Judge(Verifier verifier) {
    enum Word { VERIFIED, REJECTED, UNKNOWN }

    private record Group(Footprint footprint, List<Specimen> members) {}

    Word alone(Specimen specimen) {
        return together(List.of(specimen), verifier).get(specimen.script().name());
    }

    /**
     * By the names of the programs. Failing proofs use up whatever time they get, so the first try has little. Where
     * inference runs out of time the plain proof's failure stands, so programs that need it get all at once.
     */
    Map<String, Word> all(List<Specimen> specimens) {
        List<Specimen> plain = specimens.stream().filter(each -> !each.script().needsInference()).toList();
        Map<String, Word> words = grouped(plain, verifier.withTimeout(verifier.timeout() / 8));
        words.putAll(grouped(specimens.stream()
                .filter(each -> words.getOrDefault(each.script().name(), Word.UNKNOWN) == Word.UNKNOWN).toList(),
                        verifier));
        return words;
    }

    /** In as few runs as their {@link Footprint}s allow. */
    private static Map<String, Word> grouped(List<Specimen> specimens, Verifier verifier) {
        List<Group> groups = new ArrayList<>();
        for (Specimen specimen : specimens) {
            Footprint footprint = Footprint.of(specimen.classes());
            groups.stream().filter(group -> !group.footprint.meets(footprint)).findFirst().ifPresentOrElse(group -> {
                group.footprint.add(footprint);
                group.members.add(specimen);
            }, () -> groups.add(new Group(footprint, new ArrayList<>(List.of(specimen)))));
        }
        Map<String, Word> words = new HashMap<>();
        groups.forEach(group -> words.putAll(together(group.members, verifier)));
        return words;
    }

    private static Map<String, Word> together(List<Specimen> specimens, Verifier verifier) {
        Map<String, byte[]> classes = new TreeMap<>();
        specimens.forEach(specimen -> classes.putAll(specimen.classes()));
        Map<String, Word> words = new HashMap<>();
        verifier.check(classes).stream()
                .collect(Collectors.groupingBy(verdict -> Specimen.programOf(verdict.owner())))
                .forEach((program, verdicts) -> words.put(program, word(verdicts)));
        return words;
    }

    /** Nothing is {@code @Trusted}, so a method with that verdict is abstract. */
    private static Word word(List<Verdict> verdicts) {
        List<Verdict> open = verdicts.stream().filter(each -> !each.passes() && !each.is("trusted")).toList();
        return open.isEmpty() ? Word.VERIFIED
                : open.stream().allMatch(each -> each.is("unknown")) ? Word.UNKNOWN : Word.REJECTED;
    }
}
