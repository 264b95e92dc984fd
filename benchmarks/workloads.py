"""What every comparison needs: the tools' commands, and scratch copies of the corpora."""

import os
import shutil
import subprocess
import sysconfig
from collections.abc import Iterable
from pathlib import Path

from benchmarks.fetching import files_in, peers
from benchmarks.measuring import FOUND_SOMETHING

TAGSMITH = [str(Path(sysconfig.get_path("scripts"), "tagsmith"))]
BIOME_FORMAT = ["format", "--indent-style=space", "--max-diagnostics=0"]
CHECKING = {
    "tagsmith": ["fmt", "--check"],
    "oxfmt": ["--check"],
    "Biome": BIOME_FORMAT,
    "Prettier": ["--check"],
}
WRITING = {
    "tagsmith": ["fmt"],
    "oxfmt": [],
    "Biome": [*BIOME_FORMAT, "--write"],
    "Prettier": ["--write"],
}
LINTING = {"tagsmith": ["lint"], "oxlint": [], "Biome": ["lint"]}

Commands = dict[str, list[str]]


def commands_for(arguments: Commands, *paths: str, only: Iterable[str] = ()) -> Commands:
    """The command of tagsmith, and then those of all the peers, or of `only` some."""
    programs = {"tagsmith": TAGSMITH, **peers()}
    names = ["tagsmith", *only] if only else arguments
    return {name: [*programs[name], *arguments[name], *paths] for name in names}


def copy(source: Path, target: Path) -> None:
    shutil.copytree(source, target, dirs_exist_ok=True)


def link(source: Path, target: Path) -> None:
    """Copy a folder as hard links, which take no space, for a run that only reads."""
    shutil.copytree(source, target, copy_function=os.link)


def drop_refused(folder: Path, commands: Commands) -> None:
    """Leave the files that every tool can read, so that all do the same work."""
    for command in commands.values():
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        errors = [line for line in done.stderr.splitlines() if not line.startswith("[warn]")]
        for path in files_in(folder) if done.returncode > FOUND_SOMETHING else ():
            name = str(path.relative_to(folder))
            if any(name in line for line in errors):
                path.unlink()


def size_of(folder: Path) -> str:
    files = [path for path in files_in(folder) if not path.name.startswith(".")]
    megabytes = sum(path.stat().st_size for path in files) / 1e6
    return f"{len(files):,} file{'s' * (len(files) != 1)}, {megabytes:.1f} MB"
