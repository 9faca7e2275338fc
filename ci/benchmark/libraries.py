"""Times `--strict` on real libraries, against SpotBugs on each."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from rows import Row, within
from timing import run

HERE = Path(__file__).resolve().parent
JARS = HERE.parent.parent / "target/benchmark-jars"
# None needs another jar.
LIBRARIES = (
    "junit:junit:3.8.1",
    "commons-cli:commons-cli:1.9.0",
    "com.google.code.gson:gson:2.11.0",
    "commons-codec:commons-codec:1.17.1",
    "org.yaml:snakeyaml:2.2",
    "org.apache.commons:commons-exec:1.5.0",
)
TIMEOUT = 10


def maven(*arguments: str) -> None:
    run(["mvn", "--batch-mode", "--quiet", "--file", HERE / "pom.xml", *arguments])


def spotbugs_jars() -> list[Path]:
    folder = JARS / "spotbugs"
    shutil.rmtree(folder, ignore_errors=True)
    maven("dependency:copy-dependencies", f"-DoutputDirectory={folder}")
    return sorted(folder.glob("*.jar"))


def fetched(coordinates: str) -> Path:
    _, name, version = coordinates.split(":")
    maven("dependency:copy", f"-Dartifact={coordinates}", f"-DoutputDirectory={JARS}")
    return JARS / f"{name}-{version}.jar"


def slowest_seconds(report: Path) -> float:
    """The JUnit report is the one that has times."""
    return max(map(float, re.findall(r'<testcase [^>]*\btime="([0-9.]+)"', report.read_text("utf-8"))))


def library_rows(dist: Path, work: Path) -> Iterator[Row]:
    spotbugs = ["java", "-cp", f"{spotbugs_jars()[0].parent}/*", "edu.umd.cs.findbugs.LaunchAppropriateUI", "-textui"]
    report, times, slowest = work / "library.json", work / "library.xml", 0.0
    for jar in map(fetched, LIBRARIES):
        ours = run([dist / "bin/byteback", "check", "--strict", "--engine", "builtin", "--timeout", str(TIMEOUT),
                    "--cache-dir", work / jar.stem, "--json", report, "--junit", times, jar], statuses=(1,))
        theirs = run([*spotbugs, jar])
        verdicts = [method["verdict"] for method in json.loads(report.read_text("utf-8"))["methods"]]
        unknown, row = verdicts.count("unknown") / len(verdicts), within("", "", ours.seconds, theirs.seconds, 1)
        yield Row("`--strict` against SpotBugs", f"{jar.stem}, {len(verdicts):,} methods", row.figures,
                  f"{row.result}; {unknown:.1%} `unknown`; {ours.megabytes:.0f} MB", "at most 1; under 1%; under 1 GB",
                  row.met and unknown < 0.01 and ours.megabytes < 1024)
        slowest = max(slowest, slowest_seconds(times))
    yield within("The slowest method against its timeout", "those libraries", slowest, TIMEOUT, 1.5)
