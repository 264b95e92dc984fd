"""A scratch project to run the command line in."""

import io
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from tagsmith.cli import main


@dataclass
class Outcome:
    status: int
    raw: bytes
    err: str

    @property
    def out(self):
        return self.raw.decode()


class Project:
    def __init__(self, root, capture, monkeypatch):
        self.root = root
        self._capture = capture
        self._monkeypatch = monkeypatch

    def write(self, files):
        for name, content in files.items():
            path = self.root / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())

    def read(self, name):
        return (self.root / name).read_bytes().decode()

    def names(self):
        return sorted(path.name for path in self.root.iterdir())

    def run(self, *arguments, stdin=b""):
        self._monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main(list(arguments))
        except SystemExit as stop:
            status = stop.code
        out, err = self._capture.readouterr()
        return Outcome(status, out, err.decode())

    def start(self, *arguments, **options):
        """Run in a process of its own, for what concerns signals, limits and pipes."""
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        return subprocess.Popen([sys.executable, *arguments], **streams | options)

    def settings(self, path, *flags):
        """What `--show-settings` prints, less the defaults."""
        outcome = self.run("fmt", "--show-settings", "--stdin-filepath", path, *flags)
        assert (outcome.status, outcome.err) == (0, "")
        rows = [line.split("  # ") for line in outcome.out.splitlines()[1:]]
        return {row.strip(): why for row, why in rows if why not in ("default", "file name")}

    def found(self, *paths):
        """The files that a run would take up."""
        outcome = self.run("fmt", "--show-settings", *paths)
        assert outcome.status == 0, outcome.err
        return sorted(line for line in outcome.out.splitlines() if not line.startswith(" "))


@pytest.fixture
def project(tmp_path, capsysbinary, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]))
    monkeypatch.chdir(tmp_path)
    return Project(tmp_path, capsysbinary, monkeypatch)
