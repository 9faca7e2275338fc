package oracle.scenes;

import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;

/** An expression as Java, and as a function of a {@link Moment}. A condition has the value 0 or 1. */
record Term(String text, ToIntFunction<Moment> meaning) {
    static final Term SIZE = new Term("list.size()", at -> at.run.list.size());

    static Term of(int value) {
        return new Term(value < 0 ? "(" + value + ")" : "" + value, at -> value);
    }

    static Term of(boolean value) {
        return new Term("" + value, at -> value ? 1 : 0);
    }

    static Term variable(String name) {
        return new Term(name, at -> at.get(name));
    }

    static Term length(String array) {
        return new Term(array + ".length", at -> at.array(array).length);
    }

    static Term element(String array, Term index) {
        return new Term(array + "[" + index.bare() + "]", at -> at.array(array)[index.in(at)]);
    }

    /** The index must mean the same on entry. */
    static Term oldElement(String array, Term index) {
        return new Term("old(" + element(array, index).text + ")", at -> at.array("old " + array)[index.in(at)]);
    }

    static Term isPresent(Term index) {
        return new Term("((Object) list.get(" + index.bare() + ") != null)",
                at -> at.run.list.get(index.in(at)) != null ? 1 : 0);
    }

    /** Over {@code from <= k < to}. */
    static Term forAll(Term from, Term to, Term body) {
        Term k = variable("k");
        Term whole = from.with("<=", k).with("&&", k.with("<", to)).not().with("||", body);
        return new Term("forall(k, " + whole.bare() + ")", at -> {
            for (at.set("k", from.in(at)); k.in(at) < to.in(at); at.set("k", k.in(at) + 1)) {
                if (!body.holds(at)) {
                    return 0;
                }
            }
            return 1;
        });
    }

    int in(Moment at) {
        return meaning.applyAsInt(at);
    }

    boolean holds(Moment at) {
        return in(at) != 0;
    }

    /** Without the outer parentheses. */
    String bare() {
        return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
    }

    Term not() {
        return new Term("!" + text, at -> holds(at) ? 0 : 1);
    }

    Term plus(int amount) {
        return amount == 0 ? this : with(amount < 0 ? "-" : "+", of(Math.abs(amount)));
    }

    Term with(String operator, Term other) {
        String joined = "(" + text + " " + operator + " " + other.text + ")";
        if (operator.equals("&&") || operator.equals("||")) {
            boolean decides = operator.equals("||");
            return new Term(joined, at -> (holds(at) == decides ? this : other).in(at));
        }
        IntBinaryOperator operation = switch (operator) {
            case "+" -> (left, right) -> left + right;
            case "-" -> (left, right) -> left - right;
            case "*" -> (left, right) -> left * right;
            case "/" -> (left, right) -> left / right;
            case "%" -> (left, right) -> left % right;
            case "<" -> (left, right) -> left < right ? 1 : 0;
            case "<=" -> (left, right) -> left <= right ? 1 : 0;
            case ">" -> (left, right) -> left > right ? 1 : 0;
            case ">=" -> (left, right) -> left >= right ? 1 : 0;
            case "==" -> (left, right) -> left == right ? 1 : 0;
            case "!=" -> (left, right) -> left != right ? 1 : 0;
            default -> throw new IllegalArgumentException(operator);
        };
        return new Term(joined, at -> operation.applyAsInt(in(at), other.in(at)));
    }
}
