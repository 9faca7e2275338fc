//! Follows `docs/tutorial.md`: writes its files, applies its diffs, runs its commands and compares their output.

use crate::project::{BINARY, Project, Run, distributed, repository};
use std::path::Path;
use tempfile::TempDir;

const FENCE: &str = "```";

#[test]
fn the_tutorial_shows_what_happens() {
    let path = repository().join("docs/tutorial.md");
    let tutorial = std::fs::read_to_string(&path).unwrap();
    let (project, dist) = (Project::empty(), distribution());
    let parts = tutorial.split(FENCE).enumerate();
    let followed =
        parts.map(|(index, part)| if index % 2 == 0 { part.into() } else { follow(part, &project, dist.path()) });
    let actual = followed.collect::<Vec<String>>().join(FENCE);
    if std::env::var_os("INSTA_UPDATE").is_some_and(|mode| mode == "always") {
        std::fs::write(&path, &actual).unwrap();
    } else {
        assert!(actual == tutorial, "the tutorial now goes like this; INSTA_UPDATE=always rewrites it:\n{actual}");
    }
    project.check("").exits(0).prints("2 verified");
}

/// Laid out as `ci/dist` does, around the binary under test.
fn distribution() -> TempDir {
    let dist = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    std::fs::create_dir(dist.path().join("bin")).unwrap();
    std::fs::hard_link(BINARY, dist.path().join("bin/byteback")).unwrap();
    std::os::unix::fs::symlink(distributed("bblib.jar").parent().unwrap(), dist.path().join("lib")).unwrap();
    dist
}

/// Does what a fenced block says, and gives it back as it should read.
fn follow(block: &str, project: &Project, dist: &Path) -> String {
    let (info, body) = block.split_once('\n').unwrap();
    match info.split(' ').collect::<Vec<_>>()[..] {
        ["console"] => return format!("{info}\n{}", transcript(body, project, dist)),
        ["diff", file] => {
            let side = |other| body.lines().filter(move |line| !line.starts_with(other));
            let [old, new] =
                ['+', '-'].map(|other| side(other).map(|line| line.get(1..).unwrap_or("")).collect::<Vec<_>>());
            let (text, old) = (project.read(file), old.join("\n"));
            assert_eq!(text.matches(&old).count(), 1, "the diff must fit once:\n{body}");
            project.write(file, text.replace(&old, &new.join("\n")));
        }
        [_, file] => project.write(file, body),
        // The set-up, which `transcript` does with the binary under test.
        _ => assert_eq!(info, "sh"),
    }
    block.into()
}

fn transcript(body: &str, project: &Project, dist: &Path) -> String {
    let path = format!("{}:{}", dist.join("bin").display(), std::env::var("PATH").unwrap());
    let run = |command| {
        let mut shell = project.program("sh");
        shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", &path).env("BBLIB", distributed("bblib.jar"));
        format!("$ {command}\n{}", Run::of(&mut shell).out)
    };
    body.lines().filter_map(|line| line.strip_prefix("$ ")).map(run).collect()
}
