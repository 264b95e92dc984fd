"""The copy of the project in which every condition has a switch, and what is known about it."""

import ast
import os
import pickle
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import NamedTuple

from tools.lowering.project import MARKER, without_docstring
from tools.mutation import switches
from tools.mutation.conditions import Condition, find_conditions, with_switches

PACKAGES = ("fastlex", "fmt", "lint", "rules", "tagsmith")
PLAIN_IMPORT = b"from tools.mutation.switches import is_switched_off\n"
COMPILED_IMPORT = b"\nfrom fastlex.switches import is_switched_off\n"
CYTHON_IMPORT = b"\nfrom fastlex.switches cimport is_switched_off\n"
PYTEST = "-m pytest -q --tb=no --assert=plain -p no:cacheprovider -p no:faulthandler"


class TestRecord(NamedTuple):
    """What a passing test cost, and a bit for each condition that it saw decide something."""

    seconds: float
    decided: int


@dataclass
class Recording:
    """Which tests see each condition decide. `at_import` has those that decide before any test."""

    conditions: list[Condition]
    tests: dict[str, TestRecord] = field(default_factory=dict)
    at_import: int = 0

    @staticmethod
    def load(path: Path) -> "Recording":
        recording: Recording = pickle.loads(path.read_bytes())
        return recording

    def save(self, path: Path) -> None:
        path.write_bytes(pickle.dumps(self))

    def tests_for(self, number: int) -> list[str]:
        """The tests that might notice if a condition is switched off, quickest first."""
        bit = 1 << number
        names = sorted(self.tests, key=lambda name: self.tests[name].seconds)
        seeing = [name for name in names if self.tests[name].decided & bit]
        return list(dict.fromkeys(seeing + names)) if self.at_import & bit else seeing

    def undecided(self) -> set[int]:
        decided = self.at_import
        for test in self.tests.values():
            decided |= test.decided
        return {number for number in range(len(self.conditions)) if not decided >> number & 1}


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.copy = folder / "project"
        self.recording_path = folder / "recording.pickle"
        self._environment = os.environ | {
            "PYTHONPATH": str(self.copy),
            "TAGSMITH_CFLAGS": "-O0 -g0",
            "TAGSMITH_BUILD_CACHE": str(folder / "cache"),
        }

    def add_switches(self) -> None:
        """Rewrite a fresh copy. What was recorded is kept, if the conditions are the same."""
        conditions: list[Condition] = []
        paths = (path for name in PACKAGES for path in sorted((self.copy / name).rglob("*.p*")))
        for path in (path for path in paths if path.suffix in (".py", ".pyx", ".pxd")):
            source, name = path.read_bytes(), path.relative_to(self.copy).as_posix()
            if found := find_conditions(name, source, len(conditions)):
                path.write_bytes(with_import(with_switches(source, found), path.suffix))
                conditions += found
        (self.copy / "fastlex" / "switches.pxd").write_text(switches.HEADER)
        (self.copy / "fastlex" / "switches.pyi").write_text(switches.STUB)
        if not self.recording_path.exists() or self.recording().conditions != conditions:
            Recording(conditions).save(self.recording_path)

    def build(self) -> None:
        command = [sys.executable, "-m", "tools.build"]
        if subprocess.run(command, cwd=self.copy, env=self._environment).returncode:
            raise SystemExit(f"The copy in {self.copy} does not build")

    def recording(self) -> Recording:
        return Recording.load(self.recording_path)

    def run_pytest(self, plugin: str, arguments: list[str], off: int = switches.NONE) -> int:
        """Run pytest in the copy, with a plugin of this package and switches of its own."""
        with NamedTemporaryFile(buffering=0) as file:
            file.write(switches.initial_content(len(self.recording().conditions), off))
            command = [
                sys.executable,
                *PYTEST.split(),
                "-p",
                f"tools.mutation.{plugin}",
                *arguments,
            ]
            command.append(f"--recording={self.recording_path}")
            environment = self._environment | {switches.VARIABLE: file.name}
            return subprocess.run(command, cwd=self.copy, env=environment).returncode


def with_import(source: bytes, suffix: str) -> bytes:
    """The source with the import of `is_switched_off` that suits its sort of file."""
    if suffix != ".py":
        return source + CYTHON_IMPORT
    if source.startswith(MARKER.encode()):
        return source + COMPILED_IMPORT
    body = without_docstring(ast.parse(source).body)
    first = next(each for each in body if getattr(each, "module", None) != "__future__")
    line = min(each.lineno for each in [first, *getattr(first, "decorator_list", [])])
    lines = source.splitlines(keepends=True)
    return b"".join([*lines[: line - 1], PLAIN_IMPORT, *lines[line - 1 :]])
