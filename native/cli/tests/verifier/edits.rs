//! An edit to one class reaches the verdicts of others by whichever way it bears on them, and leaves the rest alone.

use crate::project::Project;
use crate::report::{Report, compile, text};
use std::fs;

const IMPORTS: &str = "import static byteback.annotations.Contract.*; import java.util.*;\n";

/// In each line `[[old|new]]` is the edit. It makes the method `User.use` of its own line fail.
const FAR_EDITS: [(&str, &str); 9] = [
    (
        "A",
        "class A { static class Far { static int size() { return [[1|0]]; } }
        static class Near { static int size() { return Far.size(); } }
        static class User { static void use() { int n = Near.size(); assertion(n > 0); } } }",
    ),
    (
        "B",
        "class B { static int count; static class Far { static void run(int n) { for (; n > 0; n--) { [[|count++;]] } } }
        static class Near { static void run(int n) { for (; n > 0; n--) Far.run(n); } }
        static class First { static void use(int n) { count = 1; Near.run(n); assertion(count != 0 || count == 0); } }
        static class User { static void use(int n) { count = 1; Near.run(n); assertion(count == 1); } } }",
    ),
    (
        "C",
        "class C { int size() { return 1; }
        static class User { static void use(C c) { int n = c.size(); assertion(n > 0); } } }
        [[|class NewC extends C { int size() { return 0; } }]]",
    ),
    (
        "D",
        "class D { int size() { return 1; } static class Far extends D { [[|int size() { return 0; }]] }
        static class User { static void use(D d) { int n = d.size(); assertion(n > 0); } } }",
    ),
    (
        "E",
        "class E { static class User { private static void use(int n) { assertion(n > 0); } static void one() { use(1); } }
        static class Far { static void two() { [[|User.use(0);]] } } }",
    ),
    (
        "F",
        "class F { static class Far { static final int[] ALL = new int[[[2|1]]]; }
        static class User { static void use() { assertion(Far.ALL.length == 2); } } }",
    ),
    (
        "G",
        "class G { static class Far { @Predicate static boolean big(int x, int result) { return result > [[5|0]]; }
            @Ensure(\"big\") static int size(int x) { return 9; } }
        static class User { static void use() { int n = Far.size(0); assertion(n > 3); } } }",
    ),
    (
        "H",
        "class H { static class Far { static int size() { byteback.Spec.ensures((int n) -> n > [[5|0]]); return 9; } }
        static class User { static void use() { int n = Far.size(); assertion(n > 3); } } }",
    ),
    (
        "I",
        "class I { static class User { @Return static int use(List<Integer> all) { return all == null ? 0 : all.size(); } }
        static class Far { static void give(List<Integer> all) {
            List<Integer> view = [[all|all.subList(0, 1)]]; all.add(1); User.use(view); } } }",
    ),
];

fn publish(project: &Project, sources: &[(&str, &str)], is_edited: bool) {
    let choose = |source: &str| {
        let (start, end) = (source.rfind("[[").unwrap(), source.find("]]").unwrap());
        let (old, new) = source[start + 2..end].split_once('|').unwrap();
        format!("{IMPORTS}{}{}{}", &source[..start], if is_edited { new } else { old }, &source[end + 2..])
    };
    let files: Vec<_> = sources.iter().map(|(name, text)| (format!("{name}.java"), choose(text))).collect();
    let _ = fs::remove_dir_all(project.path("classes"));
    compile(project, "classes", &[], &files.iter().map(|(name, text)| (&**name, &**text)).collect::<Vec<_>>());
}

/// So that only what is recalled comes from the cache.
fn forget_proofs(project: &Project) {
    let files = fs::read_dir(project.path("kept")).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|file| file.extension().unwrap() == "proofs").for_each(|file| fs::remove_file(file).unwrap());
}

#[test]
fn an_edit_far_away_breaks_a_proof_and_undoing_it_mends_that() {
    let project = Project::empty();
    let users = FAR_EDITS.map(|(name, _)| format!("{name}$User.use"));
    for is_edited in [false, true, false] {
        publish(&project, &FAR_EDITS, is_edited);
        let report = Report::of(&project, "--cache-dir kept classes");
        assert_eq!(report.with_verdict("failed"), users[..if is_edited { users.len() } else { 0 }]);
    }
}

#[test]
fn what_an_edit_does_not_touch_is_recalled_with_its_findings() {
    let project = Project::empty();
    let source = "class Apart { static void sound(int n) { assertion(n + 1 != n); } static void broken(int n) { assertion(n > 0); } }
        class Edited { static void first(int n) { assertion(n + 2 != n); } [[|static void second(int n) { assertion(n + 3 != n); }
            static Runnable third() { return () -> {}; } } class Added { static void only(int n) { assertion(n + 4 != n); }]] }";
    publish(&project, &[("Apart", source)], false);
    let before = Report::of(&project, "--cache-dir kept classes");
    publish(&project, &[("Apart", source)], true);
    forget_proofs(&project);
    let after = Report::of(&project, "--cache-dir kept classes");
    assert_eq!(after.proved_afresh(), ["Added.only", "Edited.first", "Edited.second"]);
    assert_eq!(after.finding("Apart.broken")["confirmed"], true);
    assert_eq!(after.finding("Apart.broken"), before.finding("Apart.broken"));
}

#[test]
fn a_recalled_method_still_warns_of_a_class_that_hides_another() {
    let project = Project::empty();
    for folder in ["one", "two"] {
        compile(&project, folder, &[], &[("Sizes.java", "class Sizes { static int least() { return 1; } }")]);
    }
    let path = std::env::join_paths(["one", "two"]).unwrap().into_string().unwrap();
    for (size, other, warns) in [("Sizes.least()", 1, true), ("Sizes.least()", 2, true), ("1", 2, false)] {
        let source = format!(
            "{IMPORTS}class User {{ static void use() {{ int n = {size}; assertion(n > 0); }} }}
            class Other {{ int size = {other}; }}"
        );
        compile(&project, "classes", &["one"], &[("User.java", &source)]);
        Report::of(&project, &format!("--classpath {path} classes"));
        assert_eq!(project.json("report.json")["warnings"].to_string().contains("two"), warns, "{size} {other}");
    }
}

#[test]
fn a_new_writer_of_an_invariant_counts_for_a_recalled_proof() {
    let project = Project::empty();
    let source = "@Invariant(\"isSound\") class Till { int cash; @Predicate boolean isSound() { return cash >= 0; }
            void use() { assertion(cash >= 0); } }
        class Old { static void empty(Till till) { [[till.cash = 0;|]] } }
        class Same { static void rob(Till till) { till.cash = -1; } }";
    let newcomer = "class Far { static void visit(Till till) { [[|till.cash = -3;]] } }";
    for (is_edited, unproved) in [(false, ["Old.empty", "Same.rob"]), (true, ["Far.visit", "Same.rob"])] {
        publish(&project, &[("Till", source), ("Far", newcomer)], is_edited);
        let report = Report::of(&project, "--cache-dir kept --include Till.* classes");
        let listed = report.0["Till.use"]["unproved"].as_array().unwrap().iter();
        let listed = listed.map(|each| text(&each["method"]).trim_end_matches("(Till)"));
        assert_eq!(listed.collect::<Vec<_>>(), unproved);
    }
}
