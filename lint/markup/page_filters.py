"""The filters of `Rule.on` for the markup of a Visualforce page and for its formulas.

A rule sees a page as one tree, which is two that are joined. The compiled matcher walks only one,
so these filters are tested on the joined view.
"""

from functools import reduce

from fastlex.view import SyntaxNode as Node
from fastlex.view import kind_names
from lint.rule import Conditions, Filter


def check_kinds(kinds: list[str]) -> None:
    """Raise LookupError for a kind of node that no page has, as the compiled matcher would."""
    for kind in kinds:
        if kind not in kind_names("html") and kind not in kind_names("js"):
            raise LookupError(f"There is no kind of node `{kind}`")


def matching_nodes(root: Node, wanted: Filter) -> list[Node]:
    kinds, where, unless = wanted
    candidates = [root] * (root.kind in kinds) + root.descendants(*kinds)
    return [
        node
        for node in candidates
        if all(_outcomes(node, where)) and not any(_outcomes(node, unless))
    ]


def _outcomes(node: Node, conditions: Conditions) -> list[bool]:
    outcomes = []
    for path, values in conditions.items():
        *steps, aspect = path.split(".")
        subject = reduce(_after_step, steps, node)
        if isinstance(values, bool):
            outcomes.append(getattr(subject, aspect) == values)
        else:
            choices = [values] if isinstance(values, str) else values
            outcomes.append(any(_has(subject, aspect, value) for value in choices))
    return outcomes


def _after_step(node: Node, step: str) -> Node:
    """The node in a field. A list stands for its first node."""
    found: Node | list[Node] = getattr(node, step)
    if isinstance(found, list):
        return found[0] if found else node.ancestor()  # which is absent
    return found


def _has(node: Node, aspect: str, value: str) -> bool:
    if aspect == "containing":
        return value in node.word
    if aspect == "followed_by":
        return bool(node) and node.tree.source.startswith(value.encode(), node.end)
    return bool(getattr(node, aspect) == value)
