//! What a report says of the lemmas and the callees whose end a proof counts on.

use crate::project::Project;
use crate::report::{Report, compile};
use serde_json::json;

const WORK: &str = r#"import static byteback.Spec.*;
import byteback.annotations.Contract.Trusted;

class Work {
    static void waits(int n) { while (n != 0) {} }
    static void recurs(int n) { if (n != 0) recurs(n); }
    static void counts(int n) { while (n > 0) { decreases(n); n--; } }
    static void passesOn(int n) { waits(n); counts(n); Thread.yield(); }
    static void promises(int n) { requires(true); waits(n); }
    @Trusted static void vouched(int n) { requires(true); }

    static void all(int n) { mayRaise(Throwable.class); passesOn(n); recurs(n); promises(n); vouched(n); }
    static void none(int n) { requires(true); counts(n); }

    static void wrong(int n) { while (n != 0) { decreases(n); } }
    static void isZero(int n) { ensures(() -> n == 0); wrong(n); }
    static void usesLemma(int n) { lemma(() -> isZero(n)); assertion(n == 0); }
    static void usesAxiom(int n) { lemma(() -> vouched(n)); }
}
"#;

fn work() -> Project {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Work.java", WORK)]);
    project
}

#[test]
fn the_callees_that_are_assumed_to_end_are_listed() {
    let project = work();
    let assumed = json!(["Work.recurs(int)", "Work.vouched(int)", "Work.waits(int)", "java.lang.Thread.yield()"]);
    for _ in ["cold", "remembered"] {
        let report = Report::of(&project, "--termination --cache-dir kept classes");
        assert_eq!(report.0["Work.all"]["assumed_to_end"], assumed);
        assert_eq!(report.0["Work.none"]["assumed_to_end"], json!([]));
        assert_eq!(report.0["Work.promises"]["assumed_to_end"], json!(["Work.waits(int)"]));
    }
    let run = project.check("--termination --include Work.all classes").exits(0);
    run.prints("the end of 4 callees (Work.recurs(int), Work.vouched(int), Work.waits(int), ...)");
    let claims = Report::of(&project, "--termination --include Work.none classes").0["Work.none"]["unproved"].clone();
    assert_eq!(
        claims,
        json!([{"method": "Work.counts(int)", "reason": "excluded", "claim": "the end of Work.counts(int)"}])
    );

    Report::of(&project, "--cache-dir kept classes");
    assert_eq!(project.json("report.json")["assumed_to_end"], json!([]));
}

#[test]
fn a_lemma_that_is_not_proved_is_assumed() {
    let project = work();
    let whole = Report::of(&project, "classes");
    assert_eq!(whole.with_verdict("failed"), ["Work.wrong"]);
    assert_eq!(whole.0["Work.usesAxiom"]["trusted"], json!(["Work.vouched(int)"]));
    for selection in ["--exclude Work.wrong", "--baseline accepted.txt"] {
        project.check("--write-baseline accepted.txt classes");
        let report = Report::of(&project, &format!("{selection} classes"));
        assert_eq!(report.0["Work.usesLemma"]["trusted"], json!(["Work.wrong(int)"]));
    }
}

#[test]
fn a_dependencys_measure_counts_unless_an_override_leads_back_into_it() {
    let project = Project::empty();
    let library = "import static byteback.Spec.*; public class Base { \
        public static void down(int n) { decreases(n); if (n > 0) down(n - 1); } \
        public void run(int n) { decreases(n); hook(n); } public void hook(int n) { requires(true); } }";
    compile(&project, "lib", &[], &[("Base.java", library)]);
    let user = "import static byteback.Spec.*; class User extends Base { \
        public void hook(int n) { decreases(n); if (n > 0) run(n - 1); } \
        static void usesDown(int n) { lemma(() -> down(n)); } \
        void usesRun(int n) { lemma(() -> run(n)); } }";
    compile(&project, "classes", &["lib"], &[("User.java", user)]);
    let report = Report::of(&project, "--classpath lib classes");
    assert_eq!(report.with_verdict("verified"), ["User.usesDown"]);
    assert_eq!(report.with_verdict("invalid"), ["User.usesRun"]);
    assert_eq!(report.finding("User.hook")["kind"], "termination");
}
