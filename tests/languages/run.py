"""Compiles samples/paper with its twins and the language cases, and checks each verdict on both engines."""

from __future__ import annotations

import argparse
import json
import os
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

import expectations
from expectations import Bug, Method, Result

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "samples/paper"
CASES = ROOT / "tests/languages"
DIST = ROOT / "target/dist"
WORK = ROOT / "target/paper"
PROJECT = WORK / "project"

# For each module: the folder of its sources, and its folders of cases.
MODULES = {
    "java8": ("java8/src/main/java", []),
    "java17": ("java17/src/main/java", []),
    "jdk": ("jdk/src/main/java", []),
    "kotlin": ("kotlin/src/main/kotlin", ["kotlin"]),
    "scala2": ("scala2/src/main/scala", ["scala", "scala2"]),
    "scala3": ("scala2/src/main/scala", ["scala", "scala3"]),
}
CASE_PACKAGES = ["cases", "nullness"]
PACKAGES = ["paper", "seeded", *CASE_PACKAGES]
ENGINES = ["builtin", "boogie"]


def experiments(module: str) -> list[tuple[Path, Bug]]:
    folder = MODULES[module][0]
    bugs = tomllib.loads((SAMPLE / "seeded-bugs.toml").read_text(encoding="utf-8"))[folder.partition("/")[0]]
    sources = sorted((SAMPLE / folder / "paper").iterdir())
    if set(bugs) != {source.stem for source in sources}:
        raise SystemExit(f"seeded-bugs.toml must have one bug for each source in {folder}")
    return [(source, Bug(**bugs[source.stem])) for source in sources]


def cases(module: str, package: str) -> list[Path]:
    """Those of the package `nullness` are verified with that option."""
    folders = MODULES[module][1] if package == "cases" else [f"{module}-{package}"]
    return [source for folder in folders for source in sorted((CASES / folder).glob("*"))]


def maven(modules: list[str], *arguments: str) -> Result:
    command = ["mvn", "--batch-mode", "--quiet", "--projects", ",".join(modules), *arguments]
    # These JVMs end before the optimising compiler pays off.
    options = os.environ.get("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
    done = subprocess.run(
        command,
        cwd=PROJECT,
        env=os.environ | {"MAVEN_OPTS": options},
        check=False,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    return done.returncode == 0, f"mvn {' '.join(arguments)} failed:\n{done.stdout}"


def add_sources(module: str) -> None:
    """Gives a module of the copied project a source folder of its own, with the twins and the cases."""
    folder = PROJECT / module / MODULES[module][0].partition("/")[2]
    for package in PACKAGES:
        (folder / package).mkdir(parents=True, exist_ok=True)
    for source, bug in experiments(module):
        shutil.copy(source, folder / "paper")
        (folder / "seeded" / source.name).write_text(bug.seed(source), encoding="utf-8")
    for package in CASE_PACKAGES:
        for source in cases(module, package):
            shutil.copy(source, folder / package)
    pom = PROJECT / module / "pom.xml"
    pom.write_text(pom.read_text(encoding="utf-8").replace("../scala2/", ""), encoding="utf-8")


def compile_all(modules: list[str]) -> None:
    """Starts each compiler once. Only the sample's own classes are then left in the Maven project."""
    for module in modules:
        shutil.rmtree(PROJECT / module, ignore_errors=True)
        shutil.rmtree(WORK / module, ignore_errors=True)
    shutil.copytree(SAMPLE, PROJECT, dirs_exist_ok=True, ignore=shutil.ignore_patterns("target"))
    for module in modules:
        add_sources(module)
    list_jars = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
    compiled, message = maven(modules, "compile", list_jars, "-Dmdep.outputFile=target/classpath.txt")
    if not compiled:
        raise SystemExit(message)
    for module in modules:
        classes = PROJECT / module / "target/classes"
        for package in filter(lambda package: (classes / package).exists(), PACKAGES):
            shutil.copytree(classes / package, WORK / module / package / package)
            if package != "paper":
                shutil.rmtree(classes / package)


def read_report(path: Path) -> list[Method]:
    methods: list[Method] = json.loads(path.read_text(encoding="utf-8"))["methods"]
    return methods


def check(module: str, package: str, engine: str) -> list[Method]:
    libraries = (PROJECT / module / "target/classpath.txt").read_text(encoding="utf-8").split(os.pathsep)
    classpath = [str(DIST / "lib/bblib.jar"), *(jar for jar in libraries if not Path(jar).name.startswith("bblib"))]
    report = WORK / module / f"{package}-{engine}.json"
    report.unlink(missing_ok=True)
    command = [
        str(DIST / "bin/byteback"),
        "check",
        "--no-cache",
        f"--nullness={str(package == 'nullness').lower()}",
        "--engine",
        engine,
        "--json",
        str(report),
        "--classpath",
        os.pathsep.join(classpath),
        str(WORK / module / package),
    ]
    done = subprocess.run(command, cwd=PROJECT / module, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1) or not report.exists():
        raise SystemExit(f"{' '.join(command)} exited with {done.returncode}:\n{done.stderr}")
    methods = read_report(report)
    if done.returncode != any(method["verdict"] not in expectations.PASSING for method in methods):
        raise SystemExit(f"exit status {done.returncode} contradicts {report}")
    return methods


def verdicts(module: str, package: str, engine: str) -> Iterator[Result]:
    if package in CASE_PACKAGES and not cases(module, package):
        return
    report = check(module, package, engine)
    if package in CASE_PACKAGES:
        judged = [(source, expectations.case(source, report)) for source in cases(module, package)]
    else:
        judge = expectations.experiment if package == "paper" else expectations.twin
        judged = [(source, judge(source, bug, report)) for source, bug in experiments(module)]
    for source, results in judged:
        yield from ((met, f"{module}/{package}/{source.name} ({engine}): {miss}") for met, miss in results)


def through_plugin(modules: list[str]) -> Iterator[Result]:
    shutil.rmtree(WORK / "cache", ignore_errors=True)
    settings = {"engine": "builtin", "binary": DIST / "bin/byteback", "cacheDir": WORK / "cache"}
    properties = [f"-Dbyteback.{name}={value}" for name, value in settings.items()]
    passed, message = maven(modules, "byteback:erase", "byteback:check-no-fork", *properties)
    yield passed, message
    for module in modules if passed else []:
        report = read_report(PROJECT / module / "target/byteback/report.json")
        for source, bug in experiments(module):
            for met, miss in expectations.experiment(source, bug, report):
                yield met, f"{module}/paper/{source.name} (Maven): {miss}"


def results(options: argparse.Namespace) -> Iterator[Result]:
    modules = options.module or list(MODULES)
    if not options.no_build:
        compile_all(modules)
    for engine in options.engine or ENGINES:
        for module in modules:
            for package in options.package or PACKAGES:
                yield from verdicts(module, package, engine)
    if not options.no_build and not options.no_plugin:
        yield from through_plugin(modules)


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/paper", description=__doc__)
    parser.add_argument("--module", action="append", choices=MODULES, help="default: all")
    parser.add_argument("--package", action="append", choices=PACKAGES, help="default: all")
    parser.add_argument("--engine", action="append", choices=ENGINES, help="default: both")
    parser.add_argument("--no-build", action="store_true", help="reuse the last run's classes, and do not run Maven")
    parser.add_argument("--no-plugin", action="store_true", help="do not verify through the installed Maven plugin")
    options = parser.parse_args()
    if not (DIST / "bin/byteback").exists():
        raise SystemExit("Run ci/dist first.")
    passed = failed = 0
    for met, miss in results(options):
        passed, failed = passed + met, failed + (not met)
        if not met:
            print(miss, flush=True)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
