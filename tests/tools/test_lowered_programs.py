"""Compiled Python gives the interpreter's answers: `program.txt` is run both ways."""

import re
from itertools import product
from pathlib import Path

import pytest

from fastlex.tree import Tree
from fmt.layout.doc import Workspace

PROGRAM = (Path(__file__).parent / "program.txt").read_text(encoding="utf-8")
CASES = re.findall(r"^def (case_\w+)", PROGRAM, re.M)
ENTRY_POINT = """

@entry_point
def run_{0}(c: Counter, a: int, b: int) -> int:
    return {0}(c, a, b)
"""
SOURCE = PROGRAM + "".join(map(ENTRY_POINT.format, CASES))
NUMBERS = (-7, -2, -1, 0, 1, 2, 3, 8)


class AbsentNode:
    """What `fastlex/node.pyi` says of one."""

    def __bool__(self):
        return False

    def __getattr__(self, name):
        return 0 if name in ("start", "end") else self

    def __setattr__(self, name, value):
        pass


class PlainTree:
    def new_node(self, kind, start, end):
        return type("Node", (), {"kind": kind, "start": start, "end": end})()


def flat_width(doc):
    return len(doc) if isinstance(doc, str) else sum(map(flat_width, doc))


def join(separator, parts):
    return [piece for part in parts for piece in (separator, part)][1:]


@pytest.fixture(scope="module")
def interpreted():
    names = {"NO_NODE": AbsentNode(), "flat_width": flat_width, "join": join}
    names |= dict.fromkeys(("Doc", "Node"), object)
    exec(re.sub(r"^from (fastlex.node|fmt.layout.doc) .*", "", SOURCE, flags=re.M), names)
    return names


@pytest.fixture(scope="module")
def compiled(load_probe):
    return load_probe({"program.py": SOURCE})


@pytest.mark.parametrize("case", CASES)
def test_both_give_the_same_number(case, compiled, interpreted):
    for a, b in product(NUMBERS, repeat=2):
        expected = interpreted[case](interpreted["Counter"](PlainTree()), a, b)
        with Workspace():
            counter = compiled.Counter(Tree(b"", "js", "js"))
            assert (a, b, getattr(compiled, f"run_{case}")(counter, a, b)) == (a, b, expected)


def test_an_entry_point_keeps_python_arithmetic_and_indexes(compiled, interpreted):
    assert compiled.python_side([1, -7]) == interpreted["python_side"]([1, -7]) == (-4, -1, 0.5)
    with pytest.raises(IndexError):
        compiled.python_side([])


def test_trace_names_the_line_and_shows_each_value(compiled, capfd):
    with Workspace():
        compiled.show(compiled.Counter(Tree(b"go()", "js", "js")))
    number = PROGRAM[: PROGRAM.index("    trace(")].count("\n") + 1
    assert capfd.readouterr().err.replace(f"fmt/probe/program.py:{number}: ", "").splitlines() == [
        "number + 1 = 8",
        "number > 9 = False",
        "WORD = 'abc'",
        "node = node of kind 3 at 0..2, 'go'",
        "NO_NODE = no node",
        "['a', WORD] = ['a', 'abc']",
    ]
