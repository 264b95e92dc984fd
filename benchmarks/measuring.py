"""Wall time and peak memory of whole processes."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryFile

PATIENCE = 8.0  # seconds, after which a slow command gets no further runs
RSS_UNITS_PER_MEBIBYTE = 1 << (20 if sys.platform == "darwin" else 10)
FOUND_SOMETHING = 1  # the exit code for unformatted files and for lint errors


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float  # of the largest process


def compare(
    commands: dict[str, list[str]],
    folder: Path,
    runs: int,
    prepare: Callable[[], object] = lambda: None,
) -> dict[str, Cost]:
    """The median cost of each command. They take turns, so a busy moment hurts all alike."""
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(runs + 1):
        for name, command in commands.items():
            if sum(cost.seconds for cost in costs[name]) < PATIENCE:
                prepare()
                costs[name].append(run(command, folder))
    return {name: _typical(each[1:] or each) for name, each in costs.items()}  # less the warm-up


def run(command: list[str], folder: Path) -> Cost:
    with TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if not 0 <= process.returncode <= FOUND_SOMETHING:
            output.seek(0)
            tail = output.read()[-2000:].decode(errors="replace")
            raise SystemExit(f"{' '.join(command)} exited with {process.returncode}:\n{tail}")
    return Cost(seconds, usage.ru_maxrss / RSS_UNITS_PER_MEBIBYTE)


def _typical(costs: list[Cost]) -> Cost:
    return Cost(median(cost.seconds for cost in costs), median(cost.mebibytes for cost in costs))
