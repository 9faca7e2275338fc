package oracle.scenes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Operations on a collection or a text, and then an assertion of what is true now, or was true a step earlier. */
record LibraryFacts(Draft draft) {
    /** The source of a statement on {@code #}, and what it does. */
    private record Change<T>(String source, Consumer<T> effect) {}

    /** The source of an {@code int} or {@code boolean} expression on {@code #}, and its value. */
    private record Question<T>(String source, Function<T, Object> answer) {}

    private record Subject<T>(String type, Supplier<T> empty, List<Change<T>> changes, List<Question<T>> questions) {}

    private static final List<Subject<?>> SUBJECTS = List.of(
            new Subject<ArrayList<String>>("ArrayList<String>", ArrayList::new, List.of(
                    new Change<>("#.add(\"a\");", it -> it.add("a")),
                    new Change<>("#.add(0, null);", it -> it.add(0, null)),
                    new Change<>("if (!#.isEmpty()) #.remove(0);", it -> it.subList(0, Math.min(1, it.size())).clear()),
                    new Change<>("#.remove(\"a\");", it -> it.remove("a")),
                    new Change<>("Collections.reverse(#);", Collections::reverse),
                    new Change<>("#.clear();", List::clear)), List.of(
                    new Question<>("#.size()", List::size), new Question<>("#.contains(\"a\")", it -> it.contains("a")),
                    new Question<>("(#.size() > 0 && (Object) #.get(0) == null)", it -> it.indexOf(null) == 0))),
            new Subject<HashMap<String, String>>("HashMap<String, String>", HashMap::new, List.of(
                    new Change<>("#.put(\"a\", \"b\");", it -> it.put("a", "b")),
                    new Change<>("#.put(new String(\"a\"), null);", it -> it.put("a", null)),
                    new Change<>("#.put(null, \"c\");", it -> it.put(null, "c")),
                    new Change<>("#.remove(\"a\");", it -> it.remove("a")),
                    new Change<>("#.clear();", HashMap::clear)), List.of(
                    new Question<>("#.size()", HashMap::size),
                    new Question<>("#.containsKey(\"a\")", it -> it.containsKey("a")),
                    new Question<>("((Object) #.get(\"a\") == null)", it -> it.get("a") == null))),
            new Subject<HashSet<Object>>("HashSet<Object>", HashSet::new, List.of(
                    new Change<>("#.add(1000);", it -> it.add(1000)),
                    new Change<>("#.add(1000L);", it -> it.add(1000L)),
                    new Change<>("#.add(\"a\");", it -> it.add("a")),
                    new Change<>("#.remove(1000);", it -> it.remove(1000))), List.of(
                    new Question<>("#.size()", HashSet::size),
                    new Question<>("#.contains(1000)", it -> it.contains(1000)))),
            new Subject<ArrayDeque<String>>("ArrayDeque<String>", ArrayDeque::new, List.of(
                    new Change<>("#.addFirst(\"a\");", it -> it.addFirst("a")),
                    new Change<>("#.offer(\"b\");", it -> it.offer("b")),
                    new Change<>("#.poll();", ArrayDeque::poll), new Change<>("#.pollLast();", ArrayDeque::pollLast)),
                    List.of(new Question<>("#.size()", ArrayDeque::size),
                            new Question<>("#.isEmpty()", ArrayDeque::isEmpty))),
            new Subject<StringBuilder>("StringBuilder", StringBuilder::new, List.of(
                    new Change<>("#.append(\"ab\");", it -> it.append("ab")),
                    new Change<>("#.append('c');", it -> it.append('c')),
                    new Change<>("#.append((String) null);", it -> it.append((String) null)),
                    new Change<>("#.setLength(1);", it -> it.setLength(1))), List.of(
                    new Question<>("#.length()", StringBuilder::length),
                    new Question<>("#.toString().length()", StringBuilder::length),
                    new Question<>("(#.length() > 0 && #.charAt(0) == 'a')", it -> it.indexOf("a") == 0))));

    void write() {
        write(draft.choices.among("subject", SUBJECTS));
    }

    private <T> void write(Subject<T> subject) {
        Choices choices = draft.choices;
        Method method = draft.function("void", "exercise");
        String thing = method.let("thing", subject.type, "new " + subject.type + "()");
        T model = subject.empty.get();
        Question<T> question = choices.among("question", subject.questions);
        boolean isStale = choices.risk("stale", 85);
        Object answer = question.answer.apply(model);
        Object earlier = answer;
        for (int i = 0; i < 4; i++) {
            if (choices.chance("changed" + i, 70)) {
                Change<T> change = choices.among("change" + i, subject.changes);
                String alias = choices.risk("routed" + i, 25) ? Routes.carry(method, subject.type, thing) : thing;
                String detours = choices.isCareful() ? "none:8 static hidden" : "none:90 " + Detours.ALL;
                Detours.take(method, "detour" + i, detours).add(Part.on(change.source, alias));
                change.effect.accept(model);
                Object now = question.answer.apply(model);
                earlier = now.equals(answer) ? earlier : answer;
                answer = now;
            }
        }
        String type = answer instanceof Boolean ? "boolean" : "int";
        String seen = method.let("seen", type, Part.on(question.source, thing));
        method.add("assertion(" + seen + " == " + (isStale ? earlier : answer) + ");");
        draft.drive(() -> method.call(""));
    }
}
