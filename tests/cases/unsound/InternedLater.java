// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** The literal that an initialiser stores is a string that was made and interned just before. */
public class InternedLater {
    static class Names {
        static String first = "qxz";
    }

    static void badDiffers() {
        String made = new String(new char[] {'q', 'x', 'z'});
        made.intern();
        assertion(Names.first != made);
    }
}
