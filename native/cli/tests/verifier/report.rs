//! Compiles sources, and reads the JSON report of a check.

use crate::project::{Project, Run, distributed};
use serde_json::Value;
use std::collections::BTreeMap;

pub const IMPORTS: &str = "import byteback.annotations.Contract.*;";

/// Compiles each `(path, text)` into `folder`, against BBlib and `dependencies`.
pub fn compile(project: &Project, folder: &str, dependencies: &[&str], sources: &[(&str, &str)]) {
    let jars = dependencies.iter().map(|path| project.path(path)).chain([distributed("bblib.jar")]);
    let mut javac = project.program("javac");
    javac.args(["-J-XX:TieredStopAtLevel=1", "-g", "-d", folder, "-cp"]).arg(std::env::join_paths(jars).unwrap());
    for (path, text) in sources {
        project.write(path, text);
        javac.arg(path);
    }
    Run::of(&mut javac).exits(0);
}

/// The entries of the methods by `package.Class.method`, without constructors.
#[derive(Debug, PartialEq)]
pub struct Report(pub BTreeMap<String, Value>);

impl Report {
    #[track_caller]
    pub fn of(project: &Project, arguments: &str) -> Report {
        let run = project.check(&format!("--json report.json {arguments}"));
        assert!(matches!(run.status, Some(0 | 1)), "{run:?}");
        let report = project.json("report.json");
        let name = |method: &Value| format!("{}.{}", text(&method["class"]), text(&method["name"]));
        let methods = report["methods"].as_array().unwrap().iter().filter(|method| method["name"] != "<init>");
        Report(methods.map(|method| (name(method), method.clone())).collect())
    }

    pub fn names(&self) -> Vec<&str> {
        self.matching(|_| true)
    }

    pub fn with_verdict(&self, verdict: &str) -> Vec<&str> {
        self.matching(|method| method["verdict"] == verdict)
    }

    /// Those that a solver had to look at.
    pub fn proved_afresh(&self) -> Vec<&str> {
        self.matching(|method| method["cached"] == false && matches!(text(&method["verdict"]), "verified" | "failed"))
    }

    #[track_caller]
    pub fn finding(&self, method: &str) -> &Value {
        self.0[method]["findings"].get(0).unwrap_or_else(|| panic!("no finding in {}", self.0[method]))
    }

    fn matching(&self, wanted: impl Fn(&Value) -> bool) -> Vec<&str> {
        self.0.iter().filter(|(_, method)| wanted(method)).map(|(name, _)| name.as_str()).collect()
    }
}

#[track_caller]
pub fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}
