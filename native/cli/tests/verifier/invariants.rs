//! Class invariants across two runs: a dependency is verified alone, and then the code that builds on it.

use crate::project::Project;
use crate::report::{IMPORTS, compile, text};

const CELL: &str = r#"@Invariant("isPositive") public class Cell {
    private final int[] slot = {1};
    @Predicate boolean isPositive() { return slot != null && slot.length == 1 && slot[0] > 0; }
    public Object get() { return slot; }
    public Object call() { return slot.clone(); }
    public void show(Viewer viewer) { viewer.view(slot); }
}"#;
const VIEWER: &str = "public class Viewer { @Return public void view(int[] values) {} public void idle() {} }";
const LIMITED: &str = r#"public class Limited {
    protected final int limit;
    public Limited() { limit = 5; }
    public Limited(int limit) { this.limit = limit; ready(); }
    protected void ready() {}
}"#;

fn client(source: &str) -> Project {
    let project = Project::empty();
    let sources = [CELL, VIEWER, LIMITED].map(|source| format!("{IMPORTS} {source}"));
    let files = [("Cell.java", &*sources[0]), ("Viewer.java", &sources[1]), ("Limited.java", &sources[2])];
    compile(&project, "library", &[], &files);
    project.check("library").exits(0);
    compile(&project, "classes", &["library"], &[("Client.java", &format!("{IMPORTS} {source}"))]);
    project
}

fn failing_classes(project: &Project) -> Vec<String> {
    project.check("--json report.json --classpath library classes").exits(1);
    let report = project.json("report.json");
    let failed = report["methods"].as_array().unwrap().iter().filter(|method| method["verdict"] == "failed");
    failed.map(|method| text(&method["class"]).to_owned()).collect()
}

#[test]
fn a_subclass_may_not_expose_an_inherited_getter() {
    let project = client(
        "class Exposing extends Cell implements java.util.function.Supplier<Object> {}
         class Copying extends Cell implements java.util.concurrent.Callable<Object> {}
         class Writing { static void spoil(Cell cell) { ((int[]) cell.get())[0] = 0; } }",
    );
    assert_eq!(failing_classes(&project), ["Exposing", "Writing"]);
}

#[test]
fn a_getter_that_cannot_be_analysed_may_give_what_is_owned() {
    let project = Project::empty();
    let logged = CELL.replace("Object get() {", "Object get() { if (slot.length > 1) Log.write();");
    let source = format!("{IMPORTS} {logged} class Log {{ static void write() {{}} }} ");
    compile(&project, "library", &[], &[("Cell.java", &source), ("Viewer.java", &format!("{IMPORTS} {VIEWER}"))]);
    let client = "class Writing { static void spoil(Cell cell) { ((int[]) cell.get())[0] = 0; } }
                  class Reading { static int read(Cell cell) { return ((int[]) cell.get())[0]; } }";
    compile(&project, "classes", &["library"], &[("Client.java", client)]);
    std::fs::remove_file(project.path("library/Log.class")).unwrap();
    assert_eq!(failing_classes(&project), ["Writing"]);
}

#[test]
fn an_inherited_final_field_must_be_set_before_an_override_runs() {
    let class = |name: &str, argument: &str| {
        format!(
            r#"@Invariant("isCopy") final class {name} extends Limited {{
                int copy;
                @Predicate boolean isCopy() {{ return copy == limit; }}
                {name}() {{ super({argument}); copy = limit; }}
                @Override protected void ready() {{}}
            }}"#
        )
    };
    let project = client(&(class("Early", "5") + &class("Timely", "")));
    assert_eq!(failing_classes(&project), ["Early"]);
}

#[test]
fn an_override_that_an_invariant_was_proved_without_is_pointed_out() {
    let project = client("class Mine extends Viewer { public void view(int[] values) {} public void idle() {} }");
    let warning = "`Mine.view` overrides `Viewer.view`, whose body the invariant `isPositive` of `Cell` may rest on";
    project.check("--classpath library classes").exits(0).prints(warning).omits("Mine.idle");
}
