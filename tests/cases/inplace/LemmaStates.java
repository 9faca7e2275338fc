package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import java.util.ArrayList;

/** A lemma's proof counts on what holds wherever a method is called, so its use must make that hold too. */
public class LemmaStates {

    @Invariant("filled")
    static final class Till {
        int cash = 1;

        @Predicate
        boolean filled() {
            return cash > 0;
        }

        void okIsFilled() {
            ensures(() -> cash > 0);
        }

        void okWhileClosed() {
            cash = 5;
            lemma(() -> okIsFilled());
        }

        // amount = 0 leaves it empty.
        void badWhileOpen(int amount) {
            cash = amount;
            lemma(() -> okIsFilled()); // finding: class-invariant
        }
    }

    static void okHasCash(Till till) {
        requires(till != null);
        ensures(() -> till.cash > 0);
    }

    static void okPassesOn(Till till) {
        requires(till != null);
        ensures(() -> till.cash > 0);
        lemma(() -> okHasCash(till));
    }

    static void okStatesNothing(Till till) {
        if (till != null) lemma(() -> okHasCash(till));
    }

    // It leaves the till empty.
    static void badOpensForUser(Till till) {
        requires(till != null);
        till.cash = 0;
        okPassesOn(till); // finding: class-invariant
    }

    // verdict: Lamp.<init> failed
    @Invariant("lit")
    static final class Lamp {
        int watts;

        // power = 0 makes a dark lamp.
        Lamp(int power) {
            watts = power;
            lemma(() -> okIsLit(this)); // finding: class-invariant
        }

        @Predicate
        boolean lit() {
            return watts > 0;
        }
    }

    static void okIsLit(Lamp lamp) {
        requires(lamp != null);
        ensures(() -> lamp.watts > 0);
    }

    static final class Whole {
        private final int[] cells;

        Whole() {
            cells = new int[3];
            lemma(() -> okHasCells());
        }

        void okHasCells() {
            ensures(() -> cells != null);
        }
    }

    static final class HalfMade {
        private final int[] cells;

        HalfMade() {
            lemma(() -> badHasCells());
            cells = new int[3];
        }

        // Its use comes before the field is set.
        void badHasCells() {
            ensures(() -> cells != null);
        }
    }

    static final class Early {
        static final int[] FIRST = first();
        static final int[] TABLE = {1};

        static int[] first() {
            lemma(() -> badHasTable());
            return TABLE;
        }

        // Its use comes before the field is set.
        static void badHasTable() {
            ensures(() -> TABLE != null);
        }
    }

    static final class Typed {
        static void okFirstIsText(ArrayList<String> texts) {
            requires(texts != null && texts.size() > 0);
            modifies();
            String first = texts.get(0);
        }

        static void okPassesTexts(ArrayList<String> texts) {
            requires(texts != null && texts.size() > 0);
            lemma(() -> okFirstIsText(texts));
        }
    }
}

final class LemmaStates_Polluted {
    // It is given a list of numbers.
    static void badFirstIsText(ArrayList<String> texts) {
        requires(texts != null && texts.size() > 0);
        modifies();
        String first = texts.get(0);
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void okPassesNumbers(ArrayList<Integer> numbers) {
        requires(numbers != null && numbers.size() > 0);
        lemma(() -> badFirstIsText((ArrayList) numbers));
    }
}
