//! Folders and jars, in and out.

#[path = "../../classfile/tests/support/mod.rs"]
mod support;

use byteback_classpath::files;
use byteback_erase::{Error, Summary, erase, erase_class};
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use support::assembler::Assembler;
use tempfile::TempDir;

/// A class with one assertion.
fn haunted(name: &str) -> Vec<u8> {
    let mut class = Assembler::plain(name);
    let bytecode = [vec![4], class.assertion(), vec![177]].concat();
    class.method("m", "()V", &bytecode, &[]).bytes()
}

struct Project(TempDir);

impl Project {
    fn new() -> Project {
        let project = Project(tempfile::Builder::new().prefix("a café ").tempdir().unwrap());
        project.write("in/p/A.class", haunted("p/A"));
        project.write("in/q/r/B.class", Assembler::plain("q/r/B").bytes());
        project.write("in/META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n");
        project.write("in/LICENSE", "text");
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        support::write(&self.path(name), content);
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn contents(&self, folder: &str) -> Vec<(String, Vec<u8>)> {
        let names = files::list(&self.path(folder), |_| true).unwrap().into_iter();
        names.map(|name| (name.clone(), self.read(&format!("{folder}/{name}")))).collect()
    }

    fn erase(&self, input: &str, output: &str) -> Result<Summary, Error> {
        erase(&self.path(input), &self.path(output))
    }

    /// A refusal changes no file.
    #[track_caller]
    fn assert_refused(&self, input: &str, output: &str, cause: &str) {
        let before = self.contents(".");
        let message = self.erase(input, output).unwrap_err().0;
        assert!(message.contains(cause), "{message}");
        assert_eq!(self.contents("."), before);
    }
}

#[test]
fn every_route_gives_the_same_files() {
    let project = Project::new();
    let mut expected = project.contents("in");
    expected[2].1 = erase_class(haunted("p/A")).unwrap().unwrap().bytes;
    support::run(Command::new("jar").args(["cfM", "../in.jar", "."]).current_dir(project.path("in")));
    for input in ["in", "in.jar"] {
        let [folder, jar, unpacked] = ["new/folder", "new/a.jar", "unpacked"].map(|name| format!("{input}-{name}"));
        for output in [&folder, &jar] {
            assert_eq!(project.erase(input, output).unwrap(), Summary { classes: 1, statements: 1 });
        }
        fs::create_dir(project.path(&unpacked)).unwrap();
        support::run(Command::new("jar").arg("xf").arg(project.path(&jar)).current_dir(project.path(&unpacked)));
        assert_eq!([project.contents(&folder), project.contents(&unpacked)], [expected.clone(), expected.clone()]);
    }
    project.erase("in/p/A.class", "single").unwrap();
    assert_eq!(project.contents("single"), expected[2..3]);
}

#[test]
fn a_jar_is_reproducible_and_starts_with_its_manifest() {
    let project = Project::new();
    project.erase("in", "a.jar").unwrap();
    let first = project.read("a.jar");
    fs::File::options()
        .write(true)
        .open(project.path("in/LICENSE"))
        .unwrap()
        .set_modified(std::time::UNIX_EPOCH)
        .unwrap();
    project.erase("in", "a.jar").unwrap();
    assert_eq!(project.read("a.jar"), first);
    let listing = support::run(Command::new("jar").arg("tvf").arg(project.path("a.jar")));
    let names: Vec<_> = listing.lines().filter_map(|line| Some(line.split_once("1980 ")?.1)).collect();
    assert_eq!(names, ["META-INF/", "META-INF/MANIFEST.MF", "LICENSE", "p/", "p/A.class", "q/", "q/r/", "q/r/B.class"]);
}

#[test]
fn stale_files_go_and_those_of_others_stay() {
    let project = Project::new();
    project.write("out/notes", "mine");
    project.erase("in", "out").unwrap();
    project.write("out/p/Other.class", "mine");
    project.write("out/LICENSE", "edited");
    for gone in ["in/q/r/B.class", "in/p/A.class", "in/LICENSE"] {
        fs::remove_file(project.path(gone)).unwrap();
    }
    project.write("in/META-INF/MANIFEST.MF", "new");
    project.erase("in", "out").unwrap();
    let expected =
        [("LICENSE", "edited"), ("META-INF/MANIFEST.MF", "new"), ("notes", "mine"), ("p/Other.class", "mine")];
    assert_eq!(project.contents("out"), expected.map(|(name, text)| (name.into(), text.into())));
    assert!(!project.path("out/q").exists());

    project.write("in/notes", "theirs");
    project.assert_refused("in", "out", "notes: this is in the way");
}

#[test]
fn refusals() {
    let project = Project::new();
    project.erase("in", "out").unwrap();
    project.erase("in", "out.jar").unwrap();
    for (input, output) in [("in", "in"), ("in", "in/p/new"), ("in/p", "in"), ("out.jar", "in/../out.jar")] {
        project.assert_refused(input, output, "overlaps");
    }
    project.assert_refused("gone", "new", "cannot read");
    project.assert_refused("in/LICENSE", "new", "not a class folder");
    project.assert_refused("in", "out/LICENSE/new", "cannot write");
    project.write("bad.jar", "text");
    project.assert_refused("bad.jar", "new", "the jar is damaged");
    support::write_jar(&project.path("climbs.jar"), &[("../../escaped", b"text".into())]);
    project.assert_refused("climbs.jar", "new", "leads out of the output folder");
    support::write_jar(&project.path("signed.jar"), &[("META-INF/A.SF", vec![]), ("A.class", haunted("A"))]);
    project.assert_refused("signed.jar", "new.jar", "erase, then sign");

    let mut class = Assembler::plain("Z");
    let keeps_argument = [vec![4, 89], class.assertion(), vec![172]].concat();
    project.write("in/Z.class", class.method("m", "()I", &keeps_argument, &[]).bytes());
    project.assert_refused("in", "out", "Z.class: cannot erase `m`: the argument of `assertion`");
    project.write("in/Z.class", &haunted("Z")[..30]);
    project.assert_refused("in", "out.jar", "Z.class: the class file is damaged");
}
