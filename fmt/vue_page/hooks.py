# compiled
"""A page is printed and compared as HTML is, apart from its directives."""

from fastlex.node import Node
from fmt.html.comparison import Comparison
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.layout.doc import Doc
from fmt.vue.directives import print_directive_value, same_directive_value


class Layout(HtmlLayout):
    def print_value(self, p: Printer, attribute: Node) -> Doc:
        return print_directive_value(p, attribute)

    def same_value(self, c: Comparison, old: Node, new: Node) -> bool:
        return same_directive_value(c, old, new)
