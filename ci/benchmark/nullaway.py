"""Compares `--nullness` with NullAway, and prints the tables of docs/nullness.md. Needs Maven and JDK 25."""

from __future__ import annotations

import json
import os
import re
import shutil
import sys
import zipfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from timing import Command, run

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target/nullaway"
CHECKER = ["com.uber.nullaway:nullaway:0.14.4", "com.google.errorprone:error_prone_core:2.42.0"]
JSPECIFY = "org.jspecify:jspecify:1.0.0"
# Each library, with what it is compiled against.
LIBRARIES = {
    "org.springframework:spring-expression:7.0.0": [
        "org.springframework:spring-core:7.0.0", "org.jetbrains.kotlin:kotlin-reflect:2.2.21"],
    "com.github.ben-manes.caffeine:caffeine:3.2.2": [JSPECIFY, "com.google.errorprone:error_prone_annotations:2.42.0"],
}
CASES = ["HalfMade", "Marked", "NewArrays", "Overrides", "Reasoning", "Scopes", "TypeArguments"]
INTERNALS = ["api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util"]
# A warning about a signature stands above the first line of the method's code.
SIGNATURE_LINES = 2

Method = dict[str, Any]


@dataclass(frozen=True)
class Complaint:
    file: str
    line: int
    is_about_construction: bool


def fetch(name: str, artifacts: list[str]) -> list[Path]:
    """The jars of the artifacts and of all that they need."""
    folder, fields = WORK / name, ("groupId", "artifactId", "version", "classifier")
    parts = [zip(fields, each.split(":"), strict=False) for each in artifacts]
    elements = ["".join(f"<{tag}>{text}</{tag}>" for tag, text in own) for own in parts]
    listed = "".join(f"<dependency>{each}</dependency>" for each in elements)
    folder.mkdir(parents=True)
    (folder / "pom.xml").write_text(
        "<project><modelVersion>4.0.0</modelVersion><groupId>io.byteback</groupId><artifactId>jars</artifactId>"
        f"<version>0</version><dependencies>{listed}</dependencies></project>", "utf-8")
    run(["mvn", "--batch-mode", "--quiet", "--file", folder, "dependency:copy-dependencies",
         f"-DoutputDirectory={folder}"])
    return sorted(folder.glob("*.jar"))


def path_list(paths: list[Path]) -> str:
    return os.pathsep.join(map(str, paths))


def jdk() -> Path:
    homes = [os.environ.get("JAVA25_HOME"), *sorted(Path("/usr/lib/jvm").glob("*25*"))]
    return Path(next(filter(None, homes), None) or sys.exit("JDK 25 is needed: set JAVA25_HOME."))


def compile_checked(sources: Path, jars: list[Path], checker: list[Path]) -> tuple[float, list[Complaint]]:
    """Compiles into a folder beside the sources, with NullAway as Error Prone's only check."""
    settings = "-XepDisableAllChecks -Xep:NullAway:WARN -XepOpt:NullAway:OnlyNullMarked=true " \
        "-XepOpt:NullAway:JSpecifyMode=true " \
        "-XepOpt:NullAway:CustomContractAnnotations=org.springframework.lang.Contract"
    command: Command = [
        jdk() / "bin/javac", *(f"-J--add-opens=jdk.compiler/com.sun.tools.javac.{it}=ALL-UNNAMED" for it in INTERNALS),
        "-g", "-proc:none", "-Xmaxwarns", "100000", "-XDcompilePolicy=simple", "--should-stop=ifError=FLOW",
        "-processorpath", path_list(checker), f"-Xplugin:ErrorProne {settings}", "-cp", path_list(jars),
        "-d", sources.with_name("classes"), *(it for it in sorted(sources.rglob("*.java")) if it.stem != "module-info")]
    done = run(command)
    found = re.findall(r"^(\S+\.java):(\d+): warning: \[NullAway\] (.*)", done.output, re.MULTILINE)
    return done.processor_seconds, [
        Complaint(Path(file).relative_to(sources).as_posix(), int(line), "initialized" in text)
        for file, line, text in found]


def verify(classes: Path, jars: list[Path]) -> tuple[float, list[Method]]:
    report = classes.with_name("report.json")
    done = run([ROOT / "target/dist/bin/byteback", "check", "--nullness", "--no-cache", "--engine", "builtin",
                "--jdk", jdk(), "--classpath", path_list(jars), "--json", report, classes], statuses=(0, 1))
    return done.processor_seconds, json.loads(report.read_text("utf-8"))["methods"]


def flagged(methods: list[Method], complaints: list[Complaint]) -> set[int]:
    """The indices of the methods of which NullAway complains. An unset field counts against its file's constructors."""
    by_file, found = defaultdict(list), set()
    for index, method in enumerate(methods):
        by_file[method["file"]].append(index)
    for each in complaints:
        own = by_file[each.file]
        if each.is_about_construction:
            found |= {index for index in own if methods[index]["name"] in ("<init>", "<clinit>")}
            continue
        on_line = {index for index in own if any(it["line"] == each.line for it in methods[index]["findings"])}
        starts = [(methods[index]["line"] or 0, index) for index in own]
        exact = [start for start in starts if start[0] == each.line]
        before = exact or [start for start in starts if start[0] <= each.line + SIGNATURE_LINES]
        found |= on_line or {index for _, index in sorted(before)[-1:]}
    return found


def library(artifact: str, needed: list[str], checker: list[Path]) -> str:
    _, name, version = artifact.split(":")
    jars = fetch(name, [f"{artifact}:sources", *needed])
    archive, sources = next(jar for jar in jars if jar.stem.endswith("-sources")), WORK / name / "sources"
    jars.remove(archive)
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(sources)
    theirs, _ = compile_checked(sources, jars, checker)
    ours, methods = verify(sources.with_name("classes"), jars)
    # A class file keeps no `@SuppressWarnings`, so NullAway is run again without those that name it.
    for source in sources.rglob("*.java"):
        source.write_text(re.sub(r'"NullAway[.\w]*"', '""', source.read_text("utf-8")), "utf-8")
    _, complaints = compile_checked(sources, jars, checker)
    shared = flagged(methods, complaints)
    findings = sum(len(method["findings"]) for method in methods)
    alone = [(method, it) for index, method in enumerate(methods) if index not in shared for it in method["findings"]]
    lines = (f"{it['file']}:{it['line']} {method['name']}: {it['message']}\n" for method, it in alone)
    (WORK / name / "ours-alone.txt").write_text("".join(lines), "utf-8")
    return (f"| {name} {version} | {len(methods):,} | {len(complaints):,} | {findings:,} | {len(alone):,} "
            f"| {1000 * len(alone) / len(methods):.1f} | {theirs:.1f} s | {ours:.1f} s |")


def cases(checker: list[Path]) -> list[str]:
    jars, sources = [*fetch("cases", [JSPECIFY]), ROOT / "target/dist/lib/bblib.jar"], WORK / "cases/sources"
    (sources / "nullness").mkdir(parents=True)
    for name in CASES:
        shutil.copy(ROOT / f"tests/cases/nullness/{name}.java", sources / "nullness")
    _, complaints = compile_checked(sources, jars, checker)
    _, methods = verify(sources.with_name("classes"), jars)
    theirs, rows = flagged(methods, complaints), []
    for prefix, title in (("bad", "Faulty"), ("ok", "Correct")):
        named = [index for index, method in enumerate(methods) if re.match(prefix + "[A-Z]", method["name"])
                 and all(finding["kind"] == "nullness" for finding in method["findings"])]
        ours = sum(bool(methods[index]["findings"]) for index in named)
        rows.append(f"| {title} | {len(named)} | {len(theirs.intersection(named))} | {ours} |")
    return rows


def main() -> None:
    shutil.rmtree(WORK, ignore_errors=True)
    checker = fetch("checker", CHECKER)
    print("| Cases | Methods | NullAway rejects | ByteBack rejects |\n|---|---|---|---|", *cases(checker), "", sep="\n")
    print("| Library | Methods | NullAway, unsuppressed | ByteBack | Ours alone | For 1,000 methods "
          "| Compiling with NullAway | ByteBack's run |\n|---|---|---|---|---|---|---|---|")
    for artifact, needed in LIBRARIES.items():
        print(library(artifact, needed, checker), flush=True)


if __name__ == "__main__":
    main()
