"""Breaks rules of the encoding in turn, in a copy of the sources, and checks that the oracle catches each."""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

WORK = Path("target/teeth")
MOST_PROGRAMS = 1000
# In the place of a scene, for what `ci/oracle measures` shows.
MEASURES = "measures"


@dataclass(frozen=True)
class Breakage:
    name: str
    file: str
    right: str
    wrong: str
    # The whole programs that show it, if generated contracts do not.
    scenes: str | None = None


BREAKAGES = [
    Breakage(
        "addition-never-wraps",
        "encode/src/integers.rs",
        "self.wrapped_once(&add(left, right), &ty)",
        "add(left, right)",
    ),
    Breakage(
        "division-rounds-down",
        "encode/src/integers.rs",
        "&negated(&euclidean(&negated(left), right))",
        "&euclidean(left, right)",
    ),
    Breakage(
        "casts-never-narrow",
        "encode/src/integers.rs",
        "(Op::Convert(ty), [value]) => self.wrapped(value, ty)",
        "(Op::Convert(_), [value]) => value.clone()",
    ),
    Breakage(
        "shift-distance-unmasked",
        "encode/src/bits.rs",
        "&literal(i64::from(bits) - 1, 32)",
        "&literal(-1, 32)",
    ),
    Breakage("floats-equal-by-bits", "encode/src/expressions.rs", '"fp.eq"', '"="'),
    Breakage(
        "handlers-in-reverse",
        "obligations/execution/src/exceptions.rs",
        "in &walk.activation.body.blocks[walk.block].handlers",
        "in walk.activation.body.blocks[walk.block].handlers.iter().rev()",
    ),
    Breakage(
        "indices-always-in-bounds",
        "obligations/execution/src/exceptions.rs",
        "if !walk.activation.implicit.contains(&check)",
        "if check == Check::Bounds",
    ),
    Breakage(
        "loops-keep-their-variables",
        "obligations/execution/src/loops.rs",
        "for var in &this.assigned",
        "for var in this.assigned.iter().take(0)",
    ),
    Breakage(
        "calls-and-loops-write-nothing",
        "obligations/state/src/writes.rs",
        "places.iter().for_each(|place| self.havoc(place));",
        "",
    ),
    Breakage(
        "any-object-counts-as-new",
        "obligations/duties/src/frames.rs",
        "logic.state.newest(invocation.entry).less(object)",
        "object.non_null()",
    ),
    Breakage(
        "callees-keep-only-old-objects",
        "obligations/execution/src/calls.rs",
        "self.take_effect(walk, plan, invocation)?;",
        "self.take_effect(walk, plan, invocation)?; self.logic.state.mark_allocation();",
    ),
    Breakage(
        "objects-never-get-out",
        "analysis/src/established/run/mod.rs",
        "if self.carries(value) {",
        "if false {",
        "fields",
    ),
    Breakage(
        "callees-see-finished-objects",
        "analysis/src/established/run/calls.rs",
        "self.show(&path, Some(method.clone()));",
        "",
        "fields",
    ),
    Breakage(
        "tables-never-get-out",
        "analysis/src/established/tables.rs",
        "!table.is_only_read_by(reader, Depths::default(), MAX_CALLS)",
        "false",
        "tables",
    ),
    Breakage(
        "guesses-survive-every-round",
        "obligations/execution/src/loops.rs",
        "self.check_guesses(&cut.guesses, variables)?;",
        "",
        "unstated",
    ),
    Breakage(
        "guesses-are-sifted-once",
        "driver/src/sieve.rs",
        "{ self.passed + 1 } else { 0 }",
        "{ self.passed + 1 } else { self.passed + 1 }",
        "unstated",
    ),
    Breakage(
        "recursions-are-never-run",
        "obligations/execution/src/recursions.rs",
        "self.assume_guesses(&summary.before, &as_parameters(&args))?;",
        "self.logic.state.assume(Expr::bool(false));",
        "helpers",
    ),
    Breakage(
        "the-first-caller-speaks-for-all",
        "analysis/src/callers.rs",
        "Vec::from_iter(roots)",
        "Vec::from_iter(roots.pop_first())",
        "callers",
    ),
    Breakage(
        "callees-never-pollute",
        "analysis/src/generics/doubts.rs",
        "!self.spoiling.is_empty() && self.spoiling.contains(slot)",
        "false",
        "generics",
    ),
    Breakage(
        "type-arguments-are-covariant",
        "analysis/src/generics/flow.rs",
        "self.flow(wanted.sink, given.sink);",
        "",
        "generics",
    ),
    Breakage(
        "measures-may-be-negative",
        "obligations/execution/src/measures.rs",
        "Expr::integer(0, earlier.sort).at_most(&earlier).and(&later.less(&earlier))",
        "later.less(&earlier)",
        MEASURES,
    ),
    Breakage(
        "numbers-may-turn-back",
        "obligations/execution/src/measures.rs",
        "&counts.implies(&is_steady)",
        "&counts.implies(&is_steady).or(&Expr::bool(true))",
        MEASURES,
    ),
    Breakage(
        "lemmas-may-loop",
        "analysis/src/ending/lemmas.rs",
        "unmeasured_line(&body, true)",
        "unmeasured_line(&body, true).filter(|_| false)",
        MEASURES,
    ),
]


def oracle(breakage: Breakage, dist: Path, *options: str) -> subprocess.CompletedProcess[str]:
    kind = ["programs", "--scenes", breakage.scenes, "--percent", "0"] if breakage.scenes else ["contracts"]
    if breakage.scenes == MEASURES:
        kind = [MEASURES]
    command = ["ci/oracle", *kind, "--dist", str(dist), "--shrink", "0", *options]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def build(breakage: Breakage) -> None:
    """Makes the copy's distribution with this one fault in it."""
    file = WORK / "native" / breakage.file
    source = file.read_text(encoding="utf-8")
    if source.count(breakage.right) != 1:
        sys.exit(f"{breakage.name}: native/{breakage.file} must hold `{breakage.right}` exactly once")
    file.write_text(source.replace(breakage.right, breakage.wrong), encoding="utf-8")
    try:
        command = ["cargo", "build", "--package", "byteback", "--target-dir", "target"]
        built = subprocess.run(command, cwd=WORK, capture_output=True, text=True, check=False)
    finally:
        file.write_text(source, encoding="utf-8")
    if built.returncode:
        sys.exit(f"{breakage.name} does not compile:\n{built.stderr}")
    shutil.copy(WORK / "target/debug/byteback", WORK / "dist/bin")


def is_caught(breakage: Breakage) -> bool:
    build(breakage)
    run = oracle(breakage, WORK / "dist", "--programs", str(MOST_PROGRAMS), "--batch", "25", "--most-failures", "1")
    failures: list[tuple[str, str]] = re.findall(r"^FAILED (.*): seed (\d+)", run.stdout, re.MULTILINE)
    if not failures:
        print(f"{breakage.name}: not caught\n{run.stdout}{run.stderr}", flush=True)
        return False
    heading, seed = min(failures, key=lambda failure: "UNSOUND" not in failure[0])
    if oracle(breakage, Path("target/dist"), "--seed", seed, "--programs", "1").returncode:
        print(f"{breakage.name}: program {seed} fails without the breakage too", flush=True)
        return False
    print(f"{breakage.name}: caught by program {seed}: {heading}", flush=True)
    return True


def main(names: list[str]) -> int:
    known = {breakage.name: breakage for breakage in BREAKAGES}
    if not known.keys() >= set(names):
        sys.exit(f"the rules are: {' '.join(known)}")
    # Plain copies get new times, so Cargo never takes a broken crate of an earlier run as current.
    shutil.rmtree(WORK / "native", ignore_errors=True)
    for folder in ("native", "docs"):
        shutil.copytree(folder, WORK / folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
    shutil.copytree("target/dist", WORK / "dist", dirs_exist_ok=True)
    for file in ("Cargo.toml", "Cargo.lock"):
        shutil.copy(file, WORK)
    results = [is_caught(known[name]) for name in names or known]
    print(f"{sum(results)} passed, {len(results) - sum(results)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
