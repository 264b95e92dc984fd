"""Tables of short sources, each with all that is expected of it.

`[heading]` starts a section, and `< source` an entry, which the lines up to the next one describe.
`⏎` stands for a line break, and `␣` for a space at the end of a line.

In the formatter's tables, `tests/fmt/snippets/*.txt`, a heading is a dialect and maybe a style in
JSON. An entry is described by `> output`, or by `! offset «place» message` if it is refused.
Prettier prints the same in the languages that it reads, except for `unlike_prettier.txt`, where it
would change a meaning, move a directive or rewrite another tool's syntax.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fastlex.languages import DIALECTS
from fmt.options import Value
from tools.agreement.cases import FOLDER, Case


class Entry(NamedTuple):
    name: str
    heading: str
    source: bytes
    description: list[str]


def entries_in(folder: Path) -> Iterator[Entry]:
    for path in sorted(folder.glob("*.txt")):
        entries: list[Entry] = []
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            if line.startswith("["):
                heading = line[1:-1]
            elif line.startswith("<"):
                entries.append(Entry(f"{path.stem}:{number}", heading, from_line(line[2:]), []))
            elif line:
                entries[-1].description.append(line)
        yield from entries


def from_line(line: str) -> bytes:
    return line.replace("⏎", "\n").replace("␣", " ").encode()


def as_line(text: bytes) -> str:
    return re.sub(" $", "␣", text.decode().replace("\n", "⏎"))


def problem_line(source: bytes, start: int, end: int, message: str) -> str:
    place = source[start:end].decode(errors="replace")
    return as_line(f"! {start} «{place}» {message}".encode())


class Snippet(Case):
    """An entry of the formatter's tables: a source, its style, and what becomes of it."""

    def __init__(self, entry: Entry) -> None:
        (self.result,) = entry.description
        self.name, self.source = entry.name, entry.source
        self.dialect, _, style = entry.heading.partition(" ")
        self.options: dict[str, Value] = json.loads(style or "{}")
        self.path = Path(f"snippet.{self.dialect}")
        self.is_refused = self.result.startswith("!")
        self.expected = from_line(self.result[2:])


def all_snippets() -> list[Snippet]:
    return list(map(Snippet, entries_in(FOLDER / "snippets")))


def snippets_like_prettier() -> list[Snippet]:
    """The snippets whose output must be Prettier's, which takes any other markup for plain HTML."""
    return [
        each
        for each in all_snippets()
        if not each.is_refused
        and not each.name.startswith("unlike_prettier:")
        and not DIALECTS[each.dialect].html_extensions
    ]
