"""Runs programs and times them."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    """The peak resident size of the largest process."""
    output: str
    processor_seconds: float
    """With those of the processes that it started."""


def run(command: Command, *, statuses: Sequence[int] = (0,)) -> Run:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.STDOUT) as process:
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        seconds = time.perf_counter() - start
        output.seek(0)
        text = output.read().decode(errors="replace")
    if process.returncode not in statuses:
        sys.exit(f"{' '.join(map(str, command))[:500]}\nexited with {process.returncode}:\n{text[-3000:]}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Run(seconds, megabytes, text, usage.ru_utime + usage.ru_stime)


def median(measure: Callable[[], float], budget: float) -> float:
    """The median of up to nine measurements: as many as start within the budget, in seconds."""
    times = [measure()]
    while len(times) < 9 and sum(times) < budget:
        times.append(measure())
    return statistics.median(times)
