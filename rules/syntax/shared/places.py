"""Finds the node that a parser's problem is about."""

from fastlex.problem import Problem
from lint import Context, Node, per_file


def node_of(context: Context, problem: Problem, kind: str) -> Node | None:
    """The node of a kind that starts where the problem does, unless recovery has dropped it."""
    by_kind = _nodes_by_kind(context)
    if kind not in by_kind:
        by_kind[kind] = {node.start: node for node in context.root.descendants(kind)}
    return by_kind[kind].get(problem.start)


@per_file
def _nodes_by_kind(context: Context) -> dict[str, dict[int, Node]]:
    return {}
