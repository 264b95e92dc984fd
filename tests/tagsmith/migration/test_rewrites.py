"""Each `cases/NAME.tsrx` migrates to `NAME.expected.tsrx`, as does each row of the manual."""

import re
from pathlib import Path

import pytest

HERE = Path(__file__).parent
SOURCES = sorted(path for path in HERE.glob("cases/*") if ".expected" not in path.suffixes)
MANUAL = (HERE.parents[2] / "docs" / "migrating.md").read_text()
ROWS = re.findall(r"^\|.*?\| `(.*)` \| `(.*)` \|$", MANUAL, re.MULTILINE)


def migrate(project, source):
    outcome = project.run("migrate", "--stdin-filepath", "a.tsrx", stdin=source.encode())
    assert (outcome.status, outcome.err) == (0, "")
    return outcome.out


def compact(code):
    return re.sub(r"[\s;]", "", code)


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.stem)
def test_case(project, path):
    expected = path.with_suffix(".expected.tsrx").read_bytes().decode()
    assert migrate(project, path.read_bytes().decode()) == expected
    assert migrate(project, expected) == expected


@pytest.mark.parametrize(("draft", "current"), ROWS)
def test_row_of_the_manual(project, draft, current):
    source = draft if "component" in draft else f"component A() {{\n{draft}\n}}"
    assert compact(current) in compact(migrate(project, source))


@pytest.mark.parametrize(
    ("opening", "middle", "closing", "mark"),
    [
        ("<a>", "", "</a>", "<a>"),
        ("if (a) {", "<b />", "}", "@if"),
        ("if (a) {", "<b /> return;", "}", "if ("),
        ("component B() {", "", "}", "function B"),
    ],
)
def test_deep_nesting(project, opening, middle, closing, mark):
    depth = 480
    source = f"component A() {{ {opening * depth}{middle}{closing * depth} <i /> }}"
    assert migrate(project, source).count(mark) == depth


def test_long_chain(project):
    chain = " else ".join(f"if (a === {number}) {{ <b /> }}" for number in range(1500))
    assert migrate(project, f"component A() {{ {chain} }}").count("@else if") == 1499
