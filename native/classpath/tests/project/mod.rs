//! A folder of classes and jars to open.
#![allow(dead_code, reason = "each test binary uses a part")]

#[path = "../../../classfile/tests/support/mod.rs"]
pub mod support;

use byteback_classfile::Name;
use byteback_classpath::{ClassPath, Error, Locations};
use std::path::PathBuf;
pub use support::assembler::Assembler;
use tempfile::TempDir;

pub struct Project(TempDir);

pub fn class(name: &str, superclass: &str) -> Vec<u8> {
    Assembler::new(name, &[superclass]).bytes()
}

pub fn manifest(lines: &str) -> (&'static str, Vec<u8>) {
    ("META-INF/MANIFEST.MF", format!("Manifest-Version: 1.0\r\n{lines}\r\n").into())
}

pub fn joined(names: Vec<Name>) -> String {
    names.join(" ")
}

pub fn superclass(class_path: &ClassPath, name: &str) -> String {
    class_path.load(name).unwrap().unwrap().0.superclass.as_deref().unwrap().into()
}

impl Project {
    pub fn new() -> Project {
        Project(tempfile::Builder::new().prefix("a café ").tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn file(&self, name: &str, content: impl AsRef<[u8]>) {
        support::write(&self.path(name), content);
    }

    pub fn jar(&self, name: &str, entries: &[(&str, Vec<u8>)]) {
        support::write_jar(&self.path(name), entries);
    }

    pub fn locations(&self, inputs: &[&str], dependencies: &[&str]) -> Locations {
        let [inputs, dependencies] = [inputs, dependencies].map(|names| names.iter().map(|it| self.path(it)).collect());
        Locations { inputs, dependencies, jdk: None, index_cache: Some(self.path("cache")) }
    }

    pub fn open(&self, inputs: &[&str], dependencies: &[&str]) -> Result<ClassPath, Error> {
        ClassPath::open(&self.locations(inputs, dependencies))
    }

    #[track_caller]
    pub fn assert_refused(&self, inputs: &[&str], dependencies: &[&str], parts: &[&str]) {
        let message = self.open(inputs, dependencies).err().expect("it was accepted").0;
        assert!(parts.iter().all(|part| message.contains(part)), "{message}");
    }
}

/// Each warning must contain its part.
#[track_caller]
pub fn assert_warnings(class_path: &ClassPath, parts: &[&str]) {
    let warnings = class_path.warnings();
    assert_eq!(warnings.len(), parts.len(), "{warnings:#?}");
    assert!(parts.iter().all(|part| warnings.iter().any(|warning| warning.contains(part))), "{warnings:#?}");
}
