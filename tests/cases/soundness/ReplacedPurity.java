// flags: --include soundness.ReplacedPurity*
package soundness;

import static byteback.annotations.Contract.*;

/** Shipped contracts that call a method whose pure contract a user has replaced. */
public class ReplacedPurity {
    @Attach(String.class)
    abstract static class StringSpec { @Return @Modifies({}) abstract String concat(String other); }

    @Return
    static void okOtherClausesStay() {
        StringBuilder text = new StringBuilder().append("a");
        assertion(text.length() == 1);
    }

    static void badLength() {
        StringBuilder text = new StringBuilder().append("a");
        assertion(text.length() == 0); // finding: assertion
    }
}
