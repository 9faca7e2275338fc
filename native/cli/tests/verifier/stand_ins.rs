//! Bridges and lambdas that run in the place of a pure method, where another run or no run proves the rest.

use crate::project::Project;
use crate::report::{Report, compile};
use serde_json::json;

#[test]
fn a_bridge_for_a_dependencys_pure_method_gives_no_new_object() {
    let project = Project::empty();
    let library = "import static byteback.annotations.Contract.*; \
                   public interface Source { @Pure Object get(); \
                   class Making { public int[] get() { return new int[1]; } } \
                   class Keeping { public int[] kept; public int[] get() { return kept; } } }";
    compile(&project, "lib", &[], &[("Source.java", library)]);
    let user = "class Makes extends Source.Making implements Source {} \
                class Keeps extends Source.Keeping implements Source {} \
                class Own implements Source { String name; public String get() { return name; } }";
    compile(&project, "classes", &["lib"], &[("Users.java", user)]);
    let report = Report::of(&project, "--classpath lib classes");
    let invalid = report.0.iter().filter(|(_, method)| method["verdict"] == "invalid");
    assert_eq!(invalid.map(|(name, _)| name).collect::<Vec<_>>(), ["Makes.get"]);
}

#[test]
fn the_body_of_a_default_method_rests_on_the_lambdas_that_may_hide_it() {
    let project = Project::empty();
    let source = "import static byteback.annotations.Contract.*; class Ranks { \
                  interface Ranked { @Pure default int rank() { return 1; } } \
                  interface Task extends Ranked { void run(); } \
                  interface Urgent extends Ranked { default int rank() { return 2; } } \
                  static Task urgent() { return (Task & Urgent) () -> {}; } \
                  static Task plain() { return () -> {}; } \
                  static void use(Task task) { assertion(task == null || task.rank() == 1); } }";
    compile(&project, "classes", &[], &[("Ranks.java", source)]);
    let report = Report::of(&project, "--exclude Ranks.urgent --exclude Ranks.plain classes");
    assert_eq!(report.0["Ranks.use"]["trusted"], json!(["Ranks.urgent()"]));
}
