//! Engines to test, real and fake.

use byteback_boogie::Unit;
use byteback_engines::{Error, Outcome, start};
use byteback_model::{Cancellation, EngineChoice, EngineSettings};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;
use tempfile::TempDir;

pub const ENGINES: [EngineChoice; 2] = [EngineChoice::Builtin, EngineChoice::Boogie];

pub static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let name = format!("../../target/dist/lib/libz3.{}", std::env::consts::DLL_EXTENSION);
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name).canonicalize().expect("Z3's library is missing: run ci/dist")
});
pub const WORKER: &str = env!("CARGO_BIN_EXE_byteback-test-worker");

/// A folder laid out as a distribution is.
pub struct Setup {
    folder: TempDir,
    pub settings: EngineSettings,
}

impl Setup {
    pub fn new(choice: EngineChoice) -> Self {
        let folder = tempfile::Builder::new().prefix("zé 3 ").tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let (bin, lib) = (folder.path().join("bin"), folder.path().join("lib"));
        [&bin, &lib].iter().for_each(|folder| std::fs::create_dir(folder).unwrap());
        std::fs::hard_link(WORKER, bin.join("byteback")).unwrap();
        std::os::unix::fs::symlink(&*LIBRARY, lib.join(LIBRARY.file_name().unwrap())).unwrap();
        let (executable, timeout) = (bin.join("byteback"), Duration::from_secs(20));
        Setup {
            folder,
            settings: EngineSettings { choice, boogie: None, z3: None, executable, timeout, cache_dir: None },
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Puts a shell script in place of the engine's program. It runs in this folder, where `worker` is the real Z3.
    pub fn fake(&mut self, script: &str) {
        let (path, folder) = (self.path("fake"), self.folder.path().display());
        let worker = format!("worker() {{ '{WORKER}' z3-worker '{}'; }}", LIBRARY.display());
        // Were this process to write it, a child that another test forks could keep it busy.
        let write = ["-c", "printf %s \"$1\" > \"$0\" && chmod +x \"$0\""];
        let text = format!("#!/bin/sh\ncd '{folder}'\n{worker}\n{script}\n");
        assert!(Command::new("sh").args(write).arg(&path).arg(text).status().unwrap().success());
        match self.settings.choice {
            EngineChoice::Builtin => self.settings.z3 = Some(path),
            _ => self.settings.boogie = Some(path),
        }
    }

    pub fn try_prove(&self, units: &[Unit]) -> Result<Vec<Outcome>, Error> {
        start(&self.settings, &Cancellation::default())?.prove(&units.iter().collect::<Vec<_>>())
    }

    pub fn prove(&self, units: &[Unit]) -> Vec<Outcome> {
        self.try_prove(units).unwrap()
    }

    pub fn verdicts(&self, units: &[Unit]) -> Vec<String> {
        self.prove(units).iter().map(verdict).collect()
    }
}

/// `proved`, `uncovered`, `undecided`, or the numbers of the failing assertions.
pub fn verdict(outcome: &Outcome) -> String {
    let failures = outcome.failures.iter().map(|failure| failure.assertion.0.to_string());
    let rest = [outcome.undecided.as_ref().map(|_| "undecided"), outcome.uncovered.then_some("uncovered")];
    let words: Vec<_> = failures.chain(rest.into_iter().flatten().map(String::from)).collect();
    if words.is_empty() { "proved".into() } else { words.join(" ") }
}

/// Both engines must give these verdicts. Gives the outcomes of each.
pub fn expect(units: &[Unit], verdicts: &[&str]) -> [Vec<Outcome>; 2] {
    ENGINES.map(|engine| {
        let outcomes = Setup::new(engine).prove(units);
        let reasons: Vec<_> = outcomes.iter().filter_map(|outcome| outcome.undecided.as_ref()).collect();
        assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), verdicts, "{engine:?} {reasons:?}");
        outcomes
    })
}
