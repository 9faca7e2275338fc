//! Real JDKs, and broken ones.

#[path = "../../classfile/tests/support/mod.rs"]
mod support;

mod image;

use byteback_classpath::{ClassPath, Error, Locations, Origin};
use std::path::{Path, PathBuf};
use std::process::Command;
use support::assembler::Assembler;
use tempfile::TempDir;

fn open(jdk: Option<PathBuf>) -> Result<ClassPath, Error> {
    ClassPath::open(&Locations { jdk, ..Locations::default() })
}

fn decode_java_base(class_path: &ClassPath) {
    let mut methods = 0;
    for name in class_path.jdk_classes(Some("java.base")).unwrap() {
        let (class, origin) = class_path.load(&name).unwrap().unwrap();
        assert_eq!((&class.name, origin), (&name, Origin::Jdk));
        methods += class.methods.iter().filter(|method| method.code().unwrap().is_some()).count();
    }
    assert!(methods > 40_000, "{methods}");
}

#[test]
fn java_base_of_the_default_jdk_decodes() {
    let class_path = open(None).unwrap();
    decode_java_base(&class_path);
    let has_sql = |module| class_path.jdk_classes(module).unwrap().contains(&"java/sql/Date".into());
    assert_eq!([None, Some("java.sql"), Some("java.base")].map(has_sql), [true, true, false]);
    assert!(class_path.jdk_classes(Some("java.bass")).unwrap_err().0.contains("no module `java.bass`"));
    for absent in ["java/lang/Nothing", "no/such/Package", "Object", "java.lang.Object", "", "[I"] {
        assert!(class_path.load(absent).unwrap().is_none(), "{absent}");
    }
}

#[test]
fn java_base_of_jdk_25_decodes() {
    let class_path = open(Some(support::jdk25())).unwrap();
    assert_eq!(class_path.load("java/lang/Object").unwrap().unwrap().0.major_version, 69);
    decode_java_base(&class_path);
}

#[test]
fn java_8_keeps_its_classes_in_rt_jar() {
    let (home, classes) = (TempDir::new().unwrap(), TempDir::new().unwrap());
    support::write(
        &classes.path().join("java/lang/Object.class"),
        Assembler::plain("java/lang/Object").root().version(52).bytes(),
    );
    std::fs::create_dir_all(home.path().join("jre/lib")).unwrap();
    support::run(Command::new("jar").arg("cf").arg(home.path().join("jre/lib/rt.jar")).arg(".").current_dir(&classes));
    for home in [home.path(), &home.path().join("jre")] {
        let class_path = open(Some(home.into())).unwrap();
        assert_eq!(class_path.load("java/lang/Object").unwrap().unwrap().1, Origin::Jdk);
        assert_eq!(class_path.jdk_classes(Some("java.base")).unwrap(), ["java/lang/Object".into()]);
    }
    let fingerprint = || open(Some(home.path().into())).unwrap().fingerprint().unwrap();
    let before = fingerprint();
    let jar = std::fs::File::options().write(true).open(home.path().join("jre/lib/rt.jar")).unwrap();
    jar.set_modified(std::time::UNIX_EPOCH).unwrap();
    assert_ne!(fingerprint(), before);
}

#[test]
fn a_folder_that_is_no_jdk_is_named() {
    let home = TempDir::new().unwrap();
    let error = || open(Some(home.path().into())).err().unwrap().0;
    assert!(error().contains("is not a JDK") && error().contains("JAVA_HOME"), "{}", error());
    support::write(&home.path().join("lib/modules"), [7; 100]);
    assert!(error().contains("modules: it is not a JDK's image"), "{}", error());
}

#[test]
fn a_compressed_image_is_read_and_damage_to_it_never_panics() {
    let folder = TempDir::new().unwrap();
    let home = folder.path().join("image");
    support::run(Command::new("jlink").args(["--add-modules", "java.base", "--compress=2", "--output"]).arg(&home));
    let use_image = |home: &Path| open(Some(home.into()))?.load("java/util/ArrayList");
    assert!(use_image(&home).unwrap().unwrap().0.methods.len() > 30);

    // The header, then the index in many places at once, so that a lookup meets some.
    let image = std::fs::read(home.join("lib/modules")).unwrap();
    let mut file = std::fs::File::options().write(true).open(home.join("lib/modules")).unwrap();
    let mut refused = 0;
    for seed in 0..support::fuzz::rounds(60) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut start = image[..400_000].to_vec();
        let (range, places) = if seed % 3 == 0 { (0..28, 1) } else { (28..start.len(), 2000) };
        (0..places).for_each(|_| start[random.usize(range.clone())] = random.u8(..));
        std::io::Seek::rewind(&mut file).and_then(|()| std::io::Write::write_all(&mut file, &start)).unwrap();
        refused +=
            u32::from(std::panic::catch_unwind(|| use_image(&home).is_err()).unwrap_or_else(|_| panic!("seed {seed}")));
    }
    assert!(refused > 0);
}

/// A JDK with an image of version 1.1, whose `Object` has a second form for `--enable-preview`.
fn jdk_of_release(release: u16) -> TempDir {
    let class = |name| Assembler::plain(name).version(release + 44).bytes();
    let object = Assembler::plain("java/lang/Object").root().version(release + 44).bytes();
    let resources = [
        ("java/lang/Object", 1, object),
        ("META-INF/preview/java/lang/Object", 2, b"never read".into()),
        ("META-INF/preview/java/lang/Draft", 6, class("java/lang/Draft")),
        ("java/lang/Plain", 0, class("java/lang/Plain")),
    ];
    let home = TempDir::new().unwrap();
    support::write(&home.path().join("lib/modules"), image::java_base(&resources));
    home
}

#[test]
fn java_26_and_27_are_read_without_their_preview_classes() {
    for release in [26, 27] {
        let (home, classes) = (jdk_of_release(release), TempDir::new().unwrap());
        support::write(&classes.path().join("A.class"), Assembler::plain("A").version(release + 44).bytes());
        let (jdk, inputs) = (Some(home.path().into()), vec![classes.path().into()]);
        let class_path = ClassPath::open(&Locations { jdk, inputs, ..Locations::default() }).unwrap();
        assert_eq!(class_path.inputs()[0].major_version, release + 44);
        assert_eq!(class_path.jdk_classes(None).unwrap(), ["java/lang/Object".into(), "java/lang/Plain".into()]);
        for absent in ["java/lang/Draft", "META-INF/preview/java/lang/Draft"] {
            assert!(class_path.load(absent).unwrap().is_none(), "{absent}");
        }
        assert_eq!(class_path.warnings(), [""; 0]);
    }
}

#[test]
fn a_newer_jdk_is_read_with_a_warning_and_is_never_verified() {
    let (home, classes) = (jdk_of_release(28), TempDir::new().unwrap());
    let class_path = open(Some(home.path().into())).unwrap();
    assert_eq!(class_path.load("java/lang/Plain").unwrap().unwrap().1, Origin::Jdk);
    assert!(class_path.warnings()[0].starts_with("JDK 28 is newer than this ByteBack"));
    assert!(class_path.jdk_classes(None).unwrap_err().0.contains("too new to be verified"));

    support::write(&classes.path().join("A.class"), Assembler::plain("A").version(72).bytes());
    let (jdk, inputs) = (Some(home.path().into()), vec![classes.path().into()]);
    let error = ClassPath::open(&Locations { jdk, inputs, ..Locations::default() }).err().unwrap().0;
    assert!(error.contains("A.class: the class is for Java 28"), "{error}");
}
