//! Which methods a run reports on.

use crate::project::Project;
use crate::report::{IMPORTS, Report, compile};

fn numbered_methods(count: usize) -> String {
    let methods: String = (0..count).map(|index| format!("static void m{index}() {{}}\n")).collect();
    format!("class Many {{ {methods} }}")
}

#[test]
fn shards_are_complete_even_and_stable() {
    let project = Project::empty();
    let shards = |count| {
        compile(&project, "classes", &[], &[("Many.java", &numbered_methods(count))]);
        [1, 2, 3, 4].map(|index| Report::of(&project, &format!("--shard {index}/4 classes")))
    };
    let before = shards(1000);
    let mut together: Vec<&str> = before.iter().flat_map(Report::names).collect();
    together.sort_unstable();
    assert_eq!(together.len(), 1000);
    assert_eq!(together, Report::of(&project, "classes").names());
    for (old, new) in before.iter().zip(shards(1100)) {
        assert!((200..300).contains(&old.0.len()), "{} of 1000 methods", old.0.len());
        assert!(old.0.keys().all(|name| new.0.contains_key(name)), "a method changed its shard");
    }
}

#[test]
fn only_the_shard_with_a_violation_fails() {
    let project = Project::money();
    let mut statuses = [1, 2, 3].map(|index| project.check(&format!("--shard {index}/3 classes")).status);
    statuses.sort_unstable();
    assert_eq!(statuses, [Some(0), Some(0), Some(1)]);
}

#[test]
fn globs_select_methods_and_exclusion_wins() {
    let project = Project::money();
    let selected = |options: &str| Report::of(&project, &format!("{options} classes")).names().join(" ");
    assert_eq!(selected("--include *.abs"), "bank.Money.abs");
    assert_eq!(selected("--include *.abs --include bank.Money.z*"), "bank.Money.abs bank.Money.zero");
    assert_eq!(selected("--exclude *.{abs,nonNegative}"), "bank.Money.zero");
    assert_eq!(selected("--include *.{abs,zero} --exclude *.zero"), "bank.Money.abs");
    project.check("--exclude *.abs classes").exits(0);
    project.check("--include *.{abs classes").exits(2).complains("*.{abs");
}

#[test]
fn the_jdks_own_code_is_verified_on_request() {
    let project = Project::empty();
    let report = Report::of(&project, "--strict --verify-system java.lang.Math --include *.{floorDiv,max}");
    assert_eq!(report.with_verdict("failed"), ["java.lang.Math.floorDiv"]);
    project.check("--verify-system java.lang.Maths").exits(2).complains("matches no class");
}

#[test]
fn an_ignored_method_is_listed_as_assumed_although_no_proof_uses_it() {
    let project = Project::empty();
    let source = format!("{IMPORTS} class Legacy {{ @Ignore static void skipped() {{}} }}");
    compile(&project, "classes", &[], &[("Legacy.java", &source)]);
    for _fresh_then_remembered in 0..2 {
        project.check("--json report.json classes").exits(0).prints("assumed: 1 trusted contract");
        assert_eq!(project.json("report.json")["trusted"][0], "Legacy.skipped()");
    }
}
