# compiled
"""Nodes that `// prettier-ignore` keeps as they are written."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fmt.js.comments.printing import mark_dangling_as_printed
from fmt.js.normalize import ends_with_semicolon, keeps_semicolon
from fmt.js.printer import Printer
from fmt.js.semicolons import print_leading_semicolon
from fmt.layout.doc import Doc, group, indent, line
from fmt.source import source_text


def print_ignored(p: Printer, node: Node) -> Doc:
    mark_dangling_as_printed(node)
    text = source_text(p.tree, node.start, node.end)
    if node.kind == Kind.ClassExpression and node.decorators:
        return group([indent([line, text]), line])
    guard = print_leading_semicolon(p, node)
    return [guard, text, p.semicolon() if _takes_semicolon(p, node) else ""]


def _takes_semicolon(p: Printer, node: Node) -> bool:
    if keeps_semicolon(node):
        return p.next_byte(node.end) == ord(";") and p.tree.byte(node.end - 1) != ord(";")
    while node.kind != Kind.DoWhileStatement and node.last_child.field in (
        Field.body,
        Field.consequent,
        Field.alternate,
    ):
        node = node.last_child
    is_statement = not node.output and node.field not in (Field.init, Field.left)
    return is_statement and ends_with_semicolon(node)
