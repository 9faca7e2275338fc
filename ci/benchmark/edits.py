"""Times a run after an edit, for the kinds of edit that a programmer makes."""

from __future__ import annotations

import json
import statistics
import sys
from collections.abc import Callable
from pathlib import Path

from subject import Subject
from timing import run

REPEATS = 5

# Each takes the source of a class from `project`, and a number that no earlier edit had.
EDITS: dict[str, Callable[[str, int], str]] = {
    "a body": lambda text, n: text.replace("return (a + b) / 2;", f"return (a + {n} + b - {n}) / 2;", 1),
    "a contract": lambda text, n: text.replace("result <= 255;", f"result <= {255 + n};", 1),
    "a comment": lambda text, n: "// A remark.\n" * n + text,
    "a new method": lambda text, n: text.rstrip()[:-1] + f"{checked(n)}}}\n",
    "a new class": lambda text, n: f"{text}class Added{n} {{\n{checked(n)}}}\n",
}


def checked(number: int) -> str:
    return f"    static void added{number}(int x) {{ assertion(x + {number} != x); }}\n"


def after_edits(subject: Subject) -> dict[str, float]:
    """For each kind of edit to one class of a generated project, the median seconds of the run that follows it.

    The subject's sources and classes are as before afterwards.
    """
    source = subject.sources[len(subject.sources) // 2]
    original, known = source.read_text("utf-8"), set(subject.classes.rglob("*.class"))

    def publish(text: str) -> None:
        for added in set(subject.classes.rglob("*.class")) - known:
            added.unlink()
        source.write_text(text, encoding="utf-8")
        run(["javac", "-g", "-nowarn", "-encoding", "UTF-8", "-cp", subject.bblib, "-d", subject.classes, source])

    def seconds(kind: str, number: int) -> float:
        edited = EDITS[kind](original, number)
        if edited == original:
            sys.exit(f"{source} has no place for {kind}")
        publish(edited)
        return subject.check(cold=False).seconds

    subject.check(cold=False)
    times = {}
    for index, kind in enumerate(EDITS):
        times[kind] = statistics.median(seconds(kind, index * REPEATS + repeat + 1) for repeat in range(REPEATS))
    require_all_verified(subject, subject.folder / "edited.json")
    publish(original)
    return times


def require_all_verified(subject: Subject, report: Path) -> None:
    subject.check("--json", report, cold=False)
    verdicts = [method["verdict"] for method in json.loads(report.read_text(encoding="utf-8"))["methods"]]
    if verdicts.count("verified") != (subject.proved or 0) + 1:
        sys.exit(f"{verdicts.count('verified')} methods of {subject.title} were verified after a class was added")
