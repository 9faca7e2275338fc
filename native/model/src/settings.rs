//! What a run is asked to do, after flags and `byteback.toml` are merged.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Arithmetic {
    #[default]
    Jvm,
    Checked,
    Unbounded,
}

impl Arithmetic {
    pub const ALL: [Arithmetic; 3] = [Arithmetic::Jvm, Arithmetic::Checked, Arithmetic::Unbounded];

    pub fn name(self) -> &'static str {
        match self {
            Arithmetic::Jvm => "jvm",
            Arithmetic::Checked => "checked",
            Arithmetic::Unbounded => "unbounded",
        }
    }

    /// Whether every expression has the same value in both.
    pub fn agrees_with(self, other: Arithmetic) -> bool {
        (self == Arithmetic::Unbounded) == (other == Arithmetic::Unbounded)
    }
}

/// A test that the JVM makes, and that raises an implicit exception when it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Check {
    Null,
    Bounds,
    Divide,
    Cast,
    NegativeSize,
    ArrayStore,
}

impl Check {
    pub const ALL: [Check; 6] =
        [Check::Null, Check::Bounds, Check::Divide, Check::Cast, Check::NegativeSize, Check::ArrayStore];

    /// The class that the JVM throws.
    pub fn exception(self) -> &'static str {
        match self {
            Check::Null => "java/lang/NullPointerException",
            Check::Bounds => "java/lang/ArrayIndexOutOfBoundsException",
            Check::Divide => "java/lang/ArithmeticException",
            Check::Cast => "java/lang/ClassCastException",
            Check::NegativeSize => "java/lang/NegativeArraySizeException",
            Check::ArrayStore => "java/lang/ArrayStoreException",
        }
    }

    /// As `--implicit` spells it.
    pub fn name(self) -> &'static str {
        match self {
            Check::Null => "null",
            Check::Bounds => "bounds",
            Check::Divide => "divide",
            Check::Cast => "cast",
            Check::NegativeSize => "negative-size",
            Check::ArrayStore => "array-store",
        }
    }
}

/// The settings that change what a program means.
#[derive(Clone, Debug)]
pub struct Semantics {
    pub arithmetic: Arithmetic,
    /// The implicit exceptions that are modelled.
    pub implicit: Vec<Check>,
    pub strict: bool,
    pub java_asserts: bool,
    /// Whether the methods that have contracts must end.
    pub termination: bool,
    /// Whether declared nullness is part of each contract.
    pub nullness: bool,
    /// The packages that count as `@NullMarked`, with those below them.
    pub null_marked: Vec<String>,
    /// Further annotations that make a framework set a field, by their qualified names.
    pub injected_by: Vec<String>,
    /// Beside the built-in ones, as written: `com.example` or `com.example.`.
    pub system_packages: Vec<String>,
}

impl Default for Semantics {
    fn default() -> Self {
        Semantics {
            arithmetic: Arithmetic::Jvm,
            implicit: Check::ALL.to_vec(),
            strict: false,
            java_asserts: false,
            termination: false,
            nullness: false,
            null_marked: Vec::new(),
            injected_by: Vec::new(),
            system_packages: Vec::new(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum EngineChoice {
    #[default]
    Auto,
    Boogie,
    Builtin,
}

impl EngineChoice {
    pub const ALL: [EngineChoice; 3] = [EngineChoice::Auto, EngineChoice::Boogie, EngineChoice::Builtin];

    pub fn name(self) -> &'static str {
        match self {
            EngineChoice::Auto => "auto",
            EngineChoice::Boogie => "boogie",
            EngineChoice::Builtin => "builtin",
        }
    }
}

#[derive(Clone, Debug)]
pub struct EngineSettings {
    pub choice: EngineChoice,
    pub boogie: Option<PathBuf>,
    pub z3: Option<PathBuf>,
    /// The `byteback` binary, which serves as the Z3 worker. Z3's library and `bblib.jar` are looked for in `../lib`.
    pub executable: PathBuf,
    /// For one method.
    pub timeout: Duration,
    /// `None` turns the proof cache off.
    pub cache_dir: Option<PathBuf>,
}

/// Which code a run looks at.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub inputs: Vec<PathBuf>,
    pub classpath: Vec<PathBuf>,
    pub jdk: Option<PathBuf>,
    pub include: Vec<String>,
    pub exclude: Vec<String>,
    /// Globs over `package.Class` that name system classes whose own bytecode is to be verified.
    pub system_classes: Vec<String>,
    /// `(K, N)`, with `1 <= K <= N`.
    pub shard: Option<(u32, u32)>,
}

#[derive(Clone, Debug)]
pub struct Settings {
    pub selection: Selection,
    pub semantics: Semantics,
    pub engine: EngineSettings,
    /// At least 1.
    pub jobs: usize,
    /// Where the indexes of dependency jars are kept between runs.
    pub index_cache: Option<PathBuf>,
    /// Whether to search for real runs behind the findings.
    pub confirms: bool,
    /// Whether confirmed findings are to come with a test.
    pub reproducers: bool,
}

/// Set from another thread to stop a run and its workers.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// For a signal handler, which can do no more than set a flag.
    pub fn flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.0)
    }
}
