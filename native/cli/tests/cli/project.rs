//! A throw-away project, and runs of the binary in it.

#![allow(clippy::disallowed_types, reason = "tests keep no verdicts")]

use serde_json::Value;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_byteback");

/// `abs` fails for one argument, `zero` is verified.
pub const MONEY: &str = r#"package bank;

import byteback.annotations.Contract.*;

class Money {
    @Predicate
    static boolean nonNegative(int x, int result) { return result >= 0; }

    @Ensure("nonNegative")
    static int abs(int x) { return x < 0 ? -x : x; }

    @Ensure("nonNegative")
    static int zero(int x) { return x - x; }
}
"#;

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

pub fn distributed(name: &str) -> PathBuf {
    let path = repository().join("target/dist/lib").join(name);
    assert!(path.is_file(), "{} is missing: run ci/dist", path.display());
    path
}

pub struct Project {
    home: TempDir,
}

impl Project {
    pub fn empty() -> Project {
        let project = Project { home: TempDir::new().unwrap() };
        std::fs::create_dir(project.path("")).unwrap();
        project
    }

    /// With [`MONEY`] compiled into `classes`.
    pub fn money() -> Project {
        static CLASS: std::sync::OnceLock<Vec<u8>> = std::sync::OnceLock::new();
        let project = Project::empty();
        project.write("src/bank/Money.java", MONEY);
        let compile = || {
            project.compile(&["src/bank/Money.java"]);
            std::fs::read(project.path("classes/bank/Money.class")).unwrap()
        };
        project.write("classes/bank/Money.class", CLASS.get_or_init(compile));
        project
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.home.path().join("my café").join(relative)
    }

    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(relative).parent().unwrap()).unwrap();
        std::fs::write(self.path(relative), content).unwrap();
    }

    pub fn read(&self, relative: &str) -> String {
        std::fs::read_to_string(self.path(relative)).unwrap()
    }

    pub fn json(&self, relative: &str) -> Value {
        serde_json::from_str(&self.read(relative)).unwrap()
    }

    /// Runs in the project, with a home of its own and the distribution's Z3.
    pub fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path("")).env("HOME", self.home.path()).env("LC_ALL", "C.UTF-8");
        command.env_remove("XDG_CACHE_HOME").env_remove("GITHUB_ACTIONS").env_remove("NO_COLOR");
        command.env("BYTEBACK_Z3_LIBRARY", distributed(&format!("libz3.{}", std::env::consts::DLL_EXTENSION)));
        command
    }

    pub fn compile(&self, arguments: &[&str]) {
        let mut javac = self.program("javac");
        javac.args(["-J-XX:TieredStopAtLevel=1", "-g", "-d", "classes", "-cp"]).arg(distributed("bblib.jar"));
        Run::of(javac.args(arguments)).exits(0);
    }

    /// `arguments` are split at spaces.
    pub fn byteback(&self, arguments: &str) -> Run {
        Run::of(self.program(BINARY).args(arguments.split_whitespace()))
    }

    pub fn check_command(&self, arguments: &str) -> Command {
        let mut command = self.program(BINARY);
        command.args(["check", "--engine", "builtin", "--classpath"]).arg(distributed("bblib.jar"));
        command.args(arguments.split_whitespace());
        command
    }

    /// Runs `check` from a shell script, in which `"$@"` stands for it.
    pub fn check_within(&self, script: &str, arguments: &str) -> Run {
        Run::of(self.program("sh").args(["-c", script, "sh", BINARY]).args(self.check_command(arguments).get_args()))
    }

    /// With room for a run on one thread, but not for what oversized inputs would grow to.
    #[cfg(target_os = "linux")]
    pub fn check_in_little_memory(&self, arguments: &str) -> Run {
        self.check_within(r#"ulimit -v 900000; exec "$@""#, &format!("--jobs 1 {arguments}"))
    }

    pub fn check(&self, arguments: &str) -> Run {
        Run::of(&mut self.check_command(arguments))
    }
}

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}")).into()
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Run {
        assert_eq!(self.status, Some(status), "\n{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Run {
        assert!(self.out.contains(text), "no `{text}` in:\n{}", self.out);
        self
    }

    #[track_caller]
    pub fn omits(self, text: &str) -> Run {
        assert!(!self.out.contains(text), "`{text}` in:\n{}", self.out);
        self
    }

    #[track_caller]
    pub fn complains(self, text: &str) -> Run {
        assert!(self.err.contains(text), "no `{text}` in:\n{}", self.err);
        self
    }
}
