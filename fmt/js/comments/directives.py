# compiled
"""Comments that a compiler, a linter or a bundler obeys, and the code that each one governs."""

from enum import IntEnum, auto

from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fmt.js.shapes import leftmost_child

NEXT_LINE_SUFFIX = "-disable-next-line"
NEXT_LINE_SUFFIX_SIZE = 18


class Reach(IntEnum):
    """What a comment governs."""

    Nothing = 0
    NextLine = auto()
    NextNode = auto()
    NextCall = auto()


def reach_of(tree: Tree, start: int, end: int) -> int:
    """What the comment in a range governs, judging by its first word."""
    while start < end and (
        tree.byte(start) <= ord(" ") or tree.byte(start) in (ord("/"), ord("*"))
    ):
        start += 1
    if tree.byte(start) in (ord("@"), ord("#"), ord("$")):
        return _reach_of_annotation(tree, start + 1)
    if tree.has_text(start, "istanbul ignore "):
        return Reach.NextNode
    if tree.has_text(start, "biome-ignore ") or tree.has_text(start, "deno-lint-ignore "):
        return Reach.NextLine
    word_end = start
    while word_end < end and tree.byte(word_end) > ord(" ") and tree.byte(word_end) != ord("*"):
        word_end += 1
    is_of_linter = tree.has_text(word_end - NEXT_LINE_SUFFIX_SIZE, NEXT_LINE_SUFFIX)
    is_of_coverage = word_end < end and tree.has_text(word_end, " ignore next")
    return Reach.NextLine if is_of_linter or is_of_coverage else Reach.Nothing


def _reach_of_annotation(tree: Tree, name: int) -> int:
    if tree.has_text(name, "__PURE__"):
        return Reach.NextCall
    if tree.has_text(name, "__NO_SIDE_EFFECTS__") or tree.has_text(name, "vite-ignore"):
        return Reach.NextNode
    if tree.has_text(name, "__INLINE__") or tree.has_text(name, "__NOINLINE__"):
        return Reach.NextNode
    is_of_typescript = tree.has_text(name, "ts-expect-error") or tree.has_text(name, "ts-ignore")
    is_of_flow = tree.has_text(name, "FlowFixMe") or tree.has_text(name, "FlowExpectedError")
    return Reach.NextLine if is_of_typescript or is_of_flow else Reach.Nothing


def outermost_call_starting(node: Node) -> Node:
    """The call that `@__PURE__` governs before a node. In `a().b()` that is the call of `b`."""
    if node.kind == Kind.ExpressionStatement:
        node = node.expression
    while node:
        if node.kind in (Kind.CallExpression, Kind.NewExpression):
            return node
        node = leftmost_child(node)
    return NO_NODE
