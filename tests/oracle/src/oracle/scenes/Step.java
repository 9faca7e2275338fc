package oracle.scenes;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Statements as Java, and as what they do to a {@link Moment}. */
record Step(String text, Function<Moment, Step.End> meaning) {
    enum End { NEXT, BREAK, CONTINUE, RETURN }

    static final Step NOTHING = plain("", at -> { });
    static final Step BREAK = new Step("break;", at -> End.BREAK);
    static final Step CONTINUE = new Step("continue;", at -> End.CONTINUE);
    static final Step THROW = plain("throw new IllegalStateException();", at -> {
        throw new IllegalStateException();
    });

    static Step plain(String text, Consumer<Moment> effect) {
        return new Step(text, at -> {
            effect.accept(at);
            return End.NEXT;
        });
    }

    /** A line that a claim may take. */
    static Step place(int number) {
        return plain("<place " + number + ">", at -> at.pass(number));
    }

    static Step assign(String variable, Term value) {
        String text = value.text().equals("(" + variable + " + 1)") ? variable + "++"
                : value.text().equals("(" + variable + " - 1)") ? variable + "--" : variable + " = " + value.bare();
        return plain(text + ";", at -> at.set(variable, value.in(at)));
    }

    static Step add(String variable, int amount) {
        return assign(variable, Term.variable(variable).plus(amount));
    }

    static Step store(String array, Term index, Term value) {
        return plain(Term.element(array, index).text() + " = " + value.bare() + ";",
                at -> at.array(array)[index.in(at)] = value.in(at));
    }

    static Step giving(Term value) {
        return new Step("return " + value.bare() + ";", at -> {
            at.set("result", value.in(at));
            return End.RETURN;
        });
    }

    static Step all(List<Step> steps) {
        String text = steps.stream().map(Step::text).filter(each -> !each.isEmpty()).collect(Collectors.joining("\n"));
        return new Step(text, at -> {
            for (Step step : steps) {
                End end = step.run(at);
                if (end != End.NEXT) {
                    return end;
                }
            }
            return End.NEXT;
        });
    }

    End run(Moment at) {
        return meaning.apply(at);
    }

    Step then(Step next) {
        return all(List.of(this, next));
    }

    Step when(Term test) {
        return when(test, NOTHING);
    }

    Step when(Term test, Step otherwise) {
        return new Step("if (" + test.bare() + ") " + block()
                + (otherwise == NOTHING ? "" : " else " + otherwise.block()),
                at -> (test.holds(at) ? this : otherwise).run(at));
    }

    Step caught(Step handler) {
        return new Step("try " + block() + " catch (RuntimeException e) " + handler.block(), at -> {
            try {
                return run(at);
            } catch (RuntimeException e) {
                return handler.run(at);
            }
        });
    }

    Step always(Step last) {
        return new Step("try " + block() + " finally " + last.block(), at -> {
            try {
                return run(at);
            } finally {
                last.run(at);
            }
        });
    }

    /** A loop with this as its body. Only in the form {@code for} may the body have a {@code continue}. */
    Step repeated(String form, Term test, Step advance) {
        String steps = advance.text.replace(";\n", ", ").replace(";", "");
        String text = switch (form) {
            case "while" -> "while (" + test.bare() + ") " + then(advance).block();
            case "do" -> "do " + then(advance).block() + " while (" + test.bare() + ");";
            case "endless" -> "while (true) " + BREAK.when(test.not()).then(this).then(advance).block();
            default -> "for (; " + test.bare() + "; " + steps + ") " + block();
        };
        return new Step(text, at -> {
            for (boolean isDue = form.equals("do"); isDue || test.holds(at); isDue = false) {
                at.run.step();
                End end = run(at);
                if (end == End.BREAK || end == End.RETURN) {
                    return end == End.BREAK ? End.NEXT : end;
                }
                advance.run(at);
            }
            return End.NEXT;
        });
    }

    Step forEach(String item, String array) {
        String counter = "index of " + item;
        Term index = Term.variable(counter);
        Step loop = assign(item, Term.element(array, index)).then(this)
                .repeated("for", index.with("<", Term.length(array)), add(counter, 1));
        return new Step("for (int " + item + " : " + array + ") " + block(),
                assign(counter, Term.of(0)).then(loop).meaning);
    }

    private String block() {
        return "{\n" + text.indent(4) + "}";
    }
}
