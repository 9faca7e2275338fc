//! What `emit` prints.

use crate::project::{BINARY, Project, Run, distributed};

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
