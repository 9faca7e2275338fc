//! Every option, declared once. `byteback.toml` gets its keys from these declarations.

use crate::values::{self, Implicit, PathList};
use byteback_model::{Arithmetic, EngineChoice};
use clap::{ArgGroup, Args, ColorChoice, Parser, Subcommand, ValueHint};
use std::path::PathBuf;
use std::time::Duration;

const EXIT_STATUS: &str = "Every option is also a key of byteback.toml; flags win.
Exit status: 0 if everything holds, 1 if there are findings, 2 if the run could not be made.";

#[derive(Debug, Parser)]
#[command(name = "byteback", version, about = "Proves the contracts of JVM bytecode", args_override_self = true)]
pub struct CommandLine {
    #[command(subcommand)]
    pub action: Action,
}

#[derive(Debug, Subcommand)]
pub enum Action {
    /// Prove the contracts of compiled classes
    #[command(after_help = EXIT_STATUS)]
    Check(Box<CheckOptions>),
    /// Print an intermediate form of compiled classes, or what is inferred of them
    Emit(Box<EmitOptions>),
    /// Copy compiled classes without their ghost code
    Erase(EraseOptions),
    /// Say what a kind of finding means, and how it is usually fixed
    Explain {
        /// The word in brackets in a message; without it, the kinds are listed
        kind: Option<String>,
    },
}

#[derive(Debug, Args)]
pub struct CheckOptions {
    #[command(flatten)]
    pub code: CodeOptions,
    #[command(flatten)]
    pub proof: ProofOptions,
    #[command(flatten)]
    pub output: OutputOptions,
}

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("stage").required(true))]
pub struct EmitOptions {
    /// Print each method in Vimp, the typed intermediate language
    #[arg(id = "vimp_stage", long = "vimp", group = "stage")]
    pub vimp: bool,
    /// Print the Boogie program
    #[arg(id = "boogie_stage", long = "boogie", group = "stage")]
    pub boogie: bool,
    /// Prove the methods, and print the loop invariants that were inferred and needed, as Java
    #[arg(id = "inferred_stage", long = "inferred", group = "stage")]
    pub inferred: bool,
    /// Count the calls of each library method, and say whether it has a contract
    #[arg(id = "calls_stage", long = "calls", group = "stage")]
    pub calls: bool,
    /// The limit for one method, with --inferred
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = values::seconds)]
    pub timeout: Duration,
    #[command(flatten)]
    pub code: CodeOptions,
}

#[derive(Debug, Args)]
pub struct EraseOptions {
    /// A class folder or a jar
    pub input: PathBuf,
    /// The folder or jar to write
    #[arg(long, value_name = "PATH")]
    pub output: PathBuf,
    /// Has no effect: erasing reads no dependency
    #[arg(long, value_name = "PATHS", value_parser = values::path_list())]
    pub classpath: Vec<PathList>,
}

/// Which code is looked at, and what it means.
#[derive(Debug, Args)]
pub struct CodeOptions {
    /// Class folders, jars and class files
    #[arg(value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// The configuration file [default: byteback.toml, if there is one]
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// How many methods to work on at once [default: the number of processors]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,

    /// Dependencies, as a path list for `java`
    #[arg(long, value_name = "PATHS", value_parser = values::path_list(), help_heading = "Selection")]
    pub classpath: Vec<PathList>,
    /// Source folders, for excerpts [default: the usual ones of Maven and Gradle]
    #[arg(long, value_name = "PATHS", value_parser = values::path_list(), help_heading = "Selection")]
    pub source_path: Vec<PathList>,
    /// The JDK that the code runs on [default: JAVA_HOME, then the `java` on PATH]
    #[arg(long, value_name = "HOME", help_heading = "Selection")]
    pub jdk: Option<PathBuf>,
    /// Only the methods that match this glob over `package.Class.method` (repeatable)
    #[arg(long, value_name = "GLOB", value_parser = values::glob, help_heading = "Selection")]
    pub include: Vec<String>,
    /// Leave out the methods that match this glob (repeatable)
    #[arg(long, value_name = "GLOB", value_parser = values::glob, help_heading = "Selection")]
    pub exclude: Vec<String>,
    /// Use only the contracts of this package, not its code (repeatable)
    #[arg(long, value_name = "PACKAGE", help_heading = "Selection")]
    pub system_package: Vec<String>,
    /// Also verify the JDK's classes that match this glob over `package.Class` (repeatable)
    #[arg(long, value_name = "GLOB", value_parser = values::glob, help_heading = "Selection")]
    pub verify_system: Vec<String>,
    /// Only the Kth of N parts of the methods, from 1
    #[arg(long, value_name = "K/N", value_parser = values::shard, help_heading = "Selection")]
    pub shard: Option<(u32, u32)>,

    /// What numbers mean: exact, exact with overflow as a finding, or mathematical
    #[arg(long, value_name = "MODE", default_value = "jvm", help_heading = "Meaning")]
    #[arg(value_parser = values::one_of(&Arithmetic::ALL, Arithmetic::name))]
    pub arithmetic: Arithmetic,
    /// The implicit exceptions that are modelled, separated by commas
    #[arg(long, value_name = "CHECKS", default_value = "all", value_delimiter = ',', help_heading = "Meaning")]
    #[arg(value_parser = values::one_of(&Implicit::ALL, Implicit::name))]
    pub implicit: Vec<Implicit>,
    /// Make every implicit exception that can be raised a finding
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true, help_heading = "Meaning")]
    pub strict: Option<bool>,
    /// Prove Java's `assert` statements
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true, help_heading = "Meaning")]
    pub java_asserts: Option<bool>,
    /// Prove that each loop and recursion ends, in the methods that have contracts
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true, help_heading = "Meaning")]
    pub termination: Option<bool>,
    /// Prove the nullness that annotations and Kotlin's types declare
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true, help_heading = "Meaning")]
    pub nullness: Option<bool>,
    /// With --nullness, take this package and those below it as @NullMarked (repeatable)
    #[arg(long, value_name = "PACKAGE", value_parser = values::qualified_name, help_heading = "Meaning")]
    pub null_marked: Vec<String>,
    /// With --nullness, assume that a framework sets the fields with this annotation (repeatable)
    #[arg(long, value_name = "ANNOTATION", value_parser = values::qualified_name, help_heading = "Meaning")]
    pub injected_by: Vec<String>,
}

#[derive(Debug, Default, Args)]
#[command(next_help_heading = "Proofs")]
pub struct ProofOptions {
    /// What proves the obligations; `auto` is `builtin`, in a small run after a try with Boogie if that is installed
    #[arg(long, default_value = "auto", value_parser = values::one_of(&EngineChoice::ALL, EngineChoice::name))]
    pub engine: EngineChoice,
    /// The Boogie executable [default: the one on PATH]
    #[arg(long, value_name = "FILE", value_hint = ValueHint::CommandName)]
    pub boogie: Option<PathBuf>,
    /// A Z3 executable to use instead of the bundled solver
    #[arg(long, value_name = "FILE", value_hint = ValueHint::CommandName)]
    pub z3: Option<PathBuf>,
    /// The limit for one method
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = values::seconds)]
    pub timeout: Duration,
    /// Where proofs are kept between runs [default: in the user's cache folder]
    #[arg(long, value_name = "FOLDER")]
    pub cache_dir: Option<PathBuf>,
    /// Prove everything afresh, and keep no proof
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true)]
    pub no_cache: Option<bool>,
    /// Search for no real run behind a finding
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true)]
    pub no_confirm: Option<bool>,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Output")]
pub struct OutputOptions {
    /// Fail only on findings that this file does not accept
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Accept today's findings, and record them in this file
    #[arg(long, value_name = "FILE")]
    pub write_baseline: Option<PathBuf>,
    /// Write a JSON report
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// Write a SARIF 2.1.0 report
    #[arg(long, value_name = "FILE")]
    pub sarif: Option<PathBuf>,
    /// Write a JUnit XML report
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write a self-contained HTML page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    /// Write a failing JUnit 5 test for each confirmed finding
    #[arg(long, value_name = "FOLDER")]
    pub reproducers: Option<PathBuf>,
    /// Also print findings as annotations for GitHub Actions [default: when run there]
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(hide_possible_values = true)]
    pub github_annotations: Option<bool>,
    /// When to colour messages; `auto` is on a terminal, unless NO_COLOR is set
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
}
