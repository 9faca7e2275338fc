// flags: --include soundness.OwnFields*
package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.List;

/** A user's field for a class that keeps its shipped contracts. */
public class OwnFields {
    @Attach(List.class)
    abstract static class ListSpec {
        Object order;

        @Pure @Reads("this.order") abstract int lastIndexOf(Object item);
    }

    static void badShippedWriter(ArrayList<String> list) {
        List<String> same = list;
        int before = same.lastIndexOf("a");
        same.add("a");
        assertion(same.lastIndexOf("a") == before); // finding: assertion
    }

    static void okAnotherList(List<String> list) {
        int before = list.lastIndexOf("a");
        new ArrayList<String>().add("a");
        assertion(list.lastIndexOf("a") == before);
    }

    @Modifies("list.contents")
    static void okFramed(ArrayList<String> list) { list.add("a"); }
}
