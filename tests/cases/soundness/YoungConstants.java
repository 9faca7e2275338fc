package soundness;

import static byteback.annotations.Contract.*;

/** A class that is not used yet may get an object that has only just been made. */
public class YoungConstants {
    static final class Point {}

    static class Home {
        static final Point ORIGIN = new Point();

        // verdict: Home.<clinit> failed
        static {
            Point same = Alias.POINT;
            assertion(same != ORIGIN);
        }
    }

    static class Alias {
        static final Point POINT = Home.ORIGIN;
    }

    static class Apart {
        static final Point OWN = new Point();

        // verdict: Apart.<clinit> verified
        static {
            Point other = Alias.POINT;
            assertion(other != OWN);
        }
    }

    static class Settings {
        static final String NAME = System.getProperty("name");
    }

    static class Named {
        static final String NAME = java.util.logging.Logger.getLogger("x").getName();
    }

    static void badLoggersName() {
        String made = new String("x");
        java.util.logging.Logger.getLogger(made);
        String read = Named.NAME;
        assertion(read != made);
    }

    static void badProperty() {
        String made = new String("x");
        System.setProperty("name", made);
        String read = Settings.NAME;
        assertion(read != made);
    }
}
