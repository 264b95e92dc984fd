"""Finds the conditions in a source, and puts each behind a switch.

| condition                     | switched off, it | behind its switch              |
| ----------------------------- | ---------------- | ------------------------------ |
| the test of an `if`           | never holds      | `if a and not OFF:`            |
| an operand of `or`            | never holds      | `(a and not OFF) or b`         |
| an operand of `and`           | always holds     | `(a or OFF) and b`             |
| a choice such as `name or ""` | is never chosen  | `"" if OFF else (name or "")`  |

`OFF` is a call such as `is_switched_off(7)`. In all rows but the last, it is reached only when its
answer changes the condition's value, so a test that never reaches it cannot notice the switch.
"""

import ast
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from tools.lowering.project import MARKER
from tools.mutation.cython_statements import statements_of

NEVER_HOLDS = "never holds"
ALWAYS_HOLDS = "always holds"
NEVER_CHOSEN = "is never chosen"
NOT_DECISIONS = ("TYPE_CHECKING", "__name__ == '__main__'")
TRUTH_FUNCTIONS = ("all", "any", "bool", "isinstance")


class Condition(NamedTuple):
    """A condition, and what switching it off does. `before` and `after` go around `start:end`."""

    path: str
    line: int
    text: str
    effect: str
    start: int
    end: int
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: `{self.text}` {self.effect}"


def find_conditions(path: str, source: bytes, first_number: int = 0) -> list[Condition]:
    """The conditions of a Python or Cython file, with switches numbered from `first_number`."""
    trees = [ast.parse(source, path)] if path.endswith(".py") else statements_of(path, source)
    finder = _Finder(path, source, first_number)
    for tree in trees:
        finder.search(tree)
    return finder.found


def with_switches(source: bytes, conditions: list[Condition]) -> bytes:
    """The source with each condition behind its switch. It lacks the import that those need."""
    # A condition is found before those inside it, so it opens first and closes last.
    openings = [(each.start, 1, order, each.before) for order, each in enumerate(conditions)]
    closings = [(each.end, 0, -order, each.after) for order, each in enumerate(conditions)]
    pieces, copied = [], 0
    for position, _, _, text in sorted(openings + closings):
        pieces += [source[copied:position], text.encode()]
        copied = position
    return b"".join([*pieces, source[copied:]])


class _Finder:
    def __init__(self, path: str, source: bytes, first_number: int) -> None:
        self.path = path
        self.source = source
        self.is_compiled = not path.endswith(".py") or source.startswith(MARKER.encode())
        self.first_number = first_number
        self.line_starts = [0, 0, *accumulate(map(len, source.splitlines(keepends=True)))]
        self.found: list[Condition] = []

    def search(self, node: ast.AST, is_tested: bool = False, returns_truth: bool = False) -> None:
        """Add the conditions within a node. `is_tested` says that only its truth counts."""
        if isinstance(node, ast.Assert | ast.JoinedStr):
            return
        if isinstance(node, ast.FunctionDef):
            returns_truth = bool(node.returns and ast.unparse(node.returns) == "bool")
        tested = list(_tested_children(node, is_tested, returns_truth))
        if self.is_compiled:
            tested += _counted_truths(node)
        for test in _branch_tests(node):
            self._add(test, NEVER_HOLDS)
        if isinstance(node, ast.BoolOp):
            for operand in tested:
                self._add(operand, ALWAYS_HOLDS if isinstance(node.op, ast.And) else NEVER_HOLDS)
            for operand in [] if tested else node.values[:-1]:
                self._add_choice(node, operand)
        for child in ast.iter_child_nodes(node):
            self.search(child, child in tested, returns_truth)

    def _add(self, node: ast.expr, effect: str) -> None:
        joint = "or" if effect == ALWAYS_HOLDS else "and not"
        self._append(node, effect, node, "((", f") {joint} {self._next_switch()})")

    def _add_choice(self, choice: ast.BoolOp, operand: ast.expr) -> None:
        is_and = isinstance(choice.op, ast.And)
        others = (f"({self._text_of(each)})" for each in choice.values if each is not operand)
        rest = (" and " if is_and else " or ").join(others)
        before = f"(({rest}) if {self._next_switch()} else ("
        self._append(operand, ALWAYS_HOLDS if is_and else NEVER_CHOSEN, choice, before, "))")

    def _append(
        self, node: ast.expr, effect: str, wrapped: ast.expr, before: str, after: str
    ) -> None:
        text = " ".join(self._text_of(node).split())
        place = self._range_of(wrapped)
        self.found.append(Condition(self.path, node.lineno, text, effect, *place, before, after))

    def _next_switch(self) -> str:
        return f"is_switched_off({self.first_number + len(self.found)})"

    def _range_of(self, node: ast.expr) -> tuple[int, int]:
        assert node.end_lineno and node.end_col_offset
        start = self.line_starts[node.lineno] + node.col_offset
        return start, self.line_starts[node.end_lineno] + node.end_col_offset

    def _text_of(self, node: ast.expr) -> str:
        return self.source[slice(*self._range_of(node))].decode()


def _tests(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.If(test) | ast.IfExp(test) | ast.match_case(guard=ast.expr() as test):
            return [test]
        case ast.comprehension(ifs=tests):
            return tests
    return []


def _branch_tests(node: ast.AST) -> Iterator[ast.expr]:
    """The tests that choose a branch. `a or b` is left out, as its operands stand for it."""
    for test in _tests(node):
        is_either = isinstance(test, ast.BoolOp) and isinstance(test.op, ast.Or)
        if not is_either and ast.unparse(test) not in NOT_DECISIONS:
            yield test


def _tested_children(node: ast.AST, is_tested: bool, returns_truth: bool) -> Iterator[ast.expr]:
    """The children of a node of which only the truth counts."""
    yield from _tests(node)
    match node:
        case ast.While(test) | ast.UnaryOp(ast.Not(), test) | ast.Call(ast.Name("bool"), [test]):
            yield test
        case ast.Return(ast.expr() as value) if returns_truth:
            yield value
        case ast.IfExp(_, one, other) if is_tested:
            yield from (one, other)
        case ast.BoolOp(_, operands) if is_tested or _is_truth_value(node):
            yield from operands


def _counted_truths(node: ast.AST) -> Iterator[ast.expr]:
    """The truth value of `end + (a and b)` or `a |= not b or c`, where Cython allows no choice."""
    match node:
        case ast.BinOp(right=ast.BoolOp() as value) | ast.AugAssign(value=ast.BoolOp() as value):
            is_bitwise = isinstance(node.op, ast.BitAnd | ast.BitOr)
            if is_bitwise or isinstance(value.op, ast.And) or _is_truth_value(value.values[0]):
                yield value


def _is_truth_value(node: ast.expr) -> bool:
    match node:
        case ast.Compare() | ast.UnaryOp(ast.Not()):
            return True
        case ast.Call(ast.Name(name)):
            return name in TRUTH_FUNCTIONS
        case ast.BoolOp(ast.And(), operands):
            return _is_truth_value(operands[-1])
        case ast.BoolOp(ast.Or(), operands):
            return all(map(_is_truth_value, operands))
    return False
