package oracle.scenes;

import static oracle.scenes.Term.element;
import static oracle.scenes.Term.length;
import static oracle.scenes.Term.of;
import static oracle.scenes.Term.variable;

import java.util.ArrayList;
import java.util.List;

/** A random method without contracts or invariants: {@code int name(int[] a, int[] b, int n)}, perhaps with a list. */
final class Routine {
    /** The constant that routines store and look for. */
    static final Term MARK = of(7);
    private static final Term N = variable("n");
    private static final List<String> COUNTERS = List.of("i", "j");

    /** What a statement is in. Outside a loop, {@code index} is a plain variable. */
    private record Context(int loops, int depth, String array, Term index, Term item, boolean mayContinue) {
        Context deeper() {
            return new Context(loops, depth + 1, array, index, item, mayContinue);
        }

        String other() {
            return array.equals("a") ? "b" : "a";
        }
    }

    private static final Context TOP = new Context(0, 0, "a", N, element("a", N), false);

    final String name;
    Step body;
    /** The variable that it returns at its end. */
    String result;
    private final Unstated scene;
    private final Choices choices;

    Routine(Unstated scene, String name) {
        this.scene = scene;
        this.name = name;
        choices = scene.draft.choices;
    }

    /** One or two loops. */
    void writeLoops() {
        Step steps = loop(TOP);
        steps = choices.chance("before", 15) ? statement(TOP).then(steps) : steps;
        steps = choices.chance("secondLoop", 15) ? steps.then(loop(TOP)) : steps;
        finish(choices.chance("handled", 10) ? steps.caught(scene.place(this).then(simple(TOP))) : steps);
    }

    void writeCalls(Routine callee) {
        Step call = call(callee, choices.among("argument",
                List.of(N, N, of(3), of(4), of(12), length("a"), N.plus(1))));
        finish(switch (choices.pick("around", "nothing:6 handler:2 loop twice branch lowered")) {
            case "handler" -> call.caught(scene.place(this).then(Step.assign("y", of(-1))));
            case "loop" -> Step.assign("i", of(0)).then(call.repeated("for",
                    variable("i").with("<", choices.among("rounds", List.of(of(2), N))), Step.add("i", 1)));
            case "twice" -> call.then(Step.assign("y", variable("x"))).then(call(callee, variable("y")));
            case "branch" -> call.when(test(TOP), simple(TOP));
            case "lowered" -> lowered(call);
            default -> call;
        });
    }

    /** Too long to be inlined as a matter of course. */
    void writeLadder() {
        String target = choices.pick("ladder", "x count");
        List<Step> steps = new ArrayList<>(List.of(Step.assign(target, of(1))));
        for (int rung = 0; rung < 36; rung++) {
            steps.add(Step.add(target, 1).when(N.with(">", of(rung))));
        }
        steps.add(choices.among("rung", List.of(1, 20, 37)), statement(TOP));
        finish(Step.all(steps));
    }

    /** {@code next} is this routine, or one that calls it. */
    void writeRecursion(Routine next) {
        boolean isUp = choices.chance("upwards", 25);
        Term index = isUp ? N : N.plus(-1);
        Context context = new Context(0, 1, "a", index, element("a", index), false);
        Term ends = isUp ? N.with(">=", length("a"))
                : choices.among("base", List.of(N.with("<=", of(0)), N.with("==", of(0)), N.with("<", of(3))));
        Step base = choices.chance("baseThrows", 10) ? Step.THROW
                : Step.giving(choices.among("baseValue", List.of(of(0), of(1), N, of(-1))));
        Step call = call(next, isUp ? N.plus(1) : choices.among("descent",
                List.of(N.plus(-1), N.plus(-1), N.plus(-2), N.with("/", of(2)))));
        call = choices.chance("recovers", 10) ? call.caught(simple(context)) : call;
        Step before = choices.chance("onTheWayDown", 40) ? statement(context) : Step.NOTHING;
        Step after = choices.chance("onTheWayUp", 60) ? statement(context) : Step.NOTHING;
        finish(Step.all(List.of(base.when(ends), scene.place(this), before, call, after)));
    }

    int run(Moment at) {
        at.run.step();
        body.run(at);
        return at.get("result");
    }

    private void finish(Step steps) {
        Term start = choices.among("start", List.of(of(0), of(0), of(0), of(-1), of(1), N));
        result = steps.text().matches("(?s).*\\bx\\b.*") ? "x" : choices.pick("result", "i count y");
        body = Step.all(List.of(Step.assign("x", start), steps, scene.end(this), Step.giving(variable(result))));
    }

    private Step call(Routine callee, Term argument) {
        List<String> arrays = choices.among("arrays",
                List.of(List.of("a", "b"), List.of("a", "b"), List.of("a", "b"), List.of("b", "a"), List.of("a", "a")));
        String text = callee.name + "(" + String.join(", ", arrays) + ", " + argument.bare() + scene.more("list") + ")";
        return Step.assign("x", new Term(text,
                at -> callee.run(new Moment(at.run, at.array(arrays.get(0)), at.array(arrays.get(1)),
                        argument.in(at)))));
    }

    /** Breaks the host's invariant for a while. */
    private Step lowered(Step steps) {
        Step lower = Step.assign(Host.LEVEL, of(0));
        Step restore = Step.assign(Host.LEVEL, of(1));
        return lower.then(choices.risk("unprotected", 30) ? steps.then(restore) : steps.always(restore));
    }

    private Step loop(Context outer) {
        String counter = COUNTERS.get(outer.loops);
        Term index = variable(counter);
        String array = choices.pick("array", "a:5 b");
        String form = choices.pick("form",
                "for:8 while:2 do:2 endless each:2 down:3" + (outer.loops == 0 ? " ends:2" : ""));
        Term item = form.equals("each") ? variable(counter + "Item") : element(array, index);
        Context context = new Context(form.equals("ends") ? 2 : outer.loops + 1, outer.depth + 1, array,
                form.equals("each") ? variable("y") : index, item, !List.of("while", "do", "endless").contains(form));
        Step steps = scene.place(this).then(statement(context));
        for (int more = 0; more < 2 && choices.chance("more", 30); more++) {
            steps = steps.then(statement(context));
        }
        Term bound = switch (choices.pick("bound",
                "length:10 n:3 few:4 many short" + (outer.loops > 0 ? " outer:4" : "")
                + (scene.hasList ? " size:12" : ""))) {
            case "n" -> N;
            case "few" -> of(choices.among("few", List.of(3, 1, 2, 4, 5)));
            case "many" -> of(choices.among("many", List.of(8, 9, 16, 17, 33, 65)));
            case "short" -> length(array).plus(-1);
            case "outer" -> outer.index;
            case "size" -> Term.SIZE;
            default -> length(array);
        };
        int stride = choices.chance("stride", 10) ? 2 : 1;
        Term first = choices.among("first", List.of(of(0), of(0), of(0), of(0), of(0), of(1), outer.index));
        return switch (form) {
            case "each" -> steps.forEach(item.text(), array);
            case "down" -> Step.assign(counter, bound.plus(-1)).then(steps.repeated("for",
                    index.with(choices.pick("until", ">=:5 >"), of(0)), Step.add(counter, -stride)));
            case "ends" -> Step.all(List.of(Step.assign("i", first), Step.assign("j", bound.plus(-1)),
                    steps.repeated("for",
                    index.with(choices.pick("meet", "<:3 <="), variable("j")),
                            Step.add("i", 1).then(Step.add("j", -1)))));
            default -> Step.assign(counter, first).then(steps.repeated(form,
                    index.with(choices.among("until", List.of("<", "<", "<", "<", "<", "<", "<=", "!=")), bound),
                    Step.add(counter, stride)));
        };
    }

    private Step statement(Context in) {
        String kinds = "simple:8 guarded:6 maximum best:2 filter swap leave:3 throw"
                + (in.depth < 3 ? " either handled" : "") + (in.loops == 1 && in.depth < 3 ? " nested:2" : "")
                + (in.mayContinue ? " skip" : "");
        Term x = variable("x");
        return switch (choices.pick("statement", kinds)) {
            case "guarded" -> simple(in).when(test(in));
            case "maximum" -> Step.assign("x", in.item).when(in.item.with(choices.pick("order", "> < >="), x));
            case "best" -> Step.assign("x", in.index)
                    .when(in.item.with(choices.pick("order", "> < >="), element(in.array, x)));
            case "filter" -> Step.store(choices.chance("inPlace", 30) ? in.array : in.other(), x, in.item)
                    .then(Step.add("x", 1)).when(test(in));
            case "swap" -> {
                Term far = choices.among("far",
                        List.of(length(in.array).plus(-1).with("-", in.index), variable("j"), x));
                yield Step.all(List.of(Step.assign("y", element(in.array, far)), Step.store(in.array, far, in.item),
                        Step.store(in.array, in.index, variable("y"))));
            }
            case "leave" -> (in.loops > 0 && choices.chance("breaks", 60) ? simple(in).then(Step.BREAK)
                    : Step.giving(in.index)).when(test(in));
            case "skip" -> Step.CONTINUE.when(test(in)).then(simple(in));
            case "throw" -> Step.THROW.when(test(in));
            case "either" -> statement(in.deeper()).when(test(in), simple(in));
            case "handled" -> Step.all(List.of(Step.assign("y", of(6).with("/", in.item)), simple(in)))
                    .caught(choices.chance("idleHandler", 50) ? Step.NOTHING : simple(in));
            case "nested" -> loop(in);
            default -> simple(in);
        };
    }

    private Step simple(Context in) {
        String target = choices.pick("target", "x:6 y count:2");
        Term own = variable(target);
        return switch (choices.pick("effect", "count:5 add:2 note:3 assign:2 flag:3 fill:4 copy:2 shift scale"
                + (scene.hasList ? " append:12 replace:4 remove:2" : ""))) {
            case "add" -> Step.assign(target, own.with(choices.pick("sign", "+:3 -"), value(in)));
            case "note" -> Step.assign(target, in.index);
            case "assign" -> Step.assign(target, value(in));
            case "flag" -> Step.assign("flag", choices.among("flag", List.of(of(true), of(true), test(in),
                    variable("flag").not(), variable("flag").with("||", test(in)))));
            case "fill" -> Step.store(in.array, in.index, value(in));
            case "copy" -> Step.store(in.other(), in.index, in.item);
            case "shift" -> Step.store(choices.pick("into", "b:2 a"), choices.among("shift", List.of(in.index.plus(1),
                    in.index.plus(-1), N.with("+", in.index), length("a").plus(-1).with("-", in.index))), in.item);
            case "scale" -> Step.assign(target, own.with(choices.pick("scale", "* / %"), of(2)).plus(1));
            case "append" -> choices.chance("absent", 20) ? Step.plain("list.add(null);", at -> at.run.list.add(null))
                    : Step.plain("list.add(\"s\");", at -> at.run.list.add("s"));
            case "replace" -> Step.plain("list.set(" + in.index.bare() + ", \"s\");",
                    at -> at.run.list.set(in.index.in(at), "s"));
            case "remove" -> Step.plain("list.remove(0);", at -> at.run.list.remove(0));
            default -> Step.add(target, choices.among("amount", List.of(1, 1, 1, 1, -1, 2)));
        };
    }

    private Term value(Context in) {
        return choices.among("value", List.of(MARK, MARK, N, N, in.item, in.index, of(0), variable("x")));
    }

    private Term test(Context in) {
        return switch (choices.pick("test", "item:6 index:2 variable flag" + (scene.hasList ? " present:8" : ""))) {
            case "index" -> in.index.with(choices.pick("relation", "== < >"),
                    choices.among("limit", List.of(of(2), N, of(0), of(20))));
            case "variable" -> variable("x")
                    .with(choices.pick("relation", "< == >"), choices.among("limit", List.of(MARK, N, of(0))));
            case "flag" -> variable("flag").not();
            case "present" -> Term.isPresent(in.index);
            default -> in.item.with(choices.pick("relation", "==:2 >:2 <"),
                    choices.among("limit", List.of(of(0), N, MARK)));
        };
    }
}
