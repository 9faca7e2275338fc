"""Measures the speed of target/dist against its targets, and prints a Markdown table. Needs Maven."""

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
from pathlib import Path

import project
from edits import after_edits
from libraries import library_rows, spotbugs_jars
from rows import Row, faster, figures, within
from subject import Subject
from timing import run

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
UNUSED_JARS = 200
GROUPS = ("libraries", "everyday", "scale", "confirm", "jars", "size")


def everyday_rows(dist: Path, work: Path, budget: float) -> Iterator[Row]:
    cases = [case for case in (ROOT / "tests/cases/application").glob("*.java")
             if not re.search("// (flags|needs|expect):", case.read_text("utf-8"))]
    sources = sorted([*cases, *(ROOT / "samples/shop/src/main").rglob("*.java")])
    subject = Subject("the application cases and the shop", work, sources, dist, budget)
    subject.require_verified()
    yield within("Cold, against `javac`", subject.title, subject.cold, subject.javac, 1)


def scale_rows(small: Subject, large: Subject) -> Iterator[Row]:
    large.require_verified()
    yield within("Cold, against `javac`", large.title, large.cold, large.javac, 2)
    yield within("Ten times the methods", large.title, large.cold, small.cold, 11)
    yield faster("Unchanged, against cold", large.title, large.warm, large.cold, 20)
    yield faster("After one edit, against cold", large.title, max(after_edits(large).values()), large.cold, 20)


def confirm_rows(proved: Subject, work: Path) -> Iterator[Row]:
    sources = project.write(work / "src", proved.proved or 0, half_fail=True)
    failing = Subject(f"{proved.title}, half of which fail", work, sources, proved.dist, proved.budget)
    for subject, target in ((proved, 1.05), (failing, 2)):
        # In turns, since the machine's speed drifts by more than the difference.
        pairs = [(subject.seconds(), subject.seconds("--no-confirm")) for _ in range(9 if subject is proved else 1)]
        ours, without = map(statistics.median, zip(*pairs, strict=True))
        yield within("Cold, against `--no-confirm`", subject.title, ours, without, target)


def jar_rows(subject: Subject, work: Path) -> Iterator[Row]:
    jars = spotbugs_jars()
    copies = tuple(work / f"unused-{index}.jar" for index in range(UNUSED_JARS))
    for index, copy in enumerate(copies):
        shutil.copy(jars[index % len(jars)], copy)
    without, crowded = subject.warm, subject.with_jars(copies)
    extra = crowded - without
    yield Row(f"{UNUSED_JARS} unused jars against none, warm", subject.title, figures(crowded, without),
              f"{extra * 1000:+.0f} ms", "under 10% or 100 ms", extra < max(0.1, without / 10))


def size_rows(dist: Path, work: Path, budget: float) -> Iterator[Row]:
    """The very large methods of tests/large, against the same at a quarter of their size."""
    folders = [work / "full", work / "quarter"]
    for folder, scale in zip(folders, ("1", "0.25"), strict=True):
        run([ROOT / "tests/large/run", "--scale", scale, "--write", folder])
    growth = {}
    for shape in sorted(source.stem for source in folders[0].glob("*.java")):
        full, quarter = (Subject(shape, folder / shape, [folder / f"{shape}.java"], dist, budget) for folder in folders)
        growth[shape] = (full.cold, quarter.cold)
    worst = max(growth, key=lambda shape: growth[shape][0] / growth[shape][1])
    yield within("Four times the size of a method", f"`{worst}`, the worst of {len(growth)} shapes", *growth[worst], 8)


def main() -> None:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    parser.add_argument("--methods", type=int, default=1000, help="in the small project; the large has ten times more")
    parser.add_argument("--repeat", type=float, default=4, metavar="SECONDS", help="for repeats of each measurement")
    parser.add_argument("--only", choices=GROUPS, help="one group of measures")
    parser.add_argument("--generate", type=Path, metavar="FOLDER", help="only write the small project's sources")
    options = parser.parse_args()
    if options.generate:
        project.write(options.generate, options.methods)
        return
    dist = ROOT / "target/dist"
    if not (dist / "bin/byteback").exists():
        sys.exit("there is no target/dist/bin/byteback: run ci/dist first")

    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        os.environ["XDG_CACHE_HOME"] = str(work / "user-cache")
        small, large = (
            Subject(f"{size:,} methods", work / str(size), project.write(work / f"{size}/src", size), dist,
                    options.repeat, size) for size in (options.methods, 10 * options.methods))
        groups = {"libraries": library_rows(dist, work),
                  "everyday": everyday_rows(dist, work / "everyday", options.repeat),
                  "scale": scale_rows(small, large), "confirm": confirm_rows(small, work / "failing"),
                  "jars": jar_rows(small, work), "size": size_rows(dist, work / "size", options.repeat)}
        print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, {run(['javac', '-version']).output}")
        print("| Measure | On | Times | Result | Target | Met |\n|---|---|---|---|---|---|", flush=True)
        for name, rows in groups.items():
            for row in rows if options.only in (None, name) else ():
                print(row, flush=True)


if __name__ == "__main__":
    main()
