package io.byteback.builds;

/** The programs that the test projects are made of. */
final class Sources {

    static final String ACCOUNT_FILE = "src/main/java/bank/Account.java";

    /** Verifies. Run unerased, its ghost code needs BBlib and divides by zero. */
    static final String ACCOUNT = """
            package bank;

            import static byteback.annotations.Contract.*;

            public final class Account {
                @Require("isCovered")
                @Return
                public static int withdraw(int balance, int amount) {
                    int left = balance - amount;
                    assertion(left >= 0);
                    assertion(1 / left == 1 / left);
                    return left;
                }

                @Predicate
                static boolean isCovered(int balance, int amount) {
                    return 0 <= amount && amount <= balance;
                }

                private Account() {}

                public static void main(String[] arguments) {
                    System.out.println("left: " + withdraw(5, 5));
                }
            }
            """;

    /** A bug in a ghost statement, which only the unerased class shows. */
    static final String TRUE_ASSERTION = "left >= 0";

    static final String FALSE_ASSERTION = "left > 0";
    static final String ASSERTION_PLACE = "bank/Account.java:10";

    static final String MODULE_FILE = "src/main/java/module-info.java";

    static final String JUNIT = MavenProject.dependency("org.junit.jupiter", "junit-jupiter", "5.14.5")
            .replace("</version>", "</version><scope>test</scope>");

    static final String ACCOUNT_TEST_FILE = "src/test/java/bank/AccountTest.java";

    /** Passes only on the erased class. */
    static final String ACCOUNT_TEST = """
            package bank;

            class AccountTest {
                @org.junit.jupiter.api.Test
                void empties() {
                    org.junit.jupiter.api.Assertions.assertEquals(0, Account.withdraw(5, 5));
                }
            }
            """;

    static final String SHOP_FILE = "src/main/java/shop/Café.java";

    /** Breaks the precondition of {@link #ACCOUNT}, from a class with an accent. */
    static final String SHOP = """
            package shop;

            public class Café {
                static int pay() {
                    return bank.Account.withdraw(3, 4);
                }
            }
            """;

    static final String SHOP_PLACE = "shop/Café.java:5";

    /** A contract that would contradict itself, and so prove anything, if erasure changed what {@code old} means. */
    static final String COUNTER = """
            package bank;

            import static byteback.annotations.Contract.*;
            import static byteback.annotations.Operator.*;
            import static byteback.annotations.Special.old;

            public class Counter {
                public int count;

                @Return
                @Ensure("grows")
                public void tick() {
                    assertion(eq(count, count));
                    count++;
                }

                @Predicate
                boolean grows() {
                    return eq(count, old(count) + 1);
                }
            }
            """;

    /** Has a true assertion on line 7 and a false one on line 8. */
    static final String COUNTER_USER = """
            import static byteback.annotations.Contract.assertion;

            class User {
                static void use() {
                    bank.Counter counter = new bank.Counter();
                    counter.tick();
                    assertion(counter.count == 1);
                    assertion(counter.count == 2);
                }
            }
            """;

    static final String NAMES_FILE = "src/main/java/bank/Names.java";

    /** Null-marked, it gives null on line 9, and leaves a field to a framework. */
    static final String NAMES = """
            package bank;

            class Names {
                @interface Wired {}

                @Wired String host;

                String none() {
                    return null;
                }
            }
            """;

    static final String QUEUE_FILE = "src/main/java/bank/Queue.java";

    /** Verifies only against a JDK that has this interface, which 17 does not. */
    static final String QUEUE_ON_NEW_JDK = """
            package bank;

            public class Queue {
                static void isCollection(Object queue) {
                    byteback.annotations.Contract.assertion(
                            !(queue instanceof java.util.SequencedCollection) || queue instanceof java.util.Collection);
                }
            }
            """;

    /** Has a false assertion on line 5. */
    static final String KOTLIN = """
            package till

            import byteback.annotations.Contract.assertion

            internal fun kotlinChange(paid: Int) = assertion(paid > 0)
            """;

    /** Has a false assertion on line 6. */
    static final String SCALA = """
            package till

            import byteback.annotations.Contract.assertion

            class Drawer {
              def scalaChange(paid: Int): Unit = assertion(paid > 0)
            }
            """;

    private Sources() {}
}
