//! Files that cannot be read or written give no wrong verdict, and none is damaged.

use crate::project::{BINARY, Project, Run, distributed};
use crate::support::write_jar;
use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

/// Runs `check` while `path` has this mode. Root gives up its right to ignore that.
fn with_mode(project: &Project, path: &str, mode: u32, arguments: &str) -> Run {
    let script = r#"[ "$(id -u)" = 0 ] || exec "$@"
        rights=-dac_override,-dac_read_search
        exec setpriv --bounding-set=$rights --inh-caps=$rights "$@""#;
    let before = project.path(path).metadata().unwrap().permissions();
    fs::set_permissions(project.path(path), Permissions::from_mode(mode)).unwrap();
    let run = project.check_within(script, arguments);
    fs::set_permissions(project.path(path), before).unwrap();
    run
}

#[test]
fn what_cannot_be_read_is_named_even_after_a_run_that_passed() {
    let project = Project::money();
    project.write("byteback.toml", "exclude = '*.abs'\nclasspath = ['a.jar', 'lib']\nbaseline = 'baseline.txt'");
    project.write("baseline.txt", "format 1\n");
    project.write("lib/p/notes.txt", "");
    write_jar(&project.path("a.jar"), &[("notes.txt", Vec::new())]);
    let arguments = "--classpath a.jar:lib classes";
    with_mode(&project, "classes", 0o500, arguments).exits(0);
    for path in
        ["classes/bank/Money.class", "classes/bank", "classes", "a.jar", "lib/p", "byteback.toml", "baseline.txt"]
    {
        with_mode(&project, path, 0, arguments)
            .exits(2)
            .complains(path)
            .complains("Permission denied")
            .omits("byteback:");
    }
    with_mode(&project, "src/bank/Money.java", 0, "--exclude none classes").exits(1).prints("--> bank/Money.java:10");
}

#[test]
fn a_folder_that_cannot_be_written_is_refused_before_any_proof() {
    let project = Project::money();
    let without_cache = with_mode(&project, "..", 0o500, "classes").exits(1).prints("1 verified, 1 failed");
    without_cache.prints("warning: cannot keep proofs").prints("warning: cannot keep the index");
    project.write("out/old", "format 1\n");
    for option in ["--json", "--sarif", "--junit", "--html", "--write-baseline"] {
        let run = with_mode(&project, "out", 0o500, &format!("{option} out/old classes"));
        run.exits(2).complains("out/old`: Permission denied").omits("byteback:");
    }
    assert_eq!(project.read("out/old"), "format 1\n");
    with_mode(&project, "out", 0o500, "--cache-dir out classes").exits(2).complains("out`: Permission denied");
}

/// Runs `check` with the folder `out` on a small file system that has `room` pages of 4 KiB left.
/// Where none may be mounted, a limit on the size of files stands in for it.
fn on_a_full_disk(project: &Project, room: usize, arguments: &str) -> Run {
    let script = r#"unshare -rm mount -t tmpfs none out 2> /dev/null || { ulimit -f $((ROOM * 8)); exec "$@"; }
        mv out kept && mkdir out
        unshare -rm sh -c '
            mount -t tmpfs -o size=256k none out && cp -R kept/. out || exit 99
            cat /dev/zero > out/filler 2> /dev/null
            truncate --size -$((ROOM * 4096)) out/filler
            "$@"
            status=$?
            rm -r out/filler kept && cp -R out kept && exit $status' sh "$@"
        status=$?
        rmdir out && mv kept out && exit $status"#;
    project.check_within(&script.replace("ROOM", &room.to_string()), arguments)
}

#[test]
fn a_full_disk_damages_no_file() {
    let project = Project::money();
    project.write("out/report", "the last report");
    project.write("out/baseline.txt", "format 1\n");
    // With one page, the write fails half-way.
    for (room, option) in [(0, "--json"), (1, "--sarif")] {
        let run = on_a_full_disk(&project, room, &format!("--no-cache {option} out/report classes"));
        run.exits(2).complains("out/report").complains("make room").prints("1 verified, 1 failed");
    }
    on_a_full_disk(&project, 0, "--no-cache --write-baseline out/baseline.txt classes")
        .exits(2)
        .complains("baseline.txt");
    on_a_full_disk(&project, 0, "--cache-dir out classes").exits(2).complains("cannot keep proofs");
    assert_eq!([project.read("out/report"), project.read("out/baseline.txt")], ["the last report", "format 1\n"]);
    assert_eq!(fs::read_dir(project.path("out")).unwrap().count(), 2);
}

#[test]
fn a_disk_that_fills_up_leaves_the_cache_usable() {
    let project = Project::empty();
    let methods: String = (0..250).map(|n| format!("void m{n}(int x) {{ assertion(x != {n} || x != 75); }}")).collect();
    project.write("Many.java", format!("import static byteback.annotations.Contract.*; class Many {{ {methods} }}"));
    project.compile(&["Many.java"]);
    project.write("out/notes.txt", "");
    on_a_full_disk(&project, 1, "--cache-dir out classes").exits(1).prints("249 verified, 1 failed");
    let names = fs::read_dir(project.path("out")).unwrap().map(|entry| entry.unwrap().file_name());
    assert!(!names.into_iter().any(|name| name.to_string_lossy().ends_with("tmp")));
    let later = project.check("--cache-dir out classes").exits(1).prints("249 verified, 1 failed");
    later.prints("from the cache").omits("(250 from the cache)");
}

#[test]
fn output_that_is_lost_is_no_pass() {
    let project = Project::money();
    let full = || std::fs::File::options().write(true).open("/dev/full").unwrap();
    Run::of(project.check_command("--include *.zero classes").stdout(full())).exits(2).complains("standard output");
    let mut emit = project.program(BINARY);
    emit.args(["emit", "--vimp", "classes", "--classpath"]).arg(distributed("bblib.jar"));
    Run::of(emit.stdout(full())).exits(2).complains("No space left");
}

#[test]
fn a_reader_that_has_gone_changes_no_status() {
    let project = Project::money();
    let closed = || std::io::pipe().unwrap().1;
    assert_eq!(Run::of(project.check_command("--json r.json classes").stdout(closed())).exits(1).err, "");
    assert_eq!(project.json("r.json")["passed"], false);
    let mut emit = project.program(BINARY);
    emit.args(["emit", "--vimp", "classes", "--classpath"]).arg(distributed("bblib.jar"));
    assert_eq!(Run::of(emit.stdout(closed())).exits(0).err, "");
}

#[test]
fn a_report_goes_through_a_link_and_into_a_stream() {
    let project = Project::money();
    project.write("real.json", "");
    std::os::unix::fs::symlink("real.json", project.path("link.json")).unwrap();
    project.check("--json link.json --junit /dev/fd/2 classes").exits(1).complains("</testsuites>");
    assert!(project.path("link.json").is_symlink());
    assert_eq!(project.json("real.json")["schema"], 1);
}
