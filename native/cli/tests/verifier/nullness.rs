//! The scopes of `--nullness` that no single source file has, and what a report says that it assumed.

use crate::project::Project;
use crate::report::Report;
use serde_json::json;

const SOURCES: [(&str, &str); 10] = [
    ("module-info.java", "@org.jspecify.annotations.NullMarked module shop {}"),
    ("org/jspecify/annotations/NullMarked.java", "package org.jspecify.annotations; public @interface NullMarked {}"),
    (
        "org/jspecify/annotations/NullUnmarked.java",
        "package org.jspecify.annotations; public @interface NullUnmarked {}",
    ),
    ("lombok/NonNull.java", "package lombok; public @interface NonNull {}"),
    ("androidx/annotation/NonNull.java", "package androidx.annotation; public @interface NonNull {}"),
    ("old/package-info.java", "@org.jspecify.annotations.NullUnmarked package old;"),
    (
        "old/Old.java",
        "package old; public class Old { public static String any() { return null; } \
         static @lombok.NonNull String lombok() { return null; } \
         static @androidx.annotation.NonNull String android() { return null; } }",
    ),
    (
        "shop/Names.java",
        "package shop; public class Names { public static String none() { return null; } \
         public static int width(String name) { return name.length(); } }",
    ),
    (
        "shop/Uses.java",
        "package shop; class Uses { @interface Wired {} @Wired String host; String host() { return host; } \
         static String base(java.io.File file) { return file.getName(); } \
         static String passedOn() { return Names.none(); } }",
    ),
    ("client/Client.java", "package client; class Client { static int wrong() { return shop.Names.width(null); } }"),
];

#[test]
fn modules_and_packages_mark_their_classes_and_reports_list_what_is_assumed() {
    let project = Project::empty();
    SOURCES.iter().for_each(|(file, text)| project.write(file, text));
    project.compile(&SOURCES.map(|(file, _)| file));
    let failed =
        |options: &str| Report::of(&project, &format!("--cache-dir kept {options}")).with_verdict("failed").join(" ");

    assert_eq!(failed("classes"), "");
    for _ in ["cold", "remembered"] {
        let found = failed("--nullness --injected-by shop.Uses.Wired classes");
        assert_eq!(found, "client.Client.wrong old.Old.android old.Old.lombok shop.Names.none");
        let report = project.json("report.json");
        assert_eq!(report["assumed_set"], json!(["shop.Uses.host"]));
        assert_eq!(report["assumed_non_null"], json!(["java.io.File.getName()"]));
    }
    project.check("--nullness classes").exits(1).prints("the non-null field `Uses.host`");

    let run = project.check("--nullness --injected-by shop.Uses.Wired --include shop.Uses.* classes").exits(0);
    run.prints("the setting of 1 injected field (shop.Uses.host)")
        .prints("the non-null result of 1 unannotated library member (java.io.File.getName())")
        .prints("left unproved by `--exclude` or `--include`");

    // The module now is a dependency's.
    std::fs::create_dir(project.path("own")).unwrap();
    std::fs::rename(project.path("classes/client"), project.path("own/client")).unwrap();
    assert_eq!(failed("--nullness --classpath classes own"), "client.Client.wrong");
    std::fs::remove_file(project.path("classes/module-info.class")).unwrap();
    assert_eq!(failed("--nullness --classpath classes own"), "");
    assert_eq!(failed("--nullness --null-marked shop --classpath classes own"), "client.Client.wrong");
}
