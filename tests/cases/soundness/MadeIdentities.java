package soundness;

import static byteback.annotations.Contract.*;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** Equal calls that make a string or a value may give different objects. */
public class MadeIdentities {
    @Pure static String trimmed(String text) { return text.trim(); }
    @Pure static BigDecimal negated(BigDecimal amount, int times) {
        return times <= 0 ? amount : negated(amount, times - 1).negate();
    }
    @Pure static boolean same(Object a, Object b) { return a == b; }

    // Each of these breaks for " a ", or for 100.
    static void illResult(String text) { assertion(trimmed(text) == trimmed(text)); }
    static void illArgument(String text) { assertion(same(text.trim(), text.trim())); }
    static void illChoice(String text, boolean b) { assertion((b ? text.trim() : text) == (b ? text.trim() : text)); }
    static void illPassedOn(BigDecimal a) { assertion(a.negate().min(a) == a.negate().min(a)); }
    static void illRecursion(BigDecimal a, int n) { assertion(negated(a, n) == negated(a, n)); }

    static void illBothSides(String text) { assertion(same(text.trim(), text.trim()) == same(text.trim(), text.trim())); }
    static void illHash(String text) {
        assertion(System.identityHashCode(text.trim()) == System.identityHashCode(text.trim()));
    }

    interface Judge { @Pure boolean accepts(String a, String b); }

    // Breaks for (a, b) -> a == b.
    @Predicate static boolean blind(Judge judge, String text) {
        String once = text.trim();
        return judge.accepts(once, once) == judge.accepts(text.trim(), text.trim());
    }
    @Ensure("blind") static void illUnseen(Judge judge, String text) {}
    static void okUnseen(Judge judge, String text) { assertion(judge.accepts(text, "") == judge.accepts(text, "")); }

    // Breaks for a string of 600 million characters, which nothing joins.
    @Predicate static boolean mentioned(String text, boolean joins) {
        return text != null && (!joins || text.concat(text).concat(text).concat(text).isEmpty());
    }
    @Require("mentioned") static void badNeverJoined(String text, boolean joins) { assertion(text.length() < 600_000_000); }
    @Require("mentioned") static void okJoined(String text, boolean joins) {
        String twice = text.concat(text);
        assertion(twice.length() >= text.length());
    }

    @Predicate static boolean stable(String text) { return trimmed(text) == trimmed(text); }
    @Ensure("stable") static void illContract(String text) {}

    static void okEqual(String text) { assertion(text == null || trimmed(text).equals(trimmed(text))); }
    static void okNotNull(String text) { assertion(text == null || trimmed(text) != null); }
    static void okNotMade(String text) { assertion(same(text, text)); }
    static void okConstant(LocalDate date) {
        assumption(date.plusDays(1).getDayOfWeek() == DayOfWeek.MONDAY);
        assertion(date.plusDays(1).getDayOfWeek() != DayOfWeek.FRIDAY);
    }
}
