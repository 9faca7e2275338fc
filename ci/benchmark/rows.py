"""The rows of the benchmark's table."""

from __future__ import annotations

from dataclasses import dataclass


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
