# compiled
"""The box that makes a list item a task: `- [ ] text` or `- [x] text`."""

from fastlex.markdown.characters import is_gap
from fastlex.markdown.kinds import Kind
from fastlex.markdown.scanner import Scanner
from fastlex.markdown.tokens import Token
from fastlex.node import Node

TASK_BOX_SIZE = 3


def take_task_box(p: Scanner, paragraph: Node) -> None:
    """Move a box from the start of an item's first paragraph to the item."""
    item, start = paragraph.parent, paragraph.start
    if item.kind != Kind.ListItem or paragraph.previous or p.byte(start) != ord("["):
        return
    if p.byte(start + 2) != ord("]") or not is_gap(p.byte(start + TASK_BOX_SIZE)):
        return
    is_checked = p.byte(start + 1) in (ord("x"), ord("X"))
    if is_checked or is_gap(p.byte(start + 1)):
        item.operator = Token.Checked if is_checked else Token.Unchecked
        paragraph.start = p.skip_gap(start + TASK_BOX_SIZE)
