//! Each fault gets a message with the file and the cause.

mod project;

use byteback_classpath::files::{MAX_ENTRY_BYTES, MAX_JAR_BYTES};
use byteback_classpath::{ClassPath, Locations, MAX_HIERARCHY_DEPTH};
use project::support::fuzz::{mutate, survives};
use project::{Assembler, Project, assert_warnings, class, joined, manifest};
use std::fs;

#[test]
fn a_wrong_path_is_an_error_for_an_input_and_a_warning_for_a_dependency() {
    let project = Project::new();
    project.file("A.java", "class A {}");
    project.file("A.class", class("A", "Base"));
    project.assert_refused(&["gone"], &[], &["gone does not exist"]);
    project.assert_refused(&["A.java"], &[], &["A.java is not a class folder"]);
    let class_path = project.open(&[], &["gone.jar", "nowhere/*", "A.java", "A.class"]).unwrap();
    assert_warnings(
        &class_path,
        &["gone.jar is ignored", "* is ignored", "neither a folder nor a jar", "is a class file"],
    );
}

#[test]
fn an_input_in_the_wrong_folder_names_the_right_one() {
    let project = Project::new();
    project.file("build/main/p/A.class", class("p/A", "Base"));
    project.assert_refused(&["build"], &[], &["holds `p.A`", "build/main/ instead"]);
    project.assert_refused(&["build/main/p"], &[], &["holds `p.A`", "root of the packages"]);
    project.jar("boot.jar", &[("BOOT-INF/classes/p/A.class", class("p/A", "Base"))]);
    project.assert_refused(&["boot.jar"], &[], &["its folder BOOT-INF/classes/"]);
}

#[test]
fn damaged_classes_and_jars() {
    let project = Project::new();
    project.file("cut/A.class", &class("A", "Base")[..20]);
    project.jar("holds.jar", &[("A.class", b"text".into())]);
    project.jar("whole.jar", &[("A.class", class("A", "Base"))]);
    let mut jar = fs::read(project.path("whole.jar")).unwrap();
    project.file("cut.jar", &jar[..jar.len() - 30]);
    project.file("empty.jar", "");
    jar[50] ^= 1;
    project.file("flipped.jar", jar);
    for (path, parts) in [
        ("cut", ["A.class", "cut short"]),
        ("holds.jar", ["holds.jar!/A.class", "not a class file"]),
        ("cut.jar", ["cut.jar", "damaged"]),
        ("empty.jar", ["empty.jar", "damaged"]),
        ("flipped.jar", ["flipped.jar!/A.class", "checksum"]),
    ] {
        project.assert_refused(&[path], &[], &parts);
        project.assert_refused(&[], &[path], &parts);
    }
}

#[test]
fn a_newer_dependency_fails_only_when_it_is_needed() {
    let project = Project::new();
    project.jar("new.jar", &[("A.class", Assembler::new("A", &["Base"]).version(72).bytes())]);
    project.assert_refused(&["new.jar"], &[], &["new.jar!/A.class", "Java 28", "upgrade"]);
    let class_path = project.open(&[], &["new.jar"]).unwrap();
    assert_eq!(joined(class_path.direct_subtypes("Base")), "A");
    assert!(class_path.load("A").unwrap_err().0.contains("Java 28"));
}

#[cfg(unix)]
#[test]
fn links() {
    let project = Project::new();
    let link = |target: &str, name| std::os::unix::fs::symlink(project.path(target), project.path(name)).unwrap();
    project.file("elsewhere/A.class", class("p/A", "Base"));
    project.file("in/readme", "");
    link("elsewhere", "in/p");
    link("in", "in/loop");
    link("gone", "in/dangling.txt");
    assert_eq!(project.open(&["in"], &[]).unwrap().inputs().len(), 1);
    link("gone", "in/B.class");
    project.assert_refused(&["in"], &[], &["cannot read", "B.class"]);
    link("self.jar", "self.jar");
    project.assert_refused(&[], &["self.jar"], &["cannot read", "self.jar"]);
}

#[test]
fn cycles() {
    let project = Project::new();
    project.file("in/A.class", class("A", "B"));
    project.file("lib/B.class", Assembler::new("B", &["java/lang/Object", "C"]).bytes());
    project.file("lib/C.class", class("C", "B"));
    project.assert_refused(&["in"], &["lib"], &["B.class", "B -> C -> B"]);
    let class_path = project.open(&[], &["lib"]).unwrap();
    assert!(class_path.load("C").unwrap_err().0.contains("C -> B -> C"));
}

#[test]
fn the_depth_of_a_hierarchy_is_limited_in_any_order_of_loading() {
    let project = Project::new();
    let names: Vec<_> = (1..5000).map(|number| (number, format!("C{number}.class"))).collect();
    let chain = names.iter().map(|(number, name)| (&**name, class(&format!("C{number}"), &format!("C{}", number - 1))));
    project.jar("chain.jar", &chain.collect::<Vec<_>>());
    let class_path = project.open(&[], &["chain.jar"]).unwrap();
    let load = |depth: usize| class_path.load(&format!("C{depth}"));
    assert!(load(4999).unwrap_err().0.contains("`C4999` has a chain of supertypes over the limit of 256"));
    assert!(load(MAX_HIERARCHY_DEPTH).unwrap().is_some());
    assert!(load(MAX_HIERARCHY_DEPTH + 1).is_err());
}

#[test]
fn sizes_are_limited_before_anything_is_unpacked() {
    let project = Project::new();
    let claiming = |size: u64| {
        project.jar("a.jar", &[("A.class", class("A", "Base"))]);
        let mut jar = fs::read(project.path("a.jar")).unwrap();
        let directory = jar.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
        jar[directory + 24..][..4].copy_from_slice(&(size as u32).to_le_bytes());
        project.file("a.jar", jar);
    };
    claiming(MAX_ENTRY_BYTES + 1);
    project.assert_refused(&[], &["a.jar"], &["a.jar!/A.class", "limit of 32 MiB"]);
    claiming(MAX_JAR_BYTES + 1);
    project.assert_refused(&[], &["a.jar"], &["a.jar", "limit of 2 GiB"]);
    claiming(10);
    project.assert_refused(&[], &["a.jar"], &["a.jar!/A.class"]);

    project.file("in/A.class", "");
    fs::File::create(project.path("in/A.class")).unwrap().set_len(MAX_ENTRY_BYTES + 1).unwrap();
    project.assert_refused(&["in"], &[], &["A.class", "limit of 32 MiB"]);
}

#[test]
fn damage_to_a_jar_never_panics() {
    let project = Project::new();
    let entries = [
        manifest("Multi-Release: true\r\nClass-Path: a.jar %41/"),
        ("p/A.class", class("p/A", "p/B")),
        (
            "META-INF/versions/9/p/B.class",
            Assembler::plain("p/B").annotation("byteback/annotations/Contract$Attach").bytes(),
        ),
    ];
    project.jar("a.jar", &entries);
    let jar = fs::read(project.path("a.jar")).unwrap();
    survives(600, |random| {
        // Checksums stop most damage to the archive, so half the rounds damage an entry before it is packed.
        let mut entries = entries.clone();
        let entry = &mut entries[random.usize(..3)].1;
        *entry = mutate(entry, random);
        if random.bool() {
            project.jar("a.jar", &entries);
        } else {
            project.file("a.jar", mutate(&jar, random));
        }
        let locations =
            if random.bool() { project.locations(&["a.jar"], &[]) } else { project.locations(&[], &["a.jar"]) };
        ClassPath::open(&Locations { index_cache: None, ..locations }).and_then(|it| it.load("p/A")).is_ok()
    });
}
