"""What has no C form with the same meaning stops the build, at its line."""

from textwrap import indent

import pytest

from tools.building.staging import Staging
from tools.lowering.lines import Refusal

HEAD = """# compiled
from fastlex.entry import entry_point
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.layout.doc import Doc, group
"""
SIGNATURE = "def probe(node: Node, doc: Doc, text: str, a: int, tree: Tree) -> int:\n"

# The last line of each is the one that is refused.
BODIES = {
    "assert a": "no `assert`",
    "raise ValueError": "no exceptions",
    "return 1 / 2": "only whole numbers",
    "return a ** 2": "only whole numbers",
    "return 7 // a": "A divisor must be",
    "return a % 0": "A divisor must be",
    "return 1 << 31": "does not fit",
    "return 0.5": "outside the compiled subset",
    "return 1 if doc else 2": "Use `is_empty`",
    "doc = doc or 'abc'": "Use `is_empty`",
    "return bool(node.printed)": "Use `is None`",
    "return bool(tree)": "cannot be tested for truth",
    "return doc == 'a'": "cannot be compared",
    "return text is 'a'": "cannot be compared",
    "return text < 'a'": "cannot be compared",
    "return a is a": "cannot be compared",
    "return node == 0": "cannot be compared",
    "either = node or a": "cannot choose between `Node` and `int`",
    "text = text + 'a'": "needs a number",
    "return len(text)": "cannot make the call",
    "return text[0]": "cannot be indexed",
    "return 'a' in text": "needs a tuple",
    "return a in (1, tree.byte(0))": "may hold no call",
    "text = 'a\\0b'": "zero byte",
    "text = f'{a}'": "outside the compiled subset",
    "doc = [x for x in node.params]": "outside the compiled subset",
    "doc = [*node.params]": "outside the compiled subset",
    "doc = [a]": "needs `Doc`, not `int`",
    "a = text": "needs `int`, not `str`",
    "return node.colour": "no `colour`",
    "return node.is_async": "a flag of `js` alone",
    "node.length = 1": "cannot be assigned",
    "node.params = node": "cannot be assigned",
    "return len(tree.source)": "no C field `source`",
    "other = tree": "cannot hold `Tree`",
    "parts: list[Doc] = []\nparts[0] = doc": "Only a name or an attribute",
    "parts: list[Doc] = []\nparts.pop()": "cannot make the call",
    "print(a)": "cannot make the call",
    "doc = group(broken=True, contents=doc)": "in the order of the parameters",
    "doc = group()": "needs a value for `contents`",
    "if a:\n    b = 1\nreturn b": "`b` may have no value",
    "for b in range(a):\n    pass\nreturn b": "`b` may have no value",
    "for b in range(0, 9, a): pass": "must be a constant",
    "for b in text: pass": "cannot loop over `str`",
    "with node: pass": "outside the compiled subset",
    "def inner() -> None: pass": "outside the compiled subset",
}
MODULES = {
    "def f(a) -> None: pass": "`a` needs an annotation",
    "def f(a: float) -> None: pass": "`a` needs an annotation",
    "def f(*a: int) -> None: pass": "no decorator",
    "def f(a: int) -> int: pass": "can end with no `return`",
    "TABLE = [1, 2]": "known at build time",
    "import os": "holds `from` imports",
    "A = 1\nA = 2": "defined twice",
    "class A:\n    count: int = 1": "attributes with no value",
    "def f(:": "invalid syntax",
    "@entry_point\ndef f(tree: Tree) -> int:\n    return tree.root.start": "can only pass",
}


def refusal_of(sources, text):
    with pytest.raises(Refusal) as refusal:
        Staging(sources | {"fmt/probe/program.py": text + "\n"})
    place, _, reason = str(refusal.value).partition(": ")
    assert place == f"fmt/probe/program.py:{len(text.splitlines())}"
    return reason


@pytest.mark.parametrize("body", BODIES)
def test_a_statement_is_refused(body, core_sources):
    assert BODIES[body] in refusal_of(core_sources, HEAD + SIGNATURE + indent(body, "    "))


@pytest.mark.parametrize("text", MODULES)
def test_a_definition_is_refused(text, core_sources):
    assert MODULES[text] in refusal_of(core_sources, HEAD + text)
