# compiled
"""The values of attributes. Those of directives are snippets, which `fmt.nesting` has laid out."""

from fastlex.node import Node, byte_of
from fmt.html.attributes import DOUBLE_QUOTE, print_value
from fmt.html.comparison import Comparison
from fmt.html.equivalence import same_value
from fmt.html.escaping import quoted_with
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, group
from fmt.source import source_text


def print_directive_value(p: Printer, attribute: Node) -> Doc:
    first, last = attribute.value.parts[0], attribute.value.parts[-1]
    if first.printed is None or last.printed is None:
        return print_value(p, attribute)
    code: Doc = first.printed
    if first is not last:
        source: Doc = last.printed
        code = [code, " ", source_text(p.tree, first.end, last.start), " ", source]
    if _may_print_quote(attribute.value):
        code = quoted_with(code, DOUBLE_QUOTE)
    return ['"', group(code), '"']


def _may_print_quote(value: Node) -> bool:
    """Whether a value has a double quote, an entity, or what may be JSX or another language."""
    for index in range(value.length):
        byte = byte_of(value, index)
        is_entity = byte == ord("&") and byte_of(value, index + 1) in (ord("a"), ord("q"))
        if is_entity or byte in (DOUBLE_QUOTE, ord("<"), ord("`")):
            return True
    return False


def same_directive_value(c: Comparison, old: Node, new: Node) -> bool:
    """Whether two values agree outside their snippets, where only a loop has `in` or `of`."""
    first, other = old.value.parts[0], new.value.parts[0]
    if not first:
        return not other and same_value(c, old, new)
    if not other or bool(first.next) != bool(other.next):
        return False
    return not first.next or c.tree.byte(first.end) == c.after.byte(other.end)
