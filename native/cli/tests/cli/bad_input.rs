//! Bad input ends a run with the file and the cause, in little memory, and never with a pass or a panic.

use crate::project::Project;
use crate::support::assembler::{Assembler, words};
use crate::support::fuzz::{mutate, survives};
use crate::support::write_jar;
use flate2::Compression;
use flate2::write::DeflateEncoder;
use std::io::Write;

#[track_caller]
fn assert_refused(project: &Project, arguments: &str, file: &str, cause: &str) {
    let run = project.check_in_little_memory(arguments).exits(2).complains(file).complains(cause);
    assert!(run.out.is_empty() && !run.err.contains("panicked"), "{run:?}");
}

#[test]
fn good_input_fits_into_the_memory_that_bad_input_gets() {
    Project::money().check_in_little_memory("classes").exits(1).prints("1 verified, 1 failed");
}

#[test]
fn damaged_new_and_cyclic_classes_are_refused() {
    let project = Project::money();
    let money = std::fs::read(project.path("classes/bank/Money.class")).unwrap();
    project.write("cut/bank/Money.class", &money[..money.len() / 2]);
    project.write("code/A.class", Assembler::plain("A").method("m", "()V", &[202], &[]).bytes());
    project.write("new/A.class", Assembler::plain("A").version(72).bytes());
    project.write("cycle/A.class", Assembler::new("A", &["B"]).bytes());
    project.write("cycle/B.class", Assembler::new("B", &["A"]).bytes());
    write_jar(&project.path("whole.jar"), &[("bank/Money.class", money)]);
    project.write("cut.jar", &std::fs::read(project.path("whole.jar")).unwrap()[..200]);
    assert_refused(&project, "cut", "cut/bank/Money.class", "cut short");
    assert_refused(&project, "code", "code/A.class", "no opcode 202");
    assert_refused(&project, "new", "new/A.class", "Java 28");
    assert_refused(&project, "cycle", "cycle/A.class", "A -> B -> A");
    assert_refused(&project, "cut.jar", "cut.jar", "damaged");
    assert_refused(&project, "--classpath cut.jar classes", "cut.jar", "damaged");
}

#[test]
fn of_two_classes_of_one_name_the_second_is_pointed_out() {
    let project = Project::money();
    project.write("other/bank/Money.class", Assembler::plain("bank/Money").bytes());
    project.check("classes other").exits(1).prints("other/bank/Money.class is not verified").prints("1 failed");
}

/// A jar of a megabyte whose one entry unpacks to a gibibyte of zeros, and says that it has `claimed` bytes.
fn write_bomb(project: &Project, entry: &str, claimed: u32) {
    const DEFLATED: u8 = 8;
    const LAST_BLOCK: [u8; 2] = [3, 0];
    let mut mebibyte = DeflateEncoder::new(Vec::new(), Compression::default());
    mebibyte.write_all(&vec![0; 1 << 20]).and_then(|()| mebibyte.flush()).unwrap();
    write_jar(&project.path("bomb.jar"), &[(entry, [mebibyte.get_ref().repeat(1024), LAST_BLOCK.into()].concat())]);
    let mut jar = std::fs::read(project.path("bomb.jar")).unwrap();
    let directory = jar.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    for method in [8, directory + 10] {
        jar[method] = DEFLATED;
        jar[method + 14..][..4].copy_from_slice(&claimed.to_le_bytes());
    }
    project.write("bomb.jar", jar);
}

#[test]
fn a_zip_bomb_is_not_unpacked() {
    let project = Project::money();
    for entry in ["A.class", "META-INF/MANIFEST.MF"] {
        for (claimed, cause) in [(1 << 30, "over the limit of 32 MiB"), (1000, "cannot read")] {
            write_bomb(&project, entry, claimed);
            for arguments in ["bomb.jar", "--classpath bomb.jar classes"] {
                assert_refused(&project, arguments, &format!("bomb.jar!/{entry}"), cause);
            }
        }
    }
}

#[test]
fn an_oversized_class_file_is_not_read() {
    let project = Project::money();
    project.write("huge/A.class", "");
    std::fs::File::create(project.path("huge/A.class")).unwrap().set_len(1 << 30).unwrap();
    for arguments in ["huge", "huge/A.class", "--classpath huge classes"] {
        assert_refused(&project, arguments, "huge/A.class", "over the limit of 32 MiB");
    }
}

#[test]
fn deep_nesting_overflows_no_stack() {
    const DEPTH: usize = 1_000_000;
    let project = Project::money();
    let mut class = Assembler::plain("A");
    let name = class.text("LB;");
    let annotation = [words(&[1, name, 1, name]), b"[\0\x01".repeat(DEPTH), b"[\0\0".into()].concat();
    project.write("deep/A.class", class.attribute("RuntimeVisibleAnnotations", &annotation).bytes());
    assert_refused(&project, "deep", "deep/A.class", "limit of 64");

    for number in 0..300 {
        let class = Assembler::new(&format!("C{number}"), &[&format!("C{}", number + 1)]);
        project.write(&format!("chain/C{number}.class"), class.bytes());
    }
    assert_refused(&project, "chain", "chain/C0.class", "limit of 256");

    project.write("deep.toml", format!("include = {}{}", "[".repeat(DEPTH / 10), "]".repeat(DEPTH / 10)));
    assert_refused(&project, "--config deep.toml classes", "deep.toml", "line 1");
}

#[test]
fn damage_to_a_class_with_contracts_never_panics() {
    let project = Project::money();
    let money = std::fs::read(project.path("classes/bank/Money.class")).unwrap();
    survives(40, |random| {
        project.write("classes/bank/Money.class", mutate(&money, random));
        let run = project.check("--json report.json --html report.html classes");
        assert!(matches!(run.status, Some(0..=2)) && !run.err.contains("panicked"), "{run:?}");
        assert!(run.status != Some(2) || run.err.contains("Money.class"), "{run:?}");
        run.status != Some(2)
    });
}

#[test]
fn contracts_from_an_unknown_package_stop_the_run() {
    let project = Project::empty();
    let library = "package byteback.specification; public class Contract { public @interface Ensure {} }";
    project.write("Contract.java", library);
    project.write("A.java", "class A { @byteback.specification.Contract.Ensure void f() {} }");
    project.write("B.java", "@byteback.specification.Contract.Ensure class B {}");
    project.write("C.java", "package byteback.annotations; @interface Prelude {} class C { @Prelude int field; }");
    project.compile(&["Contract.java", "A.java", "B.java", "C.java"]);
    for input in ["A", "B"] {
        let run = project.check(&format!("classes/{input}.class")).exits(2).complains(&format!("{input}.class"));
        run.complains("`@Contract.Ensure` from the package `byteback.specification`").complains("io.byteback:bblib");
    }
    project.check("classes/byteback/annotations/C.class").exits(2).complains("`@Prelude`");
}
