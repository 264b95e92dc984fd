"""Runs `verdicts/*.txt`: sources at the edge of each grammar, and the first error in each.

`[dialect]` starts a section. In each line after it, `ok` or the rule that is broken precedes the
source, in which `«` and `»` mark the place of the error. `⏎` stands for a line break.
"""

from pathlib import Path

import pytest

from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules

LINTER = Linter(choose(built_in_rules(), select=["syntax"]))


def read_verdicts():
    for path in sorted(Path(__file__).with_name("verdicts").glob("*.txt")):
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            if line.startswith("["):
                dialect = line[1:-1]
            elif line:
                verdict, _, marked = line.replace("⏎", "\n").partition(" ")
                yield pytest.param(dialect, verdict, marked, id=f"{path.stem}:{number}")


@pytest.mark.parametrize(("dialect", "verdict", "marked"), list(read_verdicts()))
def test_verdict(dialect, verdict, marked):
    source = marked.replace("«", "").replace("»", "").encode()
    findings = LINTER.lint(source, dialect)
    if verdict == "ok":
        assert not findings
    else:
        first = findings[0]
        pieces = source[: first.start], source[first.start : first.end], source[first.end :]
        assert (first.rule, "{}«{}»{}".format(*map(bytes.decode, pieces))) == (verdict, marked)
