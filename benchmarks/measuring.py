"""Wall time and peak memory of whole processes."""

import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryFile

LAUNCHER = [sys.executable, "-I", "-S", str(Path(__file__).with_name("launcher.py"))]
PATIENCE = 15.0  # seconds, after which a slow command gets no further runs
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
    prepare: Callable[[str], object] = lambda name: None,
) -> dict[str, Cost]:
    """The median cost of each command. They take turns, so a busy moment hurts all alike."""
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(runs + 1):
        for name, command in commands.items():
            if sum(cost.seconds for cost in costs[name]) < PATIENCE:
                prepare(name)
                costs[name].append(run(command, folder))
    return {name: _typical(each[1:] or each) for name, each in costs.items()}  # less the warm-up


def run(command: list[str], folder: Path) -> Cost:
    with TemporaryFile() as output:
        report = subprocess.check_output([*LAUNCHER, *command], cwd=folder, stderr=output)
        status, seconds, memory = map(float, report.split())
        if not 0 <= status <= FOUND_SOMETHING:
            output.seek(0)
            tail = output.read()[-2000:].decode(errors="replace")
            raise SystemExit(f"{' '.join(command)} exited with {status:.0f}:\n{tail}")
    return Cost(seconds, memory / RSS_UNITS_PER_MEBIBYTE)


def _typical(costs: list[Cost]) -> Cost:
    return Cost(median(cost.seconds for cost in costs), median(cost.mebibytes for cost in costs))
