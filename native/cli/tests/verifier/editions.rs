//! Shipped contracts from another release than the verifier's.

use crate::project::{BINARY, Project, Run, distributed};
use crate::report::{IMPORTS, compile};
use std::path::Path;
use tempfile::TempDir;

const USER: &str = r#"class User {
    @Predicate static boolean zero(long result) { return result == 0; }

    @Return static long sound() { return System.nanoTime(); }
    @Ensure("zero") static long unsound() { return System.nanoTime(); }
}"#;

const FALSE_CONTRACT: &str = r#"@Attach(System.class) abstract class SystemSpec {
    @Return @Ensure("zero") static native long nanoTime();
    @Predicate static boolean zero(long result) { return result == 0; }
}"#;

const WARNING: &str = "is from another release of ByteBack";

/// `jar` is BBlib with a false contract, and with `Model` marked as given or else left as it is.
fn project_with(jar: &str, mark: Option<&str>) -> Project {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("User.java", &format!("{IMPORTS} {USER}"))]);
    let contract = format!("package byteback.specs.lang; {IMPORTS} {FALSE_CONTRACT}");
    let model = mark.map(|mark| format!("package byteback.specs; {mark} public abstract class Model {{}}"));
    let mut sources = vec![("SystemSpec.java", contract.as_str())];
    sources.extend(model.as_deref().map(|model| ("Model.java", model)));
    compile(&project, "other", &[], &sources);
    project.write(jar, std::fs::read(distributed("bblib.jar")).unwrap());
    Run::of(project.program("jar").args(["uf", jar, "-C", "other", "byteback"])).exits(0);
    project
}

fn check(project: &Project, binary: &Path, jar: &str, method: &str) -> Run {
    let options =
        ["check", "--engine", "builtin", "--classpath", jar, "--include", &format!("User.{method}"), "classes"];
    Run::of(project.program(binary).args(options))
}

/// Runs `test` on the binary, with BBlib beside it as `ci/dist` puts it.
fn in_distribution(test: impl FnOnce(&Path)) {
    let dist = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    for folder in ["bin", "lib"] {
        std::fs::create_dir(dist.path().join(folder)).unwrap();
    }
    std::fs::hard_link(BINARY, dist.path().join("bin/byteback")).unwrap();
    std::fs::copy(distributed("bblib.jar"), dist.path().join("lib/bblib.jar")).unwrap();
    test(&dist.path().join("bin/byteback"));
}

#[test]
fn contracts_of_the_same_edition_come_from_the_class_path() {
    let project = project_with("bblib-0.0.1.jar", None);
    in_distribution(|binary| drop(check(&project, binary, "bblib-0.0.1.jar", "unsound").exits(0).prints("1 verified")));
}

#[test]
fn contracts_of_another_edition_give_way_to_the_verifiers_own() {
    for (jar, mark) in [("bblib-0.0.1.jar", ""), ("renamed.jar", r#"@Facts.Edition("later")"#)] {
        let project = project_with(jar, Some(mark));
        in_distribution(|binary| {
            let run = check(&project, binary, jar, "sound").exits(0).prints("1 verified").omits(WARNING);
            assert_eq!(run.out.contains("remove one copy"), jar == "renamed.jar", "{run:?}");
            check(&project, binary, jar, "unsound").exits(1).prints("1 failed");
        });
    }
}

#[test]
fn a_verifier_without_contracts_of_its_own_uses_none_and_says_so() {
    let project = project_with("bblib.jar", Some(""));
    check(&project, Path::new(BINARY), "bblib.jar", "*sound").exits(1).prints("2 failed").prints(WARNING);
}
