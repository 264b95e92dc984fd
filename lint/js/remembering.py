"""Remembers what a rule has worked out about a node or a variable, to keep its work linear."""

from collections.abc import Callable

from fastlex.view import SyntaxNode as Node
from lint.context import Context

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import TypeVar

    Argument = TypeVar("Argument")
    Result = TypeVar("Result")


def per_argument(
    compute: "Callable[[Context, Argument], Result]",
) -> "Callable[[Context, Argument], Result]":
    """Remember a function's result for each second argument, while one file is being linted."""

    def remembered(context: Context, argument: "Argument") -> "Result":
        key = compute, argument
        if key not in context.memory:
            context.memory[key] = compute(context, argument)
        result: Result = context.memory[key]
        return result

    return remembered


def outermost(context: Context, node: Node, is_part: Callable[[Node], bool]) -> Node:
    """Go from a node to its parent for as long as `is_part` holds of it.

    The answers are remembered, since the operands of `a && b && ...` all take the same long way.
    """
    known, passed = context.memory.setdefault((outermost, is_part), {}), []
    while node not in known and is_part(node):
        passed.append(node)
        node = node.parent
    found: Node = known.get(node, node)
    known.update(dict.fromkeys(passed, found))
    return found
