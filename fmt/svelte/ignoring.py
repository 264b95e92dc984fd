# compiled
"""`<!-- prettier-ignore -->`, and at the top level the range from `-start` to `-end`."""

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.svelte.sections import section_of
from fastlex.tree import Tree
from fmt.html.directives import CLOSER_SIZE, OPENER_SIZE
from fmt.ignore_comments import spells_directive


def is_ignore_comment(node: Node, suffix: str) -> bool:
    if node.kind != Kind.HTMLComment:
        return False
    return spells_directive(node, OPENER_SIZE, node.length - CLOSER_SIZE, suffix)


def mark_ignored(tree: Tree, parent: Node) -> None:
    """Note which children stay as they are written. A script or a style asks for itself."""
    in_range = False
    for child in parent.children:
        if child.kind == Kind.HTMLComment and parent is tree.root:
            in_range = in_range or is_ignore_comment(child, "-start")
            in_range = in_range and not is_ignore_comment(child, "-end")
        elif in_range or is_ignore_comment(child.previous, ""):
            child.ignored = not section_of(child)
