"""A body of Java code, and the times that tools take over it."""

from __future__ import annotations

import json
import os
import shutil
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from timing import Command, Run, median, run


@dataclass
class Subject:
    title: str
    folder: Path
    sources: list[Path]
    dist: Path
    budget: float
    """Seconds to spend on repeating each measurement."""
    proved: int | None = None
    """How many methods must verify, if none may fail."""

    @property
    def byteback(self) -> Path:
        return self.dist / "bin/byteback"

    @property
    def bblib(self) -> Path:
        return self.dist / "lib/bblib.jar"

    @property
    def statuses(self) -> tuple[int, ...]:
        return (0, 1) if self.proved is None else (0,)

    def compile(self, into: Path) -> Run:
        into.mkdir(parents=True, exist_ok=True)
        return run(["javac", "-g", "-nowarn", "-encoding", "UTF-8", "-cp", self.bblib, "-d", into, *self.sources])

    @cached_property
    def classes(self) -> Path:
        self.compile(self.folder / "classes")
        return self.folder / "classes"

    def check(self, *options: str | Path, cold: bool = True, jars: tuple[Path, ...] = ()) -> Run:
        """A cold run starts with an empty proof cache, and fills it."""
        cache, classpath = self.folder / "cache", os.pathsep.join(map(str, (self.bblib, *jars)))
        if cold:
            shutil.rmtree(cache, ignore_errors=True)
        command: Command = [self.byteback, "check", "--engine", "builtin", "--cache-dir", cache]
        return run([*command, "--classpath", classpath, *options, self.classes], statuses=self.statuses)

    def seconds(self, *options: str) -> float:
        return self.check(*options).seconds

    def require_verified(self) -> None:
        """An untimed run, which makes sure that there is work to time."""
        report = self.folder / "report.json"
        self.check("--json", report)
        verdicts = [method["verdict"] for method in json.loads(report.read_text(encoding="utf-8"))["methods"]]
        if verdicts.count("verified") < (self.proved or 1):
            sys.exit(f"only {verdicts.count('verified')} methods of {self.title} were verified")

    @cached_property
    def javac(self) -> float:
        return median(lambda: self.compile(self.folder / "recompiled").seconds, self.budget)

    @cached_property
    def cold(self) -> float:
        return median(self.seconds, self.budget)

    @cached_property
    def warm(self) -> float:
        self.check(cold=False)
        return median(lambda: self.check(cold=False).seconds, self.budget)

    def with_jars(self, jars: tuple[Path, ...]) -> float:
        """A warm run, where the jars weigh most. The untimed one before it indexes them."""
        self.check(cold=False, jars=jars)
        return median(lambda: self.check(cold=False, jars=jars).seconds, self.budget)
