# compiled
"""How a template is printed and compared otherwise than HTML: `a={b}` binds, `a="{b}"` does not."""

from fastlex.node import Node, byte_of
from fmt.html.attributes import print_value
from fmt.html.comparison import Comparison
from fmt.html.equivalence import same_value
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, text_of


class Layout(HtmlLayout):
    def print_value(self, p: Printer, attribute: Node) -> Doc:
        return text_of(attribute.value) if _is_binding(attribute) else print_value(p, attribute)

    def same_value(self, c: Comparison, old: Node, new: Node) -> bool:
        return _is_binding(old) == _is_binding(new) and same_value(c, old, new)


def _is_binding(attribute: Node) -> bool:
    value = attribute.value
    is_in_braces = byte_of(value, 0) == ord("{") and byte_of(value, value.length - 1) == ord("}")
    return is_in_braces and value.end == attribute.end
