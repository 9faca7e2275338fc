//! Real compilers and hand-made class files, for the tests of the crates that read and write classes.

#![allow(clippy::disallowed_types, reason = "tests keep no verdicts")]
#![allow(dead_code, reason = "each test binary uses a part")]

pub mod assembler;
pub mod fuzz;

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use tempfile::TempDir;

/// Returns the standard output of a command that must succeed.
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|cause| panic!("cannot start {command:?}: {cause}"));
    let [out, errors] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{command:?} failed:\n{out}{errors}");
    out.into()
}

/// `JAVA25_HOME`, else a JDK 25 in `/usr/lib/jvm`.
pub fn jdk25() -> PathBuf {
    let is_25 = |home: &PathBuf| fs::read_to_string(home.join("release")).is_ok_and(|it| it.contains("VERSION=\"25"));
    let installed = || fs::read_dir("/usr/lib/jvm").ok()?.flatten().map(|entry| entry.path()).find(is_25);
    std::env::var_os("JAVA25_HOME").map(PathBuf::from).or_else(installed).expect("set JAVA25_HOME to a JDK 25")
}

pub fn path_list(paths: &[&Path]) -> OsString {
    std::env::join_paths(paths).unwrap()
}

pub fn write(path: &Path, content: impl AsRef<[u8]>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, content).unwrap();
}

/// Writes a jar with exactly these entries. They are stored as they are, so that a test can damage them.
pub fn write_jar(path: &Path, entries: &[(&str, Vec<u8>)]) {
    let mut jar = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in entries {
        let options = zip::write::SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored);
        jar.start_file(name, options).unwrap();
        std::io::Write::write_all(&mut jar, content).unwrap();
    }
    write(path, jar.finish().unwrap().into_inner());
}

/// The classes of `byteback.annotations`, compiled from the checkout.
pub fn bblib() -> &'static Path {
    static CLASSES: OnceLock<PathBuf> = OnceLock::new();
    CLASSES.get_or_init(|| {
        let sources = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../bblib/src/main/java/byteback/annotations");
        let classes = Path::new(env!("CARGO_TARGET_TMPDIR")).join(concat!("bblib-", env!("CARGO_CRATE_NAME")));
        let spec = sources.with_file_name("Spec.java");
        let sources = fs::read_dir(sources).unwrap().map(|entry| entry.unwrap().path()).chain([spec]);
        run(Command::new("javac")
            .args(["-J-XX:TieredStopAtLevel=1", "--release", "8", "-d"])
            .arg(&classes)
            .args(sources));
        classes
    })
}

/// The class path of a Maven artifact and its dependencies.
fn maven(group: &str, artifact: &str, version: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{artifact}-{version}"));
    let read = || fs::read_to_string(folder.join("classpath")).ok();
    read().filter(|it| std::env::split_paths(it).all(|jar| jar.exists())).unwrap_or_else(|| {
        let ids = |group, artifact, version| {
            format!("<groupId>{group}</groupId><artifactId>{artifact}</artifactId><version>{version}</version>")
        };
        let (own, wanted) = (ids("test", "test", "1"), ids(group, artifact, version));
        let dependencies = format!("<dependencies><dependency>{wanted}</dependency></dependencies>");
        write(
            &folder.join("pom.xml"),
            format!("<project><modelVersion>4.0.0</modelVersion>{own}{dependencies}</project>"),
        );
        let goal = ["-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=classpath"];
        run(Command::new("mvn").args(goal).current_dir(&folder));
        read().unwrap()
    })
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Compiler {
    Javac,
    JavacFor8,
    JavacWithoutDebug,
    Javac25,
    Ecj,
    Kotlin,
    Scala,
}

impl Compiler {
    /// Compiles sources, given by name and text, against BBlib. The folder that is returned has only the classes.
    pub fn compile(self, sources: &[(&str, &str)]) -> TempDir {
        let (source_folder, classes) = (TempDir::new().unwrap(), TempDir::new().unwrap());
        let mut command = self.command();
        command.arg("-classpath").arg(self.with_library(&[bblib()])).arg("-d").arg(classes.path());
        for (name, text) in sources {
            write(&source_folder.path().join(name), text);
            command.arg(source_folder.path().join(name));
        }
        run(&mut command);
        classes
    }

    /// Runs `main` on a JVM that verifies every class of the program.
    pub fn run(self, class_path: &[&Path], main: &str) -> String {
        let java = if self == Self::Javac25 { jdk25().join("bin/java") } else { "java".into() };
        run(Command::new(java).args(["-XX:TieredStopAtLevel=1", "-cp"]).arg(self.with_library(class_path)).arg(main))
    }

    fn command(self) -> Command {
        let javac = |program: &OsStr, options: &[&str]| {
            let mut command = Command::new(program);
            command.args(["-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8"]).args(options);
            command
        };
        let java = |arguments: &[&str]| {
            let mut command = Command::new("java");
            command.args(["-XX:TieredStopAtLevel=1", "-cp", &self.artifacts()]).args(arguments);
            command
        };
        match self {
            Self::Javac => javac("javac".as_ref(), &["-g"]),
            Self::JavacFor8 => javac("javac".as_ref(), &["-g", "--release", "8"]),
            Self::JavacWithoutDebug => javac("javac".as_ref(), &["-g:none"]),
            Self::Javac25 => javac(jdk25().join("bin/javac").as_ref(), &["-g"]),
            Self::Ecj => {
                java(&["org.eclipse.jdt.internal.compiler.batch.Main", "-17", "-g", "-nowarn", "-encoding", "UTF-8"])
            }
            Self::Kotlin => {
                java(&["org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", "-no-stdlib", "-no-reflect", "-nowarn"])
            }
            Self::Scala => java(&["scala.tools.nsc.Main", "-nowarn"]),
        }
    }

    fn artifacts(self) -> String {
        // Tests that run side by side must not resolve into one folder at once.
        static RESOLVING: std::sync::Mutex<()> = std::sync::Mutex::new(());
        let _turn = RESOLVING.lock().unwrap();
        match self {
            Self::Ecj => maven("org.eclipse.jdt", "ecj", "3.40.0"),
            Self::Kotlin => maven("org.jetbrains.kotlin", "kotlin-compiler", "2.2.21"),
            Self::Scala => maven("org.scala-lang", "scala-compiler", "2.13.18"),
            _ => String::new(),
        }
    }

    /// Adds the language's standard library.
    fn with_library(self, paths: &[&Path]) -> OsString {
        let is_library =
            |jar: &PathBuf| ["kotlin-stdlib", "scala-library"].iter().any(|name| jar.to_string_lossy().contains(name));
        let libraries: Vec<_> = std::env::split_paths(&self.artifacts()).filter(is_library).collect();
        path_list(&paths.iter().copied().chain(libraries.iter().map(PathBuf::as_path)).collect::<Vec<_>>())
    }
}
