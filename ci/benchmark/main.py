"""Measures the speed of target/dist against its targets, and prints a Markdown table. Needs Boogie 2.4.1 and Maven."""

from __future__ import annotations

import argparse
import os
import platform
import re
import shutil
import statistics
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import project
from subject import Subject
from timing import Command, median, run

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
UNUSED_JARS = 200
# The other groups grow with each feature, and most of their time goes to proofs that are meant to fail.
CASE_GROUPS = ("core", "jvm", "objects", "specs")
JAVA_SAMPLES = ("library", "maven", "gradle", "paper/java8", "paper/java17")


@dataclass(frozen=True)
class Row:
    measure: str
    subject: str
    figures: str
    result: str
    target: str
    met: bool

    def __str__(self) -> str:
        cells = [self.measure, self.subject, self.figures, self.result, self.target, "yes" if self.met else "**no**"]
        return f"| {' | '.join(cells)} |"


def figures(ours: float, theirs: float) -> str:
    return " against ".join(f"{time:.2f} s" if time >= 1 else f"{time * 1000:.0f} ms" for time in (ours, theirs))


def faster(measure: str, subject: str, ours: float, theirs: float, target: float) -> Row:
    ratio = theirs / ours
    return Row(measure, subject, figures(ours, theirs), f"{ratio:.1f} times faster", f"{target:g}", ratio >= target)


def within(measure: str, subject: str, ours: float, theirs: float, target: float) -> Row:
    ratio = ours / theirs
    return Row(measure, subject, figures(ours, theirs), f"{ratio:.2f} times", f"at most {target:g}", ratio <= target)


def examples() -> list[Path]:
    """The Java samples, and the basic test cases that need no options, jars or run of their own."""
    cases = [case for group in CASE_GROUPS for case in (ROOT / "tests/cases" / group).glob("*.java")
             if not re.search("// (flags|needs|expect):", case.read_text("utf-8"))]
    samples = [file for name in JAVA_SAMPLES for file in (ROOT / "samples" / name).rglob("*.java")]
    return sorted(cases + [file for file in samples if "main" in file.relative_to(ROOT).parts])


def fetch_jars() -> list[Path]:
    folder = ROOT / "target/benchmark-jars"
    shutil.rmtree(folder, ignore_errors=True)
    run(["mvn", "--batch-mode", "--quiet", "--file", HERE / "pom.xml", "dependency:copy-dependencies",
         f"-DoutputDirectory={folder}"])
    return sorted(folder.glob("*.jar"))


def builtin_rows(subjects: list[Subject]) -> Iterator[Row]:
    for subject in subjects:
        alone = subject.z3_alone()
        yield within("Cold `builtin` against Z3 alone", subject.title, subject.cold, alone, 1.5)
    for subject in subjects:
        yield within("Cold `builtin` against `javac`", subject.title, subject.cold, subject.javac, 2)
    for subject in subjects:
        yield faster("Warm against cold", subject.title, subject.warm, subject.cold, 20)
    small, large = subjects[-2:]
    yield within("Ten times the methods", large.title, large.cold, small.cold, 12)
    peak = large.check().megabytes
    yield Row("Memory of the largest process", large.title, "", f"{peak:.0f} MB", "under 500 MB", peak < 500)


def confirm_rows(proved: Subject, work: Path) -> Iterator[Row]:
    sources = project.write(work / "src", proved.proved or 0, half_fail=True)
    failing = Subject(f"{proved.title}, half of which fail", work, sources, proved.dist, proved.budget)
    for subject, target in ((proved, 1.05), (failing, 2)):
        # In turns, since the machine's speed drifts by more than the difference.
        pairs = [(subject.seconds(), subject.seconds("--no-confirm")) for _ in range(9 if subject is proved else 1)]
        ours, without = map(statistics.median, zip(*pairs, strict=True))
        yield within("Cold, against `--no-confirm`", subject.title, ours, without, target)


def boogie_rows(subjects: list[Subject]) -> Iterator[Row]:
    for subject in subjects:
        yield faster("Cold `builtin` against one Boogie", subject.title, subject.cold, subject.boogie_alone(), 10)
    last = subjects[-1]
    yield faster("`boogie`, two workers against one", last.title, last.boogie_engine(2), last.boogie_engine(1), 1.6)


def jar_rows(subject: Subject, work: Path) -> Iterator[Row]:
    jars = fetch_jars()
    copies = tuple(work / f"unused-{index}.jar" for index in range(UNUSED_JARS))
    for index, copy in enumerate(copies):
        shutil.copy(jars[index % len(jars)], copy)
    without, crowded = subject.warm, subject.with_jars(copies)
    extra = crowded - without
    yield Row(f"{UNUSED_JARS} unused jars against none, warm", subject.title, figures(crowded, without),
              f"{extra * 1000:+.0f} ms", "under 10% or 100 ms", extra < max(0.1, without / 10))

    guava = next(jar for jar in jars if jar.name.startswith("guava-"))
    everything = os.pathsep.join(map(str, jars))
    needed = os.pathsep.join(str(jar) for jar in jars if jar.name.startswith("failureaccess-"))
    run(["javac", "-cp", everything, "-d", work, HERE / "GrimpBodies.java"])
    soot = run(["java", "-cp", f"{work}{os.pathsep}{everything}", "GrimpBodies", guava, needed])
    emit: Command = [subject.byteback, "emit", "--vimp", "--classpath", needed, guava]
    bodies, lines = int(soot.output.split()[-1]), run(emit, statuses=(0, 1)).output.count("\n")
    if not 0 < bodies < lines:
        sys.exit(f"Soot built {bodies} bodies, and `emit --vimp` printed {lines} lines")
    ours = median(lambda: run(emit, statuses=(0, 1)).seconds, subject.budget)
    yield faster("`emit --vimp` against Soot's Grimp", guava.stem, ours, soot.seconds, 20)


def size_rows(dist: Path, work: Path, budget: float) -> Iterator[Row]:
    """The very large methods of tests/large, against the same at a quarter of their size."""
    folders = [work / "full", work / "quarter"]
    for folder, scale in zip(folders, ("1", "0.25"), strict=True):
        run([ROOT / "tests/large/run", "--scale", scale, "--write", folder])
    for shape in sorted(source.stem for source in folders[0].glob("*.java")):
        full, quarter = (Subject(shape, folder / shape, [folder / f"{shape}.java"], dist, budget) for folder in folders)
        yield within("Four times the size: time", f"`{shape}`", full.cold, quarter.cold, 8)
        large, small = full.check().megabytes, quarter.check().megabytes
        yield Row("Four times the size: memory", f"`{shape}`", f"{large:.0f} MB against {small:.0f} MB",
                  f"{large / small:.2f} times", "at most 8", large <= 8 * small)


def main() -> None:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    parser.add_argument("--methods", type=int, default=1000, help="in the small project; the large has ten times more")
    parser.add_argument("--repeat", type=float, default=4, metavar="SECONDS", help="for repeats of each measurement")
    parser.add_argument("--only", choices=["builtin", "confirm", "boogie", "jars", "size"], help="one group of measures")
    parser.add_argument("--generate", type=Path, metavar="FOLDER", help="only write the small project's sources")
    options = parser.parse_args()
    if options.generate:
        project.write(options.generate, options.methods)
        return
    dist = ROOT / "target/dist"
    if not (dist / "bin/byteback").exists():
        sys.exit("there is no target/dist/bin/byteback: run ci/dist first")
    if options.only in (None, "boogie") and not shutil.which("boogie"):
        sys.exit("`boogie` is not on the PATH: install it, or choose other measures with --only")

    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        os.environ["XDG_CACHE_HOME"] = str(work / "user-cache")
        subjects = [Subject("samples and cases", work / "examples", examples(), dist, options.repeat)]
        for size in (options.methods, 10 * options.methods):
            sources = project.write(work / f"{size}/src", size)
            subjects.append(Subject(f"{size:,} methods", work / str(size), sources, dist, options.repeat, size))
        groups = {"builtin": builtin_rows(subjects), "boogie": boogie_rows(subjects[:2]),
                  "confirm": confirm_rows(subjects[1], work / "failing"),
                  "jars": jar_rows(subjects[1], work), "size": size_rows(dist, work / "size", options.repeat)}
        print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, {run(['javac', '-version']).output}")
        print("| Measure | On | Times | Result | Target | Met |\n|---|---|---|---|---|---|", flush=True)
        for name, rows in groups.items():
            for row in rows if options.only in (None, name) else ():
                print(row, flush=True)


if __name__ == "__main__":
    main()
