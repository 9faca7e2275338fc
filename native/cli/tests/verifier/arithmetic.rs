//! What a report says of the methods that choose unbounded arithmetic.

use crate::project::Project;
use crate::report::{Report, compile};
use serde_json::json;

const COUNTERS: &str = r#"import static byteback.annotations.Contract.*;

class Counters {
    @Predicate static boolean notLess(int x, int result) { return result >= x; }

    @Return @Ensure("notLess") CHOICE static int next(int x) { return x + 1; }
    static void usesNext(int x) { int next = next(x); assertion(next >= x); }

    @Return @Ensure("notLess") int step(int x) { return x; }
    static class Fast extends Counters { CHOICE @Override int step(int x) { return x + 2; } }
    void usesStep(int x) { int next = step(x); assertion(next >= x); }
}
"#;

fn choose(project: &Project, choice: &str) {
    compile(project, "classes", &[], &[("Counters.java", &COUNTERS.replace("CHOICE", choice))]);
}

#[test]
fn the_choice_is_an_assumption_of_the_method_and_its_callers() {
    let project = Project::empty();
    choose(&project, "@Arithmetic(Arithmetic.Mode.UNBOUNDED)");
    for _ in ["cold", "remembered"] {
        let report = Report::of(&project, "--cache-dir kept classes");
        assert_eq!(report.0["Counters.next"]["unbounded"], true);
        assert_eq!(report.0["Counters.usesNext"]["unbounded"], false);
        assert_eq!(report.0["Counters.usesNext"]["trusted"], json!(["Counters.next(int)"]));
        assert_eq!(report.0["Counters.usesStep"]["trusted"], json!(["Counters$Fast.step(int)"]));
    }
    project.check("classes").exits(0).prints("assumed: unbounded arithmetic in 2 methods; 2 trusted contracts");

    choose(&project, "");
    let report = Report::of(&project, "--cache-dir kept classes");
    assert_eq!(report.with_verdict("failed"), ["Counters$Fast.step", "Counters.next"]);
}
