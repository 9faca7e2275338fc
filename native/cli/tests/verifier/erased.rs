//! An erased jar gives its contracts to the verifier, and asks nothing of a compiler.

use crate::project::{Project, Run};
use crate::report::{Report, compile};

const USER: &str = r#"import static byteback.annotations.Contract.*;
import acme.Vault;

class User {
    @Predicate static boolean full(Vault v) { return v != null && v.coins == 9; }

    @Require("full") @Return static void okEnsure(Vault v) { v.take(2); assertion(v.coins == 7); }
    @Require("full") @Return static void badEnsure(Vault v) { v.take(2); assertion(v.coins == 8); }
    @Require("full") static void badRequire(Vault v) { v.take(10); }
    @Require("full") @Raise(exception = IllegalArgumentException.class) static void okRaise(Vault v) { v.take(-1); }
    @Require("full") static void badInvariant(Vault v) { v.coins = -1; }
    @Return static void okAttach() { boolean leap = java.time.Year.isLeap(2001); assertion(!leap); }
}
"#;

/// With `released.jar` from ByteBack 0.1.0, and the same library erased today as `new.jar`.
fn project() -> Project {
    let project = Project::empty();
    project.write("released.jar", include_bytes!("../erased/vault-0.1.0.jar"));
    compile(&project, "vault", &[], &[("Vault.java", include_str!("../erased/Vault.java"))]);
    project.byteback("erase --output new.jar vault").exits(0);
    project.byteback("erase --output again.jar released.jar").exits(0);
    project
}

#[test]
fn contracts_are_read_from_jars_that_this_version_or_the_first_erased() {
    let project = project();
    compile(&project, "classes", &["new.jar"], &[("User.java", USER)]);
    for jar in ["vault", "released.jar", "new.jar", "again.jar"] {
        let report = Report::of(&project, &format!("--classpath {jar} classes"));
        assert_eq!(report.with_verdict("verified"), ["User.okAttach", "User.okEnsure", "User.okRaise"], "{jar}");
        assert_eq!(report.with_verdict("failed"), ["User.badEnsure", "User.badInvariant", "User.badRequire"], "{jar}");
    }
}

/// Read as the code that it is, `old(coins)` would be `coins`, and the contract of `take` would prove anything.
#[test]
fn a_copy_of_old_that_a_tool_has_rewritten_keeps_its_meaning_or_is_refused() {
    let project = project();
    compile(&project, "classes", &["new.jar"], &[("User.java", USER)]);
    project.byteback("erase --output erased vault").exits(0);
    let erased = std::fs::read(project.path("erased/acme/Vault.class")).unwrap();
    // The attribute's length, the sizes of the stack and the locals, the length of the code, `iload 0` and `ireturn`.
    let code = |bytecode: &[u8]| {
        let length = bytecode.len() as u8;
        [&[0, 0, 0, 20 + length, 0, 6, 0, 1, 0, 0, 0, length], bytecode].concat()
    };
    let written = code(&[21, 0, 172]);
    let at = erased.windows(written.len()).position(|window| window == written).unwrap();
    let check = |bytecode| {
        project
            .write("erased/acme/Vault.class", [&erased[..at], &code(bytecode), &erased[at + written.len()..]].concat());
        Report::of(&project, "--include User.*Ensure --classpath erased classes")
    };
    let shortened = check(&[26, 172]);
    assert_eq!(
        (shortened.with_verdict("verified"), shortened.with_verdict("failed")),
        (vec!["User.okEnsure"], vec!["User.badEnsure"])
    );
    let padded = check(&[0, 26, 172]);
    assert_eq!(padded.with_verdict("unsupported"), ["User.badEnsure", "User.okEnsure"]);
    assert!(padded.finding("User.badEnsure").to_string().contains("altered since erasure"));
}

#[test]
fn a_consumer_without_bblib_compiles_without_a_warning() {
    let project = project();
    project.write("Use.java", "class Use { boolean f(acme.Vault v) { return v.isSolvent(); } }");
    let javac = |jar| {
        let options = ["-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Werror", "Use.java", "-cp", jar];
        Run::of(project.program("javac").args(options))
    };
    javac("released.jar").exits(1).complains("Cannot find annotation method");
    javac("new.jar").exits(0);
    javac("again.jar").exits(0);

    let listing = Run::of(project.program("javap").args(["-v", "-cp", "new.jar", "acme.Vault"])).exits(0).out;
    let annotations = listing
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("byteback.") || line.starts_with("java.lang.Dep"));
    let mut expected = vec!["byteback.erased.Generated"; 6];
    expected.insert(5, "java.lang.Deprecated");
    assert_eq!(annotations.collect::<Vec<_>>(), expected);
}

const SPENDER: &str = r#"import static byteback.Spec.*;
import acme.Purse;

class Spender {
    static int okEnsures() { ensures((int r) -> r == 7); Purse p = new Purse(9); p.take(2); return p.coins; }
    static int badEnsures() { ensures((int r) -> r == 9); Purse p = new Purse(9); p.take(2); return p.coins; }
    static void badRequires() { new Purse(9).take(10); }
    static void okRaises() { raises(IllegalArgumentException.class, true); new Purse(9).take(-1); }
    static int okQuantifier() { ensures((int r) -> r <= 2); return Purse.least(new int[] {1, 2}); }
    static int badQuantifier() { return Purse.least(new int[] {2, 1}); }
    static class Holed extends Purse {
        Holed() { super(0); }
        @Override public void take(int amount) {}
    }
}
"#;

fn project_with_headers() -> Project {
    let project = Project::empty();
    compile(&project, "purse", &[], &[("Purse.java", include_str!("../erased/Purse.java"))]);
    project.byteback("erase --output purse.jar purse").exits(0);
    compile(&project, "classes", &["purse.jar"], &[("Spender.java", SPENDER)]);
    project
}

#[test]
fn erased_headers_bind_callers_and_overrides_in_another_module() {
    let project = project_with_headers();
    project.byteback("erase --output again.jar purse.jar").exits(0);
    for jar in ["purse", "purse.jar", "again.jar"] {
        let report = Report::of(&project, &format!("--classpath {jar} classes"));
        let verified = ["Spender.okEnsures", "Spender.okQuantifier", "Spender.okRaises"];
        assert_eq!(report.with_verdict("verified"), verified, "{jar}");
        let failed = ["Spender$Holed.take", "Spender.badEnsures", "Spender.badQuantifier", "Spender.badRequires"];
        assert_eq!(report.with_verdict("failed"), failed, "{jar}");
    }
}

#[test]
fn a_header_that_shading_has_cut_off_fails_its_callers() {
    let project = project_with_headers();
    project.byteback("erase --output erased purse").exits(0);
    let mut class = std::fs::read(project.path("erased/acme/Purse.class")).unwrap();
    let name = b"\x00\x0aacme/Purse";
    let kept = class.windows(name.len()).rposition(|window| window == name).unwrap();
    class[kept + 2] = b'A';
    project.write("erased/acme/Purse.class", class);
    let report = Report::of(&project, "--include Spender.badRequires --classpath erased classes");
    assert_eq!(report.with_verdict("invalid"), ["Spender.badRequires"]);
    assert!(report.finding("Spender.badRequires").to_string().contains("renamed after it was erased"));
}
