//! An edit proves again what depends on it, and nothing else.

use crate::project::{Project, Run};
use crate::report::{Report, compile};

const SHOP: &str = r#"import static byteback.annotations.Contract.*;

class Shop {
    static int stock;
    static int visits;

    @Predicate static boolean positive(int x, int result) { return result > 0; }
    @Predicate static boolean priced(int x, int result) { return result > 9; }

    @Return @Ensure("priced")
    static int price(int x) { return x > 20 ? x : 20; }

    @Return @Ensure("positive")
    static int usesContract(int x) { return price(x); }

    static int fee(int x) { return x > 3 ? x : 3; }

    @Return @Ensure("positive")
    static int inlines(int x) { return fee(x); }

    @Return
    static void browse(int times) { for (int i = 0; i < times; i++) visits = 100 / (times - i); }

    @Return @Modifies({})
    static int audit(int x) { return x > 0 ? 100 / x : 0; }

    static void usesInferredFrame(int x) { stock = x; browse(2); assertion(stock + 1 != x); }

    static void usesStatedFrame(int x) { stock = x; audit(2); assertion(stock + 2 != x); }

    static class Item {}
    static class Book extends Item {}

    @Return
    static Item usesHierarchy(Object thing) { return thing instanceof Book ? (Item) thing : null; }

    @Ensure("positive")
    static int broken(int x) { return x; }
}
"#;

/// The reports before and after `old` becomes `new`.
#[track_caller]
fn edit(old: &str, new: &str) -> (Report, Report) {
    assert_eq!(SHOP.matches(old).count(), 1, "{old}");
    let project = Project::empty();
    let check = |source: &str| {
        compile(&project, "classes", &[], &[("Shop.java", source)]);
        Report::of(&project, "classes")
    };
    let before = check(SHOP);
    assert_eq!(before.with_verdict("failed"), ["Shop.broken"]);
    assert_eq!(before.proved_afresh().len(), 9);
    (before, check(&SHOP.replace(old, new)))
}

#[test]
fn moved_code_is_not_proved_again_and_its_findings_move() {
    let (before, after) = edit("class Shop {", "class Shop {\n    static int added() { return 77777; }\n");
    assert_eq!(after.proved_afresh(), [""; 0]);
    let (old, new) = (before.finding("Shop.broken"), after.finding("Shop.broken"));
    assert_eq!((old["line"].as_u64(), new["line"].as_u64()), (Some(38), Some(40)));
    assert!(old["counterexample"].is_object());
    assert_eq!((&old["counterexample"], &old["fingerprint"]), (&new["counterexample"], &new["fingerprint"]));
}

#[test]
fn a_body_behind_a_contract_concerns_no_caller() {
    let (_, after) = edit("x > 20 ? x : 20", "x > 20 ? x : 0");
    assert_eq!(after.proved_afresh(), ["Shop.price"]);
    assert_eq!(after.with_verdict("failed"), ["Shop.broken", "Shop.price"]);
}

#[test]
fn a_contract_concerns_its_method_and_the_callers() {
    let (_, after) = edit("result > 9", "result > -9");
    assert_eq!(after.proved_afresh(), ["Shop.price", "Shop.usesContract"]);
    assert_eq!(after.with_verdict("failed"), ["Shop.broken", "Shop.usesContract"]);
}

#[test]
fn an_inlined_body_concerns_the_callers() {
    let (_, after) = edit("x > 3 ? x : 3", "x > 3 ? x : 0");
    assert_eq!(after.proved_afresh(), ["Shop.inlines"]);
    assert_eq!(after.with_verdict("failed"), ["Shop.broken", "Shop.inlines"]);
}

#[test]
fn an_inferred_frame_concerns_the_callers() {
    let (_, after) = edit("visits = 100 / (times - i)", "stock = 99 / (times - i)");
    assert_eq!(after.proved_afresh(), ["Shop.browse", "Shop.usesInferredFrame"]);
    assert_eq!(after.with_verdict("failed"), ["Shop.broken", "Shop.usesInferredFrame"]);
}

#[test]
fn a_stated_frame_concerns_the_callers() {
    let (_, after) = edit("@Modifies({})", "@Modifies(\"stock\")");
    assert_eq!(after.proved_afresh(), ["Shop.usesStatedFrame"]);
    assert_eq!(after.with_verdict("failed"), ["Shop.broken", "Shop.usesStatedFrame"]);
}

#[test]
fn a_supertype_concerns_the_methods_that_rely_on_it() {
    let (_, after) = edit("Book extends Item", "Book");
    assert_eq!(after.proved_afresh(), ["Shop.usesHierarchy"]);
    assert_eq!(after.with_verdict("failed"), ["Shop.broken", "Shop.usesHierarchy"]);
}

#[test]
fn a_proof_under_other_semantics_is_not_reused() {
    let project = Project::money();
    assert_eq!(Report::of(&project, "--arithmetic unbounded classes").with_verdict("failed"), [""; 0]);
    assert_eq!(Report::of(&project, "classes").with_verdict("failed"), ["bank.Money.abs"]);
}

#[test]
fn a_run_is_remembered_only_while_its_dependencies_stay() {
    let user = "import static byteback.annotations.Contract.*; class User { static void use() { int n = Sizes.least(); assertion(n > 0); } }";
    for dependency in ["sizes", "sizes.jar"] {
        let project = Project::empty();
        let publish = |least: i32| {
            let source = format!("class Sizes {{ static int least() {{ return {least}; }} }}");
            compile(&project, "sizes", &[], &[("Sizes.java", &source)]);
            Run::of(project.program("jar").args(["cf", "sizes.jar", "-C", "sizes", "."])).exits(0);
        };
        let failures =
            || Report::of(&project, &format!("--classpath {dependency} classes")).with_verdict("failed").len();
        publish(1);
        compile(&project, "classes", &["sizes"], &[("User.java", user)]);
        assert_eq!((failures(), failures()), (0, 0), "{dependency}");
        publish(0);
        assert_eq!((failures(), failures()), (1, 1), "{dependency}");
    }
}

#[test]
fn a_remembered_run_reports_what_the_first_did() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Shop.java", SHOP)]);
    let (first, second) = (Report::of(&project, "classes"), Report::of(&project, "classes"));
    assert_eq!(second.proved_afresh(), [""; 0]);
    for (name, method) in &first.0 {
        for field in ["verdict", "findings", "trusted"] {
            assert_eq!(method[field], second.0[name][field], "{name} {field}");
        }
    }
}
