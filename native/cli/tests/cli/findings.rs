//! One snapshot for each kind of finding, from the program of its name in `tests/findings`, and their notes.

use crate::project::{Project, Run, distributed};
use byteback_model::FindingKind;

fn class_of(kind: FindingKind) -> String {
    format!("{kind:?}Finding")
}

fn options_for(kind: FindingKind) -> &'static str {
    match kind {
        FindingKind::Overflow => "--arithmetic checked",
        FindingKind::ImplicitException => "--strict",
        FindingKind::Nullness => "--nullness",
        FindingKind::Timeout => "--timeout 0.001",
        _ => "",
    }
}

#[test]
fn every_kind_reads_as_its_snapshot() {
    let project = Project::empty();
    let files = FindingKind::ALL.map(|kind| format!("{}.java", class_of(kind)));
    for file in &files {
        project.write(file, std::fs::read(format!("{}/tests/findings/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap());
    }
    project.compile(&files.each_ref().map(String::as_str));
    std::fs::remove_file(project.path("classes/Missing.class")).unwrap();
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../findings");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for kind in FindingKind::ALL {
        let run = project.check(&format!("--include {}.* {} classes", class_of(kind), options_for(kind)));
        let Run { out, .. } = run.exits(1).prints(&format!("error[{}]", kind.name()));
        settings.bind(|| insta::assert_snapshot!(class_of(kind), out));
    }
}

#[test]
fn a_class_without_debug_information_or_source_still_makes_sense() {
    let project = Project::money();
    project.write("Money.java", project.read("src/bank/Money.java"));
    Run::of(
        project.program("javac").args(["-g:none", "-d", "bare", "Money.java", "-cp"]).arg(distributed("bblib.jar")),
    )
    .exits(0);
    let run = project.check("--source-path nowhere bare").exits(1);
    run.prints("--> bank/Money.java\n").prints("in `bank.Money.abs(int)`").prints("arg0 = -2147483648");
}

#[test]
fn a_model_is_blamed_only_where_it_gave_up() {
    let project = Project::empty();
    let source = r#"import static byteback.annotations.Contract.*;
        class Walks {
            static void claim(java.util.List<String> all, int n) { all.forEach(each -> {}); assertion(n > 0); }
            @Return static void sift(java.util.List<String> all) {
                new java.util.zip.Deflater().reset(); // so that no run confirms it
                all.removeIf(each -> true);
            }
        }"#;
    project.write("src/Walks.java", source);
    project.compile(&["src/Walks.java"]);
    project.check("--include *.claim classes").exits(1).omits("not understood");
    project.check("--include *.sift classes").exits(1).prints("`Collection.removeIf` is used in a way");
}

#[test]
fn a_run_without_contracts_says_that_it_proved_nothing() {
    let project = Project::money();
    project.check("--include *.<init> classes").exits(0).prints("warning: nothing was proved").prints("`--strict`");
    project.check("--include *.zero classes").exits(0).omits("nothing was proved");
}

#[test]
fn a_reproducer_is_named_in_the_reports_and_goes_once_the_bug_is_fixed() {
    let project = Project::money();
    project.write("byteback.toml", "reproducers = 'tests'\njson = 'report.json'");
    let run = project.check("classes").exits(1);
    let report = project.json("report.json");
    let abs = report["methods"].as_array().unwrap().iter().find(|method| method["name"] == "abs").unwrap();
    let file = abs["findings"][0]["reproducer"].as_str().unwrap();
    assert!(file.starts_with("tests/bank/") && project.read(file).contains("@Test"), "{file}");
    run.prints(&format!("= reproducer: {file}\n"));

    project.write("src/bank/Money.java", project.read("src/bank/Money.java").replace("-x : x", "0 : x"));
    project.compile(&["src/bank/Money.java"]);
    project.check("classes").exits(0);
    assert!(!project.path(file).exists());
    project.check("--reproducers report.json/tests classes").exits(2);
}

#[test]
fn there_is_no_reproducer_where_a_class_hides_the_package_of_junit() {
    let project = Project::money();
    project.write("src/bank/org.java", "package bank; class org {} class Test {}");
    project.compile(&["src/bank/org.java"]);
    project.check("--reproducers tests classes").exits(1).prints("confirmed: ");
    assert!(!project.path("tests/bank").exists());
}

#[test]
fn confirming_can_be_turned_off_and_an_unchanged_run_confirms_the_same() {
    let project = Project::money();
    let findings = |options: &str| {
        project.check(&format!("--json report.json {options} classes")).exits(1);
        let report = project.json("report.json");
        let abs = report["methods"].as_array().unwrap().iter().find(|method| method["name"] == "abs").unwrap();
        abs["findings"].clone()
    };
    let first = findings("");
    assert_eq!(first[0]["confirmed"], true);
    assert_eq!(findings("--no-confirm")[0]["confirmed"], false);
    assert_eq!(findings(""), first);
}
