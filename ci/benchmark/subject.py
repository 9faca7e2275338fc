"""A body of Java code, and the times that tools take over it."""

from __future__ import annotations

import json
import os
import re
import shutil
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from timing import Command, Run, median, run

# As the `boogie` engine sets them. Boogie is slower with its default encoding of types and maps.
BOOGIE_2_OPTIONS = ["/noinfer", "/typeEncoding:m", "/useArrayTheory", "/timeLimit:20", "/rlimit:10000000"]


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

    def check(self, *options: str | Path, engine: str = "builtin", cold: bool = True, log: Path | None = None,
              jars: tuple[Path, ...] = ()) -> Run:
        """A cold run starts with an empty proof cache, and fills it."""
        cache, classpath = self.folder / f"cache-{engine}", os.pathsep.join(map(str, (self.bblib, *jars)))
        if cold:
            shutil.rmtree(cache, ignore_errors=True)
        command: Command = [self.byteback, "check", "--engine", engine, "--cache-dir", cache, "--classpath", classpath]
        variables = {"BYTEBACK_SMT_LOG": str(log)} if log else {}
        return run([*command, *options, self.classes], statuses=self.statuses, variables=variables)

    def seconds(self, *options: str) -> float:
        return self.check(*options).seconds

    @cached_property
    def queries(self) -> list[Path]:
        """What each Z3 worker was asked in an untimed run, which also makes sure that there is work to time."""
        report = self.folder / "report.json"
        self.check("--json", report, log=self.folder / "smt")
        verdicts = [method["verdict"] for method in json.loads(report.read_text(encoding="utf-8"))["methods"]]
        if verdicts.count("verified") < (self.proved or 1):
            sys.exit(f"only {verdicts.count('verified')} methods of {self.title} were verified")
        return sorted((self.folder / "smt").iterdir())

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

    def z3_alone(self) -> float:
        """The worker only passes its input to Z3's library, so this is the same Z3 with no verifier around it."""
        queries = self.queries
        worker: Command = [self.byteback, "z3-worker", next((self.dist / "lib").glob("libz3.*"))]

        def replay() -> float:
            start = time.perf_counter()
            with ThreadPoolExecutor(len(queries)) as pool:
                answers = "".join(pool.map(lambda log: run(worker, source=log).output, queries))
            seconds = time.perf_counter() - start
            if answers.count("unsat\n") < (self.proved or 1):
                sys.exit(f"Z3 did not repeat the proofs of {self.title}")
            return seconds

        return median(replay, self.budget)

    def boogie_alone(self) -> float:
        emit: Command = [self.byteback, "emit", "--boogie", "--classpath", self.bblib, self.classes]
        program = self.folder / "program.bpl"
        run(["sh", "-c", '"$@" > "$0"', program, *emit], statuses=self.statuses)
        done = run(["boogie", *BOOGIE_2_OPTIONS, program])
        verified = re.search(r"finished with (\d+) verified", done.output)
        if not verified or int(verified[1]) < (self.proved or 1):
            sys.exit(f"Boogie did not verify {self.title}:\n{done.output[-1000:]}")
        return done.seconds

    def boogie_engine(self, jobs: int) -> float:
        return self.check("--jobs", str(jobs), engine="boogie").seconds
