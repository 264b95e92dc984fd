"""Runs `cases/*.txt`.

`[rule dialect option=value ...]` starts a section, with values in JSON. So does
`[rule dialect [...]]`, with ESLint's list of options. In each line after it, `ok`
or a count of findings precedes the source. `-> text` is what safe fixes make of the line before,
and `~> text` is what only unsafe ones do. `⏎` stands for a line break, and in TSRX `«a»` for a
component whose body is `a`.
"""

import json
from pathlib import Path

import pytest

from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose, rules_named
from rules import built_in_rules


def expanded(line, dialect):
    head = "component App(p) {" if dialect == "tsrx-draft" else "function App(p) @{"
    return line.replace("⏎", "\n").replace("«", f"export {head} ").replace("»", " }")


def setting_from(text=""):
    if text.startswith("["):
        return ["error", *json.loads(text)]
    return {key: json.loads(value) for key, value in (each.split("=") for each in text.split())}


def read_cases():
    for path in sorted(Path(__file__).with_name("cases").glob("*.txt")):
        source = None
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if line.startswith("["):
                section = line[1:-1].split(maxsplit=2)
            elif line:
                verdict, _, text = expanded(line, dialect=section[1]).partition(" ")
                source = source if verdict.endswith(">") else text
                yield pytest.param(section, source, verdict, text, id=f"{path.stem}:{number}")


@pytest.mark.parametrize(("section", "source", "verdict", "text"), list(read_cases()))
def test_case(section, source, verdict, text):
    name, dialect, *settings = section
    linter = Linter(choose(built_in_rules(), {name: setting_from(*settings)}, select=[name]))
    name = rules_named(name, built_in_rules())[0].name
    if verdict == "->":
        assert fix_source(linter, source.encode(), dialect).source.decode() == text
    elif verdict == "~>":
        assert fix_source(linter, source.encode(), dialect).source.decode() == source
        assert fix_source(linter, source.encode(), dialect, unsafe=True).source.decode() == text
    else:
        found = [finding.rule for finding in linter.lint(source.encode(), dialect)]
        assert found == ([] if verdict == "ok" else [name] * int(verdict))
