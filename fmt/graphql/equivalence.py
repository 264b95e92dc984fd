# compiled
"""The safety check: the same definitions, with the same names and values."""

from fastlex.entry import entry_point
from fastlex.graphql.kinds import Kind
from fastlex.graphql.strings import same_block_string, same_quoted_string
from fastlex.graphql.tokens import Token
from fastlex.node import Node, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.graphql.schemas import is_documentation


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    return compare_trees(before, after, _is_layout, _same_content)


def _is_layout(node: Node) -> bool:
    return False


def _same_content(old: Node, new: Node) -> bool:
    if old.kind != new.kind:
        return False
    if old.first_child or old.kind == Kind.Document or same_text(old, new):
        return True
    if old.operator == Token.BlockString:
        return same_block_string(old, new, is_documentation(old))
    return old.operator == Token.String and same_quoted_string(old, new)
