//! Loads the library into a real JVM that checks every JNI call.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::process::Command;

#[test]
fn statuses_output_cancellation_and_exceptions_cross_the_boundary() {
    let library = std::env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}byteback_jni{DLL_SUFFIX}"));
    let caller = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/NativeCore.java");
    let folder = tempfile::tempdir().unwrap();
    let mut java = Command::new("java");
    java.args(["-Xcheck:jni", caller]).arg(library).current_dir(&folder).env("XDG_CACHE_HOME", folder.path());
    let output = java.output().expect("java is on PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let expected = [
        "0 A method may write something that its `@Modifies` does not list.",
        "2 error: `é𝔸` is no kind of finding",
        "2 error: the request is malformed",
        "130 error: the run was cancelled",
        "java.lang.RuntimeException",
        "java.io.IOException",
    ];
    let printed = String::from_utf8(output.stdout).unwrap();
    assert_eq!(printed.lines().count(), expected.len(), "{printed}");
    assert!(printed.lines().zip(expected).all(|(line, start)| line.starts_with(start)), "{printed}");
}
