//! The JDKs that are installed.

use byteback_classpath::{ClassPath, Locations, Origin};

#[test]
fn all_of_java_base_decodes() {
    for jdk in [None, Some("/usr/lib/jvm/temurin-25-jdk-amd64".into())] {
        let class_path = ClassPath::open(&Locations { jdk, ..Locations::default() }).unwrap();
        let mut methods = 0;
        for name in class_path.jdk_classes(Some("java.base")).unwrap() {
            let (class, origin) = class_path.load(&name).unwrap().unwrap();
            assert_eq!((&class.name, origin), (&name, Origin::Jdk));
            methods += class.methods.iter().filter(|method| method.code().unwrap().is_some()).count();
        }
        assert!(methods > 40_000, "{methods}");
    }
}
