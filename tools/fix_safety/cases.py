"""The linter's cases, in `tests/rules/cases/*.txt`.

`[rule dialect option=value ...]` starts a section, with values in JSON. So does
`[rule dialect [...]]`, with ESLint's list of options. In each line after it, `ok`
or a count of findings precedes the source. `-> text` is what safe fixes make of the line before,
and `~> text` is what only unsafe ones do. `⏎` stands for a line break, and in TSRX `«a»` for a
component whose body is `a`.
"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parents[2] / "tests" / "rules" / "cases"


class Case(NamedTuple):
    """One line. `verdict` is its first word, and `text` the rest."""

    name: str
    rule: str
    setting: object
    dialect: str
    source: str
    verdict: str
    text: str


def all_cases() -> Iterator[Case]:
    for path in sorted(FOLDER.glob("*.txt")):
        source = ""
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if line.startswith("["):
                rule, dialect, *options = line[1:-1].split(maxsplit=2)
                setting = _setting_from(*options)
            elif line:
                verdict, _, text = _expanded(line, dialect).partition(" ")
                source = source if verdict.endswith(">") else text
                yield Case(f"{path.stem}:{number}", rule, setting, dialect, source, verdict, text)


def _expanded(line: str, dialect: str) -> str:
    head = "component App(p) {" if dialect == "tsrx-draft" else "function App(p) @{"
    return line.replace("⏎", "\n").replace("«", f"export {head} ").replace("»", " }")


def _setting_from(text: str = "") -> object:
    if text.startswith("["):
        return ["error", *json.loads(text)]
    return {key: json.loads(value) for key, value in (each.split("=") for each in text.split())}
