"""What a JSON report must say of an experiment, a seeded bug or a language case."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Method = dict[str, Any]
# Whether an expectation is met, and how to describe a miss.
Result = tuple[bool, str]

PASSING = {"verified", "trusted", "trivial"}
BY_PREFIX = {"ok": "verified", "bad": "failed", "ill": "invalid"}


@dataclass(frozen=True)
class Bug:
    """An entry of seeded-bugs.toml."""

    right: str
    wrong: str
    kind: str
    at: str = ""
    nth: int = 0
    method: str = ""

    def seed(self, source: Path) -> str:
        text = source.read_text(encoding="utf-8")
        if text.count(self.right) != 1:
            raise SystemExit(f"{source} must hold `{self.right}` exactly once")
        return text.replace(self.right, self.wrong).replace("package paper", "package seeded", 1)

    def line(self, source: Path) -> int:
        lines = [number for number, line in enumerate(self.seed(source).splitlines(), 1) if self.at in line]
        if len(lines) < max(self.nth, 1) or (len(lines) > 1 and not self.nth):
            raise SystemExit(f"the twin of {source} holds `{self.at}` on {len(lines)} lines: correct `at` or `nth`")
        return lines[max(self.nth, 1) - 1]


def describe(method: Method) -> str:
    findings = "".join(f"\n    {f['kind']} at line {f['line']}: {f['message']}" for f in method["findings"])
    return f"{method['class']}.{method['name']} is {method['verdict']}{findings}"


def in_file(source: Path, report: list[Method]) -> list[Method]:
    return [method for method in report if Path(method["file"]).name == source.name]


def about(source: Path, bug: Bug, report: list[Method]) -> list[Method]:
    """The methods of an experiment: its own, or those of the class that it attaches contracts to."""
    target = bug.method.rpartition(".")[0]
    return in_file(source, report) + [method for method in report if method["class"] == target]


def experiment(source: Path, bug: Bug, report: list[Method]) -> Iterator[Result]:
    methods = about(source, bug, report)
    complaints = [describe(method) for method in methods if method["verdict"] not in PASSING]
    proved = any(method["verdict"] == "verified" for method in methods)
    yield proved and not complaints, "\n  ".join(complaints) or "nothing was verified"


def twin(source: Path, bug: Bug, report: list[Method]) -> Iterator[Result]:
    methods = about(source, bug, report)
    place = bug.method or bug.line(source)
    met = any(
        finding["kind"] == bug.kind and place in (finding["line"], f"{method['class']}.{method['name']}")
        for method in methods
        if method["verdict"] == "failed"
        for finding in method["findings"]
    )
    others = "".join(f"\n  {describe(method)}" for method in methods if method["verdict"] not in PASSING)
    yield met, f"no {bug.kind} finding at {place}{others}"


def source_name(method: Method) -> str:
    """A method's name without what the compilers add to those of properties and internal functions."""
    name: str = re.sub(r"^get(Ok|Bad)", lambda found: found[1].lower(), method["name"])
    return name.replace("$u0020", " ").removesuffix("$paper_kotlin")


def case(source: Path, report: list[Method]) -> Iterator[Result]:
    text = source.read_text(encoding="utf-8")
    stated = {label: verdicts.split() for label, verdicts in re.findall(r"// verdict: (\S+) (.*)", text)}
    lines = enumerate(text.splitlines(), 1)
    mark = re.compile(r"// (finding|confirmed|unconfirmed): (\S+)")
    marks = {(found[2], number): found[1] for number, line in lines if (found := mark.search(line))}
    declared = re.findall(r"\b(?:fun|def|val) (?:\w+\.)?(?:((?:ok|bad|ill)[A-Z]\w*)|`((?:ok|bad|ill) [^`]*)`)", text)
    missing = set(stated) | {plain or quoted for plain, quoted in declared}
    reported = set()
    for method in in_file(source, report):
        name = source_name(method)
        label = method["class"].rpartition(".")[2] + "." + name
        missing -= {name, label}
        findings = {(f["kind"], f["line"]) for f in method["findings"] if Path(f["file"]).name == source.name}
        reported |= findings
        for finding in method["findings"]:
            marked = marks.get((finding["kind"], finding["line"]), "finding")
            if marked != "finding":
                yield finding["confirmed"] == (marked == "confirmed"), f"expected {marked}: {describe(method)}"
        prefix = re.fullmatch(r"(ok|bad|ill)[A-Z ][^$]*", name)
        if label in stated:
            yield method["verdict"] in stated[label], f"expected {' or '.join(stated[label])}: {describe(method)}"
        elif prefix:
            wanted = BY_PREFIX[prefix[1]]
            is_as_marked = findings <= marks.keys()
            yield method["verdict"] == wanted and is_as_marked, f"expected {wanted} as marked: {describe(method)}"
        elif method["verdict"] not in PASSING:
            yield False, f"expected no complaint: {describe(method)}"
    yield from ((False, f"{name} is not in the report") for name in sorted(missing))
    yield from (((kind, line) in reported, f"no {kind} finding at line {line}") for kind, line in sorted(marks))
