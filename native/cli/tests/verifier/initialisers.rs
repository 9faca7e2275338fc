//! What a report says of the class initialisers that a proof counts on.

use crate::project::Project;
use crate::report::{Report, compile};
use serde_json::json;

const TABLES: &str = r#"import static byteback.annotations.Contract.*;

class Tables {
    enum Colour { RED, GREEN }
    static class Sure { static final int[] PRIMES = {2, 3, 5}; static final String[] NAMES = {"two"}; }
    static class Doubtful { static int share = 10 / Tables.parts; }
    static class Behind { static int copy = Doubtful.share; }
    static class Short { static final int[] PAIR = new int[2]; static { int[] pair = new int[2]; pair[2] = 1; } }
    static class Mixed { static final Object[] ALL = new String[1]; static { Object[] all = new String[1]; all[0] = Colour.RED; } }
    static int parts;

    @Return static int sure() { return Sure.PRIMES.length + Colour.RED.ordinal(); }
    @Return static int doubtful() { return Doubtful.share; }
    @Return static int arrays() { return Short.PAIR.length + Mixed.ALL.length; }
    @Return static int behind() { return Behind.copy; }
}
"#;

#[test]
fn initialisers_that_may_fail_are_named() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Tables.java", TABLES)]);
    for _ in ["cold", "remembered"] {
        let report = Report::of(&project, "--cache-dir kept classes");
        assert_eq!(report.0["Tables.sure"]["initialisers"], json!([]));
        assert_eq!(report.0["Tables.doubtful"]["initialisers"], json!(["Tables$Doubtful"]));
        assert_eq!(report.0["Tables.arrays"]["initialisers"], json!(["Tables$Mixed", "Tables$Short"]));
        assert_eq!(report.0["Tables.behind"]["initialisers"], json!(["Tables$Doubtful"]));
    }
    project
        .check("classes")
        .exits(0)
        .prints("the success of 3 class initialisers (Tables$Doubtful, Tables$Mixed, Tables$Short)");
}

#[test]
fn a_switch_table_that_may_be_filled_before_its_enum_is_named() {
    let user = "import static byteback.annotations.Contract.*; class Ranks { \
        static int of(Light light) { switch (light) { case RED: return 1; default: return 2; } } \
        static void check(Light light) { int rank = of(light); assertion(rank > 0); } }";
    for (body, named) in [("", json!([])), ("Ranks.of(this);", json!(["Light", "Ranks$1"]))] {
        let (project, light) = (Project::empty(), format!("enum Light {{ RED; Light() {{ {body} }} }}"));
        compile(&project, "classes", &[], &[("Ranks.java", user), ("Light.java", &light)]);
        assert_eq!(Report::of(&project, "classes").0["Ranks.check"]["initialisers"], named);
    }
}

#[test]
fn a_dependencys_initialiser_counts_and_the_finding_says_so() {
    let project = Project::empty();
    let library = "public class Lib { public static int uses; \
                   public static class Part { static { uses++; } public static void touch() {} } }";
    compile(&project, "lib", &[], &[("Lib.java", library)]);
    let user = "import static byteback.annotations.Contract.*; class User { \
                static final int EARLY = early(); static final int[] TABLE = {1}; \
                @Return static int early() { new java.util.zip.Deflater(); return TABLE.length; } \
                static void first() { Lib.uses = 0; Lib.Part.touch(); assertion(Lib.uses == 0); } }";
    compile(&project, "classes", &["lib"], &[("User.java", user)]);
    let run = project.check("--classpath lib classes").exits(1);
    run.prints("the initialiser of `Part` may run on the way").prints("`User.TABLE` may not be set yet");
}

#[test]
fn a_logger_that_an_initialiser_gets_may_be_of_a_verified_class() {
    const LOGS: &str = r#"import static byteback.annotations.Contract.*;
    import java.util.logging.*;

    class Logs {
        static class Own extends Logger { int count; Own() { super("own", null); } }
        static class Lazy {
            static { if (Logger.getLogger("own") instanceof Own own) own.count = 5; }
            static void touch() {}
        }
        static void keeps(Own own) { own.count = 0; Lazy.touch(); assertion(own.count == 0); }
    }
    "#;
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Logs.java", LOGS)]);
    assert_eq!(Report::of(&project, "classes").with_verdict("failed"), ["Logs.keeps"]);
}
