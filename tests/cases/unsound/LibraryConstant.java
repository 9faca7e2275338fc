// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.math.BigDecimal;
import java.nio.file.StandardOpenOption;
import java.util.logging.Level;
import javax.imageio.spi.ImageReaderSpi;

/** An initialiser writes to an array that a library has as a constant. */
public class LibraryConstant {
    @SuppressWarnings("deprecation")
    static class Writer {
        static { ImageReaderSpi.STANDARD_INPUT_TYPE[0] = null; }

        static void touch() {}
    }

    static class Reader {
        static final Object[] ALL = {Level.INFO, StandardOpenOption.READ, BigDecimal.ONE, System.out};

        static void touch() {}
    }

    // Breaks for the library's array.
    static void badKeeps(Object[] types) {
        if (types[0] == null) return;
        Writer.touch();
        assertion(types[0] != null);
    }

    static void okKeeps(Object[] types) {
        if (types[0] == null) return;
        Reader.touch();
        assertion(types[0] != null);
    }
}
