# compiled
"""An inline template is printed as a file is, between the ends that any HTML template has."""

from fastlex.node import Node
from fmt.angular.hooks import Layout as AngularLayout
from fmt.angular.values import print_template_value
from fmt.html.comparison import Comparison
from fmt.html.equivalence import same_markup
from fmt.html.printer import Printer
from fmt.html_template.hooks import has_bare_hole, print_template, same_edges
from fmt.layout.doc import Doc, text_of


class Layout(AngularLayout):
    def print_region(self, p: Printer) -> Doc:
        return print_template(p)

    def print_value(self, p: Printer, attribute: Node) -> Doc:
        if has_bare_hole(attribute):
            return text_of(attribute.value)
        return print_template_value(p, attribute)

    def same_markup(self, c: Comparison) -> bool:
        return (c.tree.root.ignored or same_edges(c)) and same_markup(c)
