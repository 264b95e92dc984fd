# compiled
"""Under which field a node in a block's text is kept."""

from fastlex.markdown.kinds import Kind
from fastlex.node import Node


def attach_child(owner: Node, child: Node) -> None:
    owner.children.append(child)


def attach_part(link: Node, part: Node) -> None:
    if part.kind == Kind.Label:
        link.label = part
    elif part.kind == Kind.Destination:
        link.source = part
    else:
        link.value = part
