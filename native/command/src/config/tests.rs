use super::*;
use crate::options::{CheckOptions, EmitOptions};
use crate::settings;
use byteback_model::{Arithmetic, Check, EngineChoice, Settings};
use std::time::Duration;
use tempfile::TempDir;

#[path = "../../../classfile/tests/support/fuzz.rs"]
mod fuzz;

struct Project(TempDir);

impl Project {
    fn with(file: &str, content: impl AsRef<[u8]>) -> Project {
        let project = Project(TempDir::new().unwrap());
        std::fs::create_dir_all(project.path(file).parent().unwrap()).unwrap();
        std::fs::write(project.path(file), content).unwrap();
        project
    }

    fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    fn request(&self, arguments: &str) -> Request {
        let arguments = arguments.split(' ').map(Into::into).collect();
        Request {
            directory: self.0.path().into(),
            executable: "byteback".into(),
            arguments,
            lifeline: false,
            progress: false,
        }
    }

    fn settings(&self, arguments: &str) -> Result<Settings, String> {
        let request = self.request(arguments);
        let build = |options: CheckOptions| {
            let mut settings = settings::build(&options.code, &options.proof, &request)?;
            settings.engine.cache_dir = settings::proof_cache(&options.proof, &request, &mut Vec::new())?;
            Ok(settings)
        };
        merge(&request).and_then(build).map_err(|Error(message)| message)
    }
}

const KEYS: &str = r#"
inputs = ["classes"]
classpath = ["a.jar", "é b.jar"]
jdk = "jdk"
include = "bank.*"
exclude = ["*.main", "*.{a,b}"]
system-package = ["com.example"]
verify-system = ["java.util.ArrayList"]
shard = "2/3"
arithmetic = "checked"
implicit = ["bounds", "null"]
strict = true
java-asserts = true
termination = true
nullness = true
null-marked = ["bank.*"]
injected-by = "bank.Wired"
engine = "builtin"
boogie = "boogie"
z3 = "tools/z3"
jobs = 3
timeout = 2.5
no-cache = true
"#;

#[test]
fn keys_reach_the_settings_with_paths_relative_to_their_file() {
    let project = Project::with("etc/b.toml", KEYS);
    let Settings { selection, semantics, engine, jobs, index_cache, .. } =
        project.settings("check --config etc/b.toml").unwrap();
    assert_eq!(selection.inputs, [project.path("etc/classes")]);
    assert_eq!(selection.classpath, [project.path("etc/a.jar"), project.path("etc/é b.jar")]);
    assert_eq!(selection.jdk, Some(project.path("etc/jdk")));
    assert_eq!([selection.include, selection.exclude].concat(), ["bank.*", "*.main", "*.{a,b}"]);
    assert_eq!([semantics.system_packages, selection.system_classes], [["com.example"], ["java.util.ArrayList"]]);
    assert_eq!((selection.shard, jobs, engine.timeout), (Some((2, 3)), 3, Duration::from_millis(2500)));
    assert_eq!((semantics.arithmetic, semantics.strict, semantics.java_asserts), (Arithmetic::Checked, true, true));
    assert_eq!((&semantics.implicit[..], semantics.termination), (&[Check::Null, Check::Bounds][..], true));
    assert!(semantics.nullness);
    assert_eq!([semantics.null_marked, semantics.injected_by], [["bank"], ["bank.Wired"]]);
    assert_eq!((engine.boogie, engine.z3), (Some("boogie".into()), Some(project.path("etc/tools/z3"))));
    assert_eq!((engine.choice, engine.cache_dir), (EngineChoice::Builtin, None));
    assert_eq!(index_cache, settings::user_cache().map(|cache| cache.join("indexes")));
}

#[test]
fn flags_win_and_replace_lists() {
    let project = Project::with(DEFAULT_FILE, KEYS);
    let flags = "check --strict=false --implicit none --exclude x --exclude y --cache-dir c --jobs 9 --jobs 1 -- -out";
    let Settings { selection, semantics, engine, jobs, .. } = project.settings(flags).unwrap();
    assert_eq!((semantics.strict, semantics.java_asserts, jobs), (false, true, 1));
    assert_eq!(semantics.implicit, []);
    assert_eq!(selection.exclude, ["x", "y"]);
    assert_eq!((selection.inputs, engine.cache_dir), (vec![project.path("-out")], Some(project.path("c"))));
}

#[test]
fn a_key_cannot_turn_a_gate_into_a_rewrite() {
    let project = Project::with(DEFAULT_FILE, "write-baseline = 'b.txt'");
    let rewrites = |flags| merge::<CheckOptions>(&project.request(flags)).unwrap().output.write_baseline.is_some();
    assert!(rewrites("check x") && !rewrites("check --baseline b.txt x"));
}

#[test]
fn without_keys_nothing_is_relaxed() {
    let Settings { semantics, engine, .. } = Project::with("x", "").settings("check --no-cache x").unwrap();
    assert_eq!((semantics.arithmetic, &semantics.implicit[..]), (Arithmetic::Jvm, &Check::ALL[..]));
    assert_eq!((engine.choice, engine.timeout), (EngineChoice::Auto, Duration::from_secs(10)));
}

#[test]
fn emit_takes_only_the_keys_that_it_has() {
    let project = Project::with(DEFAULT_FILE, KEYS);
    let options: EmitOptions = merge(&project.request("emit --vimp")).unwrap();
    assert_eq!((options.vimp, options.boogie, options.code.strict), (true, false, Some(true)));
}

#[test]
fn how_the_file_is_saved_changes_nothing() {
    let windows = format!("\u{FEFF}{}", KEYS.replace('\n', "\r\n"));
    let project = Project::with(DEFAULT_FILE, KEYS);
    let expected = format!("{:?}", project.settings("check").unwrap());
    for bytes in [windows.clone().into_bytes(), windows.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        std::fs::write(project.path(DEFAULT_FILE), bytes).unwrap();
        assert_eq!(format!("{:?}", project.settings("check").unwrap()), expected);
    }
}

#[test]
fn a_mistake_is_named_with_its_line_and_remedy() {
    let mistakes: [(&[u8], &str); 13] = [
        (b"\njava_asserts = true", "line 2: unknown key `java_asserts`; did you mean `java-asserts`?"),
        (b"zzz = 1", "unknown key `zzz`; the keys are the options"),
        (b"[check]\nstrict = true", "unknown section `[check]`"),
        (b"strict = 'yes'", "`strict` must be `true` or `false`"),
        (b"include = [1]", "`include` must be a list of strings"),
        (b"json = true", "`json` must be one string or number"),
        (b"implicit = []", "`implicit` must be \"none\" or a list"),
        (b"implicit = 'none,null'", "give `none` alone"),
        (b"arithmetic = 'cheked'", "a similar value exists: 'checked'"),
        (b"shard = '0/2'", "line 1: invalid value '0/2' for 'shard': write K/N"),
        (b"timeout = -1", "write a number of seconds"),
        (b"strict = true\nstrict = false", "line 2"),
        (b"\n# caf\xE9", "line 2 is neither UTF-8 nor UTF-16"),
    ];
    for (content, expected) in mistakes {
        let error = Project::with(DEFAULT_FILE, content).settings("check --no-cache x").unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn damage_to_the_file_never_panics() {
    let request = Project::with("x", "").request("check");
    fuzz::survives(300, |random| parse(fuzz::garble(KEYS, random).as_bytes(), Path::new(""), &request).is_ok());
}

#[test]
fn a_file_that_is_named_must_exist() {
    let error = Project::with("x", "").settings("check --config none.toml x").unwrap_err();
    assert!(error.contains("cannot read the configuration") && error.contains("none.toml"), "{error}");
}

#[test]
fn a_wildcard_stands_for_the_jars_of_a_folder() {
    let project = Project::with("lib/b.jar", "");
    for other in ["lib/a.JAR", "lib/notes.txt"] {
        std::fs::write(project.path(other), "").unwrap();
    }
    let classpath = project.settings("check --no-cache --classpath lib/* x").unwrap().selection.classpath;
    assert_eq!(classpath, [project.path("lib/a.JAR"), project.path("lib/b.jar")]);
}

#[test]
fn the_manual_lists_every_option() {
    let manual = include_str!("../../../../docs/command-line.md");
    let command = CommandLine::command();
    for long in command.get_subcommands().flat_map(Command::get_arguments).filter_map(Arg::get_long) {
        assert!([" ", "`"].iter().any(|end| manual.contains(&format!("--{long}{end}"))), "--{long}");
    }
}
