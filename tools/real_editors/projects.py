"""A scratch project with an untidy file of each language, and the bytes that each should get."""

import os
import shlex
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from fastlex.languages import DIALECTS, Dialect

ROOT = Path(__file__).parents[2]
PATIENCE = 60  # seconds
POLLING_PAUSE = 0.1
LAUNCHER = '#!/bin/sh\nPYTHONPATH={root} exec {python} -P -m tagsmith "$@"\n'
SETTINGS = {
    "tagsmith.toml": b'rules.prefer-const = "error"\n',
    ".editorconfig": b"root = true\n[to-crlf.*]\nend_of_line = crlf\n",
}
SPECIAL_FILES = {
    "crlf.ts": b"f( 1 )\r\n\r\n\r\ng( '\xf0\x9f\x98\x80' )\r\n",
    "only-crlf.css": b"a {\r\n  top: 0;\r\n}\r\n",
    "to-crlf.js": b"f( 1 )\ng( 2 )\n",
    "crlf.page": b"<apex:page>\r\n<script>\r\nf( 1 );g( 2 )\r\n</script>\r\n</apex:page>\r\n",
    "fixable.js": b"let a = f( 1 )\nexport { a }\n",
    "no-final-newline.js": b"f( 1 )",
}


class Project:
    """A scratch project, with tagsmith in its `.venv`. `home` is for an editor's own files."""

    def __init__(self, scratch: Path, fixes_on_save: bool) -> None:
        self.home = scratch
        self.folder = scratch / "above" / "project"
        self.program = self.folder / ".venv" / "bin" / "tagsmith"
        self.program.parent.mkdir(parents=True)
        words = {"root": shlex.quote(str(ROOT)), "python": shlex.quote(sys.executable)}
        self.program.write_text(LAUNCHER.format(**words))
        self.program.chmod(0o755)

        rows = [row for row in DIALECTS.values() if row.editor_ids and row.extensions]
        untidy = {f"untidy.{row.extensions[0]}": _sample_of(row) for row in rows} | SPECIAL_FILES
        self._write(SETTINGS | untidy)
        if fixes_on_save:
            self.run("lint", "--fix", *untidy)
        if self.run("fmt", *untidy):
            raise SystemExit("The command line cannot format the samples")
        self.expected = {name: (self.folder / name).read_bytes() for name in untidy}
        if tidy := [name for name in untidy if untidy[name] == self.expected[name]]:
            raise SystemExit(f"These samples are tidy already: {', '.join(tidy)}")
        self._write(untidy)

    def run(self, *arguments: str) -> int:
        command = [str(self.program), *arguments]
        return subprocess.run(command, cwd=self.folder, capture_output=True).returncode

    def is_tidy(self, name: str) -> bool:
        path = self.folder / name  # an editor may move it away while it saves
        return path.exists() and path.read_bytes() == self.expected[name]

    def environment(self) -> dict[str, str]:
        """The variables that keep an editor from the user's own configuration."""
        kept = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
        return kept | {"HOME": str(self.home)}

    def _write(self, files: dict[str, bytes]) -> None:
        for name, content in files.items():
            (self.folder / name).write_bytes(content)


def wait_until(condition: Callable[[], object]) -> bool:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(POLLING_PAUSE)
    return True


def _sample_of(row: Dialect) -> bytes:
    """The shortest layout case of a language that formatting changes."""
    extension = DIALECTS[row.variant_of or row.name].extensions[0]
    pairs = [
        (expected.with_name(expected.name.replace(".expected", "")), expected)
        for expected in ROOT.glob(f"tests/fmt/**/*.expected.{extension}")
    ]
    sources = [each.read_bytes() for each, tidy in pairs if each.read_bytes() != tidy.read_bytes()]
    usable = [source for source in sources if b"options:" not in source]
    if not usable:
        raise SystemExit(f"There is no untidy .{extension} case without options under tests/fmt")
    return min(usable, key=lambda source: (len(source), source))
