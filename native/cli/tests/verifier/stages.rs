//! What `emit` prints.

use crate::project::{BINARY, Project, Run, distributed};
use crate::report::compile;

fn emit(project: &Project, options: &str) -> String {
    let mut command = project.program(BINARY);
    command.args(["emit", "classes", "--classpath"]).arg(distributed("bblib.jar")).args(options.split_whitespace());
    Run::of(&mut command).exits(0).out
}

#[test]
fn boogie_itself_proves_and_refutes_what_is_emitted() {
    let project = Project::money();
    let prove = |options| {
        project.write("money.bpl", emit(&project, options));
        Run::of(project.program("boogie").arg("money.bpl"))
    };
    prove("--boogie").prints("1 verified, 1 error");
    prove("--boogie --arithmetic unbounded").prints("2 verified, 0 errors");
}

#[test]
fn a_stage_follows_the_selection_and_not_the_number_of_jobs() {
    let project = Project::money();
    for stage in ["--vimp", "--boogie"] {
        let whole = emit(&project, &format!("{stage} --jobs 1"));
        assert_eq!(whole, emit(&project, &format!("{stage} --jobs 3")));
        assert!(whole.contains("Money.abs") && whole.contains("Money.zero"), "{whole}");
        let part = emit(&project, &format!("{stage} --exclude *.abs"));
        assert!(!part.contains("Money.abs") && part.contains("Money.zero"), "{part}");
    }
}

#[test]
fn library_calls_are_counted_with_those_in_lambdas() {
    let project = Project::empty();
    let source = "class Calls {
        static int sizes(String a, String b) { return a.length() + b.length() + own(); }
        static int own() { Runnable later = () -> Runtime.getRuntime().gc(); return Math.abs(1); }
    }";
    compile(&project, "classes", &[], &[("Calls.java", source)]);
    let expected = "2\tcontract\tjava.lang.String.length()\n1\tcontract\tjava.lang.Math.abs(int)\n";
    let listed = emit(&project, "--calls");
    assert!(listed.starts_with(expected) && listed.contains("1\tnone\tjava.lang.Runtime.gc()\n"), "{listed}");
    assert_eq!(listed.lines().count(), 4, "{listed}");
}
