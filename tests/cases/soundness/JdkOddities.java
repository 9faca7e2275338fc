// flags: --include soundness.JdkOddities*
package soundness;

import static byteback.annotations.Contract.*;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import javax.management.AttributeList;
import javax.print.attribute.standard.JobStateReasons;

/** Where the JDK does not do what its signatures and superclasses suggest. */
public class JdkOddities {
    // Breaks for any other stream: the field is final, but it is written natively.
    static void badInputStays(InputStream other) {
        InputStream before = System.in;
        System.setIn(other);
        assertion(System.in == before); // finding: assertion
    }

    static void okInputStays(int[] numbers) {
        InputStream before = System.in;
        numbers[0] = 1;
        assertion(System.in == before);
    }

    // Always breaks: this HashSet rejects null.
    @Return
    static void badAddsNull(JobStateReasons reasons) {
        if (reasons != null) {
            reasons.add(null); // finding: return
        }
    }

    // Breaks for a JobStateReasons.
    @Return
    static void badAddsNullToAnySet(HashSet<Object> set) {
        if (set != null) {
            set.add(null); // finding: return
        }
    }

    @Return
    static void okAddsNull(LinkedHashSet<Object> set) {
        if (set != null) {
            set.add(null);
        }
    }

    @Return
    static void okAddsToNewList() {
        new ArrayList<Object>().add("text");
    }

    // Breaks once asList has been called.
    @Return
    static void badAddsText(AttributeList attributes) {
        if (attributes != null) {
            attributes.add("text"); // finding: return
        }
    }
}
