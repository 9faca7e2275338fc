//! Which class a name means, and the index of the hierarchy.

mod project;

use byteback_classfile::ERASED_MARK;
use byteback_classpath::{ClassPath, Locations, Origin};
use project::{Assembler, Project, assert_warnings, class, joined, manifest, superclass, support};
use std::fs;
use std::process::Command;
use std::sync::Arc;
use std::time::UNIX_EPOCH;

#[test]
fn the_jdk_comes_first_then_inputs_then_dependencies_in_order() {
    let project = Project::new();
    project.file("in/p/Größe.class", class("p/Größe", "Input"));
    project.file("in/java/util/Stack.class", class("java/util/Stack", "Input"));
    project.file("in/module-info.class", Assembler::plain("module-info").root().bytes());
    project.file("in/p/._Größe.class", "metadata");
    project.file("again/p/Größe.class", class("p/Größe", "Hidden"));
    project.file("anywhere/Single.class", class("q/Single", "Input"));
    project.jar("a.jar", &[("p/Größe.class", class("p/Größe", "Hidden")), ("B.class", class("B", "First"))]);
    project.jar("b.jar", &[("B.class", class("B", "Hidden")), ("java/io/File.class", class("java/io/File", "Hidden"))]);
    project.file("folder/C.class", class("C", "First"));
    project.file("folder/Misplaced.class", class("p/Misplaced", "Hidden"));
    let inputs = ["in", "again", "anywhere/Single.class", "in/../in"];
    let class_path = project.open(&inputs, &["in", "a.jar", "b.jar", "folder"]).unwrap();

    assert_eq!(joined(class_path.inputs().iter().map(|class| class.name.clone()).collect()), "p/Größe q/Single");
    let origin = |name| class_path.load(name).unwrap().map(|(_, origin)| origin);
    let origins = ["java/util/Stack", "p/Größe", "B", "Misplaced", "p/Misplaced", "../in/p/Größe"].map(origin);
    assert_eq!(origins, [Some(Origin::Jdk), Some(Origin::Input), Some(Origin::Dependency), None, None, None]);
    assert_eq!(["p/Größe", "B"].map(|name| superclass(&class_path, name)), ["Input", "First"]);
    let subtypes = ["Input", "First", "Hidden"].map(|name| joined(class_path.direct_subtypes(name)));
    assert_eq!(subtypes, ["p/Größe q/Single", "B C", ""]);
    assert!(Arc::ptr_eq(&class_path.load("B").unwrap().unwrap().0, &class_path.load("B").unwrap().unwrap().0));
    assert_warnings(
        &class_path,
        &["Stack` from the JDK", "takes `p.Größe` from", "a.jar has classes", "b.jar has classes"],
    );
}

#[test]
fn a_jar_made_by_the_jar_tool_is_indexed_in_full() {
    let source = "import static byteback.annotations.Contract.*;
        interface I {}
        interface J extends I {}
        class Plain implements Cloneable, I { Object o = new I() {}; @Require(\"p\") void m() { invariant(true); } }
        @Attach(I.class) class Attached {}
        @AttachLabel(\"I\") class Labelled {}
        @Invariant(\"p\") class Once {}
        @Invariant(\"p\") @Invariant(\"q\") class Twice {}";
    let (project, classes) = (Project::new(), support::Compiler::Javac.compile(&[("I.java", source)]));
    support::run(Command::new("jar").arg("cf").arg(project.path("all.jar")).arg(".").current_dir(&classes));
    let folder = classes.path().to_str().unwrap();
    for (inputs, dependencies) in
        [(&["all.jar"][..], &[][..]), (&[], &["all.jar"]), (&[], &["all.jar"]), (&[], &[folder])]
    {
        let class_path = project.open(inputs, dependencies).unwrap();
        assert_eq!(joined(class_path.direct_subtypes("I")), "J Plain Plain$1");
        assert_eq!(joined(class_path.annotated_types()), "Attached Labelled Once Twice");
        assert_eq!(superclass(&class_path, "Once"), "java/lang/Object");
        assert_warnings(&class_path, &[]);
    }
}

#[test]
fn multi_release_jars_follow_the_jdk() {
    let project = Project::new();
    let versions = [
        ("A.class", class("A", "Base")),
        ("Contracts.class", Assembler::plain("Contracts").annotation("byteback/annotations/Contract$Attach").bytes()),
        ("META-INF/versions/9/A.class", class("A", "Nine")),
        ("META-INF/versions/25/A.class", class("A", "TwentyFive")),
        ("META-INF/versions/26/A.class", b"not read".into()),
        ("shaded/META-INF/versions/9/B.class", class("shaded/B", "Nine")),
        ("META-INF/versions/11/New.class", class("New", "Nine")),
    ];
    project.jar("multi.jar", &[&[manifest("multi-release: TRUE")], &versions[..]].concat());
    project.jar("plain.jar", &[&[manifest("\r\nName: a\r\nMulti-Release: true")], &versions[..]].concat());
    let class_path = project.open(&[], &["multi.jar"]).unwrap();
    assert_eq!(superclass(&class_path, "A"), "Nine");
    assert_eq!(["Nine", "Base"].map(|name| joined(class_path.direct_subtypes(name))), ["A New", ""]);
    assert_eq!(superclass(&project.open(&[], &["plain.jar"]).unwrap(), "A"), "Base");

    let class_path =
        ClassPath::open(&Locations { jdk: Some(support::jdk25()), ..project.locations(&[], &["multi.jar"]) });
    assert_eq!(joined(class_path.unwrap().direct_subtypes("TwentyFive")), "A");
    let class_path = project.open(&["multi.jar"], &[]).unwrap();
    assert_eq!((class_path.inputs().len(), superclass(&class_path, "A")), (3, "Nine".into()));
    assert_warnings(&class_path, &["4 class file(s) are not verified"]);
}

#[test]
fn manifests_and_wildcards_add_to_the_class_path() {
    let project = Project::new();
    project.jar("app.jar", &[manifest("Class-Path: gone.jar lib/with%20sp\r\n ace.jar classes/ unmarked other:x.jar")]);
    project.jar("lib/with space.jar", &[manifest("Class-Path: ../app.jar"), ("A.class", class("A", "Manifest"))]);
    project.file("classes/B.class", class("B", "Manifest"));
    project.file("unmarked/C.class", class("C", "Manifest"));
    project.jar("all/later.JAR", &[("A.class", class("A", "Wildcard")), ("D.class", class("D", "Wildcard"))]);
    project.jar("all/ignored.zip", &[("E.class", class("E", "Wildcard"))]);
    project.file("all/F.class", class("F", "Wildcard"));
    for (inputs, dependencies) in [(&[][..], &["app.jar", "all/*"][..]), (&["app.jar"], &["all/*"])] {
        let class_path = project.open(inputs, dependencies).unwrap();
        assert_eq!(["Manifest", "Wildcard"].map(|name| joined(class_path.direct_subtypes(name))), ["A B", "D"]);
        assert!(class_path.inputs().is_empty());
        assert_warnings(&class_path, &[]);
    }
}

#[test]
fn a_jar_may_follow_a_launcher_script() {
    let project = Project::new();
    project.jar("a.jar", &[("A.class", class("A", "Base"))]);
    project.file("tool", [b"#!/bin/sh\nexit\n".into(), fs::read(project.path("a.jar")).unwrap()].concat());
    assert_eq!(superclass(&project.open(&[], &["tool"]).unwrap(), "A"), "Base");
}

#[test]
fn the_cache_follows_content_and_survives_damage() {
    let project = Project::new();
    let subtypes = |jar| ["One", "Two"].map(|name| joined(project.open(&[], &[jar]).unwrap().direct_subtypes(name)));
    let entries =
        || fs::read_dir(project.path("cache")).unwrap().map(|entry| entry.unwrap().path()).collect::<Vec<_>>();
    project.jar("a.jar", &[("A.class", class("A", "One"))]);
    assert_eq!(subtypes("a.jar"), ["A", ""]);

    let [entry] = &entries()[..] else { panic!("{:?}", entries()) };
    let intact = fs::read(entry).unwrap();
    for seed in 0..40 {
        let damaged = support::fuzz::mutate(&intact, &mut fastrand::Rng::with_seed(seed));
        fs::write(entry, if seed % 4 == 0 { &intact[..seed as usize] } else { &damaged }).unwrap();
        assert_eq!(subtypes("a.jar"), ["A", ""]);
        assert_eq!(fs::read(entry).unwrap(), intact);
    }

    // A hit unpacks nothing, so it does not notice that the class is damaged until that is loaded.
    let mut moved = fs::read(project.path("a.jar")).unwrap();
    moved[40] ^= 1;
    project.file("moved.jar", moved);
    assert_eq!(subtypes("moved.jar"), ["A", ""]);
    assert!(project.open(&[], &["moved.jar"]).unwrap().load("A").unwrap_err().0.contains("moved.jar!/A.class"));

    let time = fs::metadata(project.path("a.jar")).unwrap().modified().unwrap();
    project.jar("a.jar", &[("A.class", class("A", "Two"))]);
    fs::File::options().write(true).open(project.path("a.jar")).unwrap().set_modified(time).unwrap();
    assert_eq!(subtypes("a.jar"), ["", "A"]);
    assert_eq!(entries().len(), 2);
}

#[test]
fn only_a_small_jar_of_contracts_is_read_whole() {
    let project = Project::new();
    for (annotation, padding, is_read_whole) in [("Attach", 0, true), ("Attach", 1 << 16, false), ("Pure", 0, false)] {
        let contracts =
            Assembler::plain("A").annotation(&format!("byteback/annotations/Contract${annotation}")).bytes();
        project.jar("a.jar", &[("A.class", contracts), ("B.class", class("B", "Base")), ("data", vec![0; padding])]);
        let class_path = project.open(&[], &["a.jar"]).unwrap();
        class_path.load("A").unwrap().unwrap();
        project.file("a.jar", "");
        assert_eq!(class_path.load("B").is_ok(), is_read_whole);
    }
}

#[test]
fn a_small_jar_is_not_read_whole_if_an_entry_could_unpack_without_bound() {
    const BZIP2: u8 = 12;
    let project = Project::new();
    let contracts = Assembler::plain("A").annotation("byteback/annotations/Contract$Attach").bytes();
    project.jar("a.jar", &[("A.class", contracts), ("B.class", class("B", "Base")), ("data", Vec::new())]);
    let mut jar = fs::read(project.path("a.jar")).unwrap();
    let last_entry = jar.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    jar[last_entry + 10] = BZIP2;
    project.file("a.jar", jar);
    let class_path = project.open(&[], &["a.jar"]).unwrap();
    class_path.load("A").unwrap().unwrap();
    project.file("a.jar", "");
    assert!(class_path.load("B").is_err());
}

fn backdate(project: &Project, file: &str) {
    fs::File::options().write(true).open(project.path(file)).unwrap().set_modified(UNIX_EPOCH).unwrap();
}

#[test]
fn the_fingerprint_is_of_the_classes_that_were_read_whatever_their_times() {
    let project = Project::new();
    let publish = |superclass| {
        project.file("folder/A.class", class("A", superclass));
        project.jar("a.jar", &[("A.class", class("A", superclass))]);
        ["folder/A.class", "a.jar"].into_iter().for_each(|file| backdate(&project, file));
    };
    for place in ["folder", "a.jar"] {
        let open = || [project.open(&[place], &[]).unwrap(), project.open(&[], &[place]).unwrap()];
        publish("One");
        let [input, dependency] = open();
        let old = open().map(|class_path| (class_path.fingerprint().unwrap(), class_path.state()));
        assert_eq!(dependency.fingerprint().unwrap(), old[1].0);
        publish("Two");
        assert_eq!([input.fingerprint(), dependency.fingerprint()], [Some(old[0].0.clone()), None], "{place}");
        let new = open().map(|class_path| (class_path.fingerprint().unwrap(), class_path.state()));
        assert!(new[0].0 == old[0].0 && new[0].1 != old[0].1 && new[1].0 != old[1].0, "{place}");
    }
}

#[test]
fn a_dependency_that_changed_and_changed_back_has_no_fingerprint() {
    let project = Project::new();
    project.file("lib/A.class", class("A", "Base"));
    let class_path = project.open(&[], &["lib"]).unwrap();
    backdate(&project, "lib/A.class");
    assert_eq!(class_path.fingerprint(), None);
}

#[test]
fn an_unwritable_cache_is_a_warning() {
    let project = Project::new();
    project.jar("a.jar", &[("A.class", class("A", "Base"))]);
    project.file("cache", "a file in its place");
    let class_path = project.open(&[], &["a.jar"]).unwrap();
    assert_eq!(joined(class_path.direct_subtypes("Base")), "A");
    assert_warnings(&class_path, &["cannot keep the index"]);
}

#[test]
fn an_erased_input_is_pointed_out() {
    let project = Project::new();
    project.file("in/A.class", Assembler::plain("A").attribute(ERASED_MARK, &[]).bytes());
    assert_warnings(&project.open(&["in"], &[]).unwrap(), &["A.class has been erased"]);
}

#[test]
fn shipped_contracts_are_described_by_the_index_and_not_listed_for_loading() {
    let source = "package byteback.specs.extra; import static byteback.annotations.Contract.*;
        @AttachLabel(\"far.Away\") abstract class Spec { @Return abstract void assert_(); void plain() {} }";
    let (project, classes) = (Project::new(), support::Compiler::Javac.compile(&[("Spec.java", source)]));
    support::run(Command::new("jar").arg("cf").arg(project.path("all.jar")).arg(".").current_dir(&classes));
    // The second time, the index comes from the cache.
    for _ in 0..2 {
        let class_path = project.open(&[], &["all.jar"]).unwrap();
        let [spec] = &class_path.shipped_attaching()[..] else { panic!("one class attaches") };
        assert_eq!((&*spec.class, &*spec.target), ("byteback/specs/extra/Spec", "far/Away"));
        assert_eq!(Vec::from_iter(spec.methods()), ["assert"]);
        assert!(class_path.annotated_types().is_empty());
    }
}
