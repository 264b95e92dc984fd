"""Runs `transcripts/*.txt`: small projects, the commands run in them, and all that these print.

`# title` starts a project, `path: text` writes a file, and `$ arguments` runs tagsmith, maybe with
`<<< text` as its input. The indented lines below are what it prints, less the empty ones, and its
status unless that is 0. `⏎` stands for a line break. Two commands are the test's own: `$ cat PATH`
prints a file, less the comments of TOML, and `$ style PATH` the settings that are not defaults.
"""

import shlex
from pathlib import Path

import pytest

INDENT = "    "


def read_transcripts():
    for path in sorted(Path(__file__).with_name("transcripts").glob("*.txt")):
        for transcript in f"\n{path.read_text(encoding='utf-8')}".split("\n# ")[1:]:
            title, *lines = filter(None, transcript.split("\n"))
            yield pytest.param(lines, id=f"{path.stem}: {title}")


def printed_by(project, command):
    command, _, piped = command.partition(" <<< ")
    name, *arguments = shlex.split(command)
    if name == "cat":
        return [line for line in project.read(*arguments).split("\n") if not line.startswith("# ")]
    is_style = name == "style"
    start = ("fmt", "--show-settings", "--stdin-filepath") if is_style else (name,)
    outcome = project.run(*start, *arguments, stdin=piped.replace("⏎", "\n").encode())
    lines = (outcome.out + outcome.err).replace(str(project.root), "ROOT").split("\n")
    if "--show-settings" in start or "--show-settings" in arguments:
        rows = (" ".join(line.split()) for line in lines[is_style and not outcome.status :])
        lines = [row for row in rows if not row.endswith(("# default", "# file name"))]
    return [*lines, f"(status {outcome.status})" if outcome.status else ""]


def replay(project, lines):
    """Yield the transcript again, with what the commands print now."""
    for line in lines:
        if line.startswith("$ "):
            yield line
            yield from (INDENT + each.rstrip() for each in printed_by(project, line[2:]) if each)
        elif not line.startswith(INDENT):
            yield line
            path, _, text = line.partition(":")
            project.write({path: text.removeprefix(" ").replace("⏎", "\n")})


@pytest.mark.parametrize("lines", list(read_transcripts()))
def test_transcript(project, lines):
    assert list(replay(project, lines)) == lines
