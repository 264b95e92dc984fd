"""Draws a sample of conditions, and finds those that no test misses when they are switched off."""

import json
from pathlib import Path
from random import Random
from tempfile import NamedTemporaryFile
from typing import NamedTuple

from tools.mutation.conditions import Condition
from tools.mutation.switches import NONE
from tools.mutation.workspace import Workspace


class Survivor(NamedTuple):
    """A condition that was not missed by the tests that were `run`, of those that might have."""

    condition: Condition
    run: int
    candidates: int

    def __str__(self) -> str:
        if not self.candidates:
            return f"{self.condition} (it decides nothing in any test)"
        return f"{self.condition} (passed {self.run} of {self.candidates} tests)"


def conditions_under(conditions: list[Condition], paths: list[str]) -> list[int]:
    prefixes = tuple(paths or [""])
    return [number for number, each in enumerate(conditions) if each.path.startswith(prefixes)]


def draw_sample(numbers: list[int], size: int, seed: int) -> list[int]:
    return sorted(Random(seed).sample(numbers, min(size, len(numbers))))


def find_survivors(workspace: Workspace, numbers: list[int], seconds: float) -> list[Survivor]:
    """Switch off each condition in turn, and give it up to `seconds` of tests."""
    recording, survivors = workspace.recording(), []
    unnoticed = _unnoticed(workspace, numbers, seconds)
    for number, run in unnoticed.items():
        # A fork inherits what its parent worked out at import, so this needs a process of its own.
        if recording.at_import >> number & 1 and not _unnoticed(
            workspace, [number], seconds, number
        ):
            continue
        survivors.append(
            Survivor(recording.conditions[number], run, len(recording.tests_for(number)))
        )
    return survivors


def _unnoticed(
    workspace: Workspace, numbers: list[int], seconds: float, off_at_import: int = NONE
) -> dict[int, int]:
    """The conditions that no test missed, each with the count of the tests that were run."""
    with NamedTemporaryFile() as file:
        options = [f"--conditions={numbers}", f"--seconds={seconds}", f"--verdicts={file.name}"]
        workspace.run_pytest("trials", [*options, "-qq"], off_at_import)
        verdicts = [json.loads(line) for line in Path(file.name).read_text().splitlines()]
    if len(verdicts) < len(numbers) and off_at_import == NONE:
        raise SystemExit("pytest stopped before it had tried every condition")
    return {number: run for number, noticed_by, run in verdicts if not noticed_by}
