//! What a proof takes from other jars and from libraries.

use crate::project::{Project, Run};
use crate::report::{IMPORTS, Report, compile, text};

/// `promised` breaks its contract, which only a run on this code would show.
const LIBRARY: &str = r#"package acme;
import byteback.annotations.Contract.*;

public class Numbers {
    @Predicate public static boolean nonZero(int x) { return x != 0; }
    @Predicate public static boolean positive(int x, int result) { return result > 0; }

    @Require("nonZero") @Return @Ensure("positive")
    public static int promised(int x) { return x; }

    public static int plain(int x) { return 1; }
}
"#;

const ATTACHMENT: &str = r#"package specs;
import byteback.annotations.Contract.*;

@Attach(javax.lang.model.SourceVersion.class)
final class KeywordSpec {
    @Predicate static boolean given(CharSequence word) { return word instanceof String; }
    @Predicate static boolean notEmpty(CharSequence word, boolean result) { return !result || word != ""; }

    @Return(when = "given") @Ensure("notEmpty")
    static native boolean isKeyword(CharSequence word);
}
"#;

const USER: &str = r#"import byteback.annotations.Contract.*;

class User {
    @Predicate static boolean positive(int result) { return result > 0; }

    @Return @Ensure("positive") static int contract() { return acme.Numbers.promised(2); }
    @Return @Ensure("positive") static int misuse() { return acme.Numbers.promised(0); }
    @Return @Ensure("positive") static int body() { return acme.Numbers.plain(0); }
    @Return @Ensure("positive") static int attached() { return javax.lang.model.SourceVersion.isKeyword("") ? 0 : 1; }
}
"#;

fn project_with_jars() -> Project {
    let project = Project::empty();
    compile(&project, "built", &[], &[("Numbers.java", LIBRARY), ("KeywordSpec.java", ATTACHMENT)]);
    for package in ["acme", "specs"] {
        Run::of(project.program("jar").args(["cf", &format!("{package}.jar"), "-C", "built", package])).exits(0);
    }
    compile(&project, "classes", &["acme.jar"], &[("User.java", USER)]);
    project
}

#[test]
fn a_getter_in_a_jar_needs_no_annotation() {
    let bean = "package acme; public class Bean { private int size; public int getSize() { return size; } }";
    let user = r#"import byteback.annotations.Contract.*;
class User {
    @Predicate static boolean filled(acme.Bean bean) { return bean != null && bean.getSize() > 0; }
    @Require("filled") @Return static int share(acme.Bean bean) { return 100 / bean.getSize(); }
    @Require("filled") @Return static int rest(acme.Bean bean) { return 100 / (bean.getSize() - 1); }
}"#;
    let project = Project::empty();
    compile(&project, "acme", &[], &[("Bean.java", bean)]);
    compile(&project, "classes", &["acme"], &[("User.java", user)]);
    let report = Report::of(&project, "--classpath acme classes");
    assert_eq!(report.with_verdict("verified"), ["User.share"]);
    assert_eq!(report.with_verdict("failed"), ["User.rest"]);
}

#[test]
fn contracts_in_jars_are_used_and_not_verified_again() {
    let project = project_with_jars();
    let report = Report::of(&project, "--classpath acme.jar --classpath specs.jar classes");
    assert_eq!(report.with_verdict("verified"), ["User.attached", "User.body", "User.contract"]);
    assert_eq!(report.with_verdict("failed"), ["User.misuse"]);
    assert_eq!(report.finding("User.misuse")["kind"], "precondition");
    assert!(report.names().iter().all(|name| name.starts_with("User.")), "{:?}", report.names());
    assert!(report.0["User.attached"]["trusted"].to_string().contains("SourceVersion.isKeyword"));

    let unattached = Report::of(&project, "--classpath acme.jar classes");
    assert_eq!(unattached.with_verdict("failed"), ["User.attached", "User.misuse"]);
    assert_eq!(Report::of(&project, "acme.jar").with_verdict("failed"), ["acme.Numbers.promised"]);
}

#[test]
fn a_system_package_gives_its_contracts_and_no_code() {
    let project = project_with_jars();
    let check = |package| {
        Report::of(&project, &format!("--system-package {package} --exclude *.attached --classpath acme.jar classes"))
    };
    let report = check("acme");
    assert_eq!(report.with_verdict("failed"), ["User.body", "User.misuse"]);
    assert!(report.0["User.contract"]["trusted"].to_string().contains("acme.Numbers.promised"));
    assert_eq!(check("acm").with_verdict("failed"), ["User.misuse"]);
}

#[test]
fn an_override_that_a_dependency_was_proved_without_is_pointed_out() {
    let base = r#"public class Base {
        @Predicate boolean isOne(int result) { return result == 1; }
        @Return @Ensure("isOne") public int total() { return doubled() / 2; }
        private int doubled() { return 2 * part(); }
        public int part() { return 1; }
        public int unused() { return 1; }
    }"#;
    let project = Project::empty();
    compile(&project, "base", &[], &[("Base.java", &format!("{IMPORTS} {base}"))]);
    project.check("base").exits(0).prints("1 verified");
    for (name, folder) in [("part", "breaking"), ("unused", "harmless")] {
        let source = format!("class Sub extends Base {{ public int {name}() {{ return 2; }} }}");
        compile(&project, folder, &["base"], &[("Sub.java", &source)]);
    }
    let warning = "`Sub.part` overrides `Base.part`, whose body the contract of `Base.total` may rest on";
    project.check("--classpath base breaking").exits(0).prints(warning);
    project.check("--classpath base harmless").exits(0).omits("overrides");
    assert_eq!(Report::of(&project, "base breaking").with_verdict("failed"), ["Base.total"]);
}

#[test]
fn a_missing_class_is_named_with_the_method_that_needs_it() {
    let project = project_with_jars();
    let report = Report::of(&project, "--classpath specs.jar classes");
    assert_eq!(report.with_verdict("unsupported"), ["User.body", "User.contract", "User.misuse"]);
    assert_eq!(report.with_verdict("verified"), ["User.attached"]);
    project
        .check("--include *.body classes")
        .exits(1)
        .prints("`acme.Numbers`")
        .prints("User.java:8")
        .prints("--classpath");
}

#[test]
fn a_suggested_stub_proves_nothing_until_it_is_filled_in() {
    let calls = [
        ("staticMethod", "String word", "javax.lang.model.SourceVersion.isKeyword(word)"),
        ("instanceMethod", "java.util.zip.Deflater x", "if (x != null) x.getAdler()"),
        ("constructor", "long seed", "new java.util.SplittableRandom(seed)"),
        ("interfaceMethod", "java.util.zip.Checksum x", "if (x != null) x.update(new byte[1], 0, 1)"),
        ("nestedClass", "java.util.Locale.Builder x", "if (x != null) x.clear()"),
        ("subpackageType", "java.lang.reflect.Field x", "if (x != null) x.getGenericType()"),
        ("inheritedMethod", "java.util.GregorianCalendar x", "if (x != null) x.isLenient()"),
    ];
    let methods = calls.map(|(name, parameter, call)| format!("@Return static void {name}({parameter}) {{ {call}; }}"));
    let project = Project::empty();
    compile(&project, "classes", &[], &[("User.java", &format!("{IMPORTS} class User {{ {} }}", methods.join("\n")))]);
    let before = Report::of(&project, "classes");
    assert_eq!(before.with_verdict("failed"), before.names());

    let attachments = calls.map(|(name, ..)| {
        let help = text(&before.finding(&format!("User.{name}"))["help"][0]);
        &help[help.find("@Attach").expect(help)..]
    });
    let stubs = format!("{IMPORTS}\n{}", attachments.join("\n"));
    compile(&project, "classes", &[], &[("Specs.java", &stubs)]);
    assert_eq!(Report::of(&project, "--include User.* classes").with_verdict("failed"), before.names());

    compile(&project, "classes", &[], &[("Specs.java", &stubs.replace("{\n    ", "{ @Return "))]);
    assert_eq!(Report::of(&project, "--include User.* classes").with_verdict("verified"), before.names());
    project.check("classes").exits(0);
}
