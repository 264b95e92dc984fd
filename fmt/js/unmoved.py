# compiled
"""Spares the second print of a file the statements that the first one only indented.

A statement's layout follows from its tokens, its line breaks and its margin. If the first print
changed neither of the former, a second would repeat it at the same margin. And if the margin
changes, so does the text around the statement, and the whole file is printed again.
"""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fastlex.tree import Tree
from fmt.js.comments.printing import mark_dangling_as_printed
from fmt.js.printer import Printer
from fmt.layout.doc import Doc
from fmt.source import shared_length, skip_spaces, starts_line, unmeasured_text


def mark_unmoved(before: Tree, after: Tree) -> None:
    """Mark the statements of `after` that printing `before` did no more than indent.

    `after` is what `before` was printed as, and has passed the safety check.
    """
    _note_within(before, before.root, after, after.root)


def print_unmoved(p: Printer, statement: Node) -> Doc:
    mark_dangling_as_printed(statement)
    return unmeasured_text(p.tree, statement.start, _end_of(p.tree, statement))


def _note_within(before: Tree, old: Node, after: Tree, new: Node) -> None:
    if new.field == Field.statements and _is_unmoved(before, old, after, new):
        new.unmoved = True
        return
    old = _with_children(old.first_child)
    new = _with_children(new.first_child)
    while old and new:
        _note_within(before, old, after, new)
        old = _with_children(old.next_sibling)
        new = _with_children(new.next_sibling)


def _with_children(node: Node) -> Node:
    """This node or the first later sibling that has children.

    This passes over what the trees need not share: empty statements, JSX text and `{" "}`.
    """
    while node and (not node.first_child or node.expression.kind == Kind.StringLiteral):
        node = node.next_sibling
    return node


def _is_unmoved(before: Tree, old: Node, after: Tree, new: Node) -> bool:
    """Whether a statement was printed with the lines that it had.

    It must be alone on its lines, as a block comment beside it could change what fits.
    """
    end = _end_of(after, new)
    ends_its_line = after.byte(end) == ord("\n") or after.has_text(end, " //")
    if old.ignored or not (ends_its_line and starts_line(after, new.start)):
        return False
    return _has_same_lines(before, old, after, new)


def _end_of(tree: Tree, statement: Node) -> int:
    return statement.end + int(tree.byte(statement.end) == ord(";"))


def _has_same_lines(before: Tree, old: Node, after: Tree, new: Node) -> bool:
    """Whether two texts differ only in indentation, quotes, and a `;` or `,` that ends a line."""
    left = old.start
    right = new.start
    while True:
        shared = shared_length(before, left, after, right, min(old.end - left, new.end - right))
        left += shared
        right += shared
        if right == new.end:
            return left == old.end
        was = before.byte(left) if left < old.end else 0
        now = after.byte(right)
        if (_is_blank(was) or _is_blank(now)) and starts_line(after, right):
            left = skip_spaces(before, left)
            right = skip_spaces(after, right)
        elif _is_quote(was) and _is_quote(now):
            left += 1
            right += 1
        elif now in (ord(";"), ord(",")) and after.byte(right + 1) == ord("\n"):
            right += 1
        else:
            return False


def _is_blank(byte: int) -> bool:
    return byte in (ord(" "), ord("\t"))


def _is_quote(byte: int) -> bool:
    return byte in (ord("'"), ord('"'))
