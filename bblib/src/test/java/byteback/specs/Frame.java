package byteback.specs;

import byteback.specs.State.Cursor;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The locations of a {@code @Modifies}, in the forms that the shipped contracts use. */
record Frame(List<String> locations, Object receiver, Object[] arguments) {
    private static final Set<String> FORMS = Set.of("contents", "source.contents", "arg0.contents",
        "position", "removable", "expected", "arg0[*]", "arg0[arg1..arg2]", "arg1[*]", "arg2[*]", "subject", "match");

    Frame {
        if (!locations.stream().allMatch(each -> FORMS.contains(each) || Gauges.FORMS.contains(each))) {
            throw new AssertionError("the tests cannot check the frame " + locations + " yet");
        }
    }

    boolean allows(State before, State after) {
        if (!after.gauges.followsFrom(before.gauges, receiver, locations)) {
            return false;
        }
        boolean arraysKept = before.arrays.keySet().stream()
            .filter(array -> !locations.contains("backing[*]") || array != before.field(receiver, "backing"))
            .filter(array -> !locations.contains("arg1[*]") || array != arguments[1])
            .allMatch(array -> after.changedIndices(before, array).allMatch(index -> allowsElement(array, index)));
        boolean cursorsKept = before.cursors.keySet().stream()
            .allMatch(iterator -> allowsCursor(iterator, before.cursor(iterator), after.cursor(iterator)));
        List<Object> changed = before.containers.keySet().stream()
            .filter(owner -> before.containers.get(owner) != after.containers.get(owner)).toList();
        // A view may change only with what it shows.
        ContainerMeanings meanings = new ContainerMeanings(before);
        boolean scansKept = before.scans.keySet().stream()
            .allMatch(owner -> allowsScan(owner, before.scans.get(owner), after.scans.get(owner)));
        return arraysKept && cursorsKept && scansKept
            && changed.stream().map(owner -> Objects.requireNonNullElse(meanings.behind(owner), owner))
            .allMatch(root -> root instanceof Object[] ? allowsElements(root) : allowsContents(root, before));
    }

    private boolean allowsElements(Object array) {
        return locations.stream().anyMatch(location -> location.startsWith("arg0[")) && array == arguments[0];
    }

    private boolean allowsContents(Object owner, State before) {
        return owner == receiver && locations.contains("contents")
            || locations.contains("arg0.contents") && owner == arguments[0]
            || owner == before.field(receiver, "source") && locations.contains("source.contents");
    }

    private boolean allowsElement(Object array, int index) {
        if (locations.contains("arg2[*]")) {
            return array == arguments[2];
        }
        return arguments.length > 0 && array == arguments[0] && (locations.contains("arg0[*]")
            || locations.contains("arg0[arg1..arg2]") && (int) arguments[1] <= index && index < (int) arguments[2]);
    }

    private boolean allowsScan(Object owner, Scan then, Scan now) {
        return Objects.equals(then.subject(), now.subject())
            && (then.match().equals(now.match()) || owner == receiver && locations.contains("match"));
    }

    private boolean allowsCursor(Object iterator, Cursor then, Cursor now) {
        List<String> allowed = iterator == receiver ? locations : List.of();
        return (then.position() == now.position() || allowed.contains("position"))
            && (then.removable() == now.removable() || allowed.contains("removable"))
            && (then.expected() == now.expected() || allowed.contains("expected"));
    }
}
