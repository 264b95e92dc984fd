# compiled
"""How a template is printed and compared otherwise than HTML."""

from fastlex.html.kinds import Kind
from fastlex.node import Node, same_text
from fmt.angular.blocks import print_block, print_declaration, same_block
from fmt.angular.messages import print_message, same_message
from fmt.angular.values import print_template_value, same_template_value
from fmt.html.comparison import Comparison
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.layout.doc import Doc


class Layout(HtmlLayout):
    def print_value(self, p: Printer, attribute: Node) -> Doc:
        return print_template_value(p, attribute)

    def print_construct(self, p: Printer, node: Node) -> Doc:
        if node.kind == Kind.HTMLBlock:
            return print_block(p, node)
        return (
            print_message(p, node) if node.kind == Kind.HTMLMessage else print_declaration(p, node)
        )

    def same_value(self, c: Comparison, old: Node, new: Node) -> bool:
        return same_template_value(c, old, new)

    def same_interpolation(self, c: Comparison, old: Node, new: Node) -> bool:
        """`fmt.nesting` compares the snippets."""
        is_code = old.kind == Kind.HTMLSnippet or bool(old.expression)
        return old.kind == new.kind and (is_code or same_text(old, new))

    def same_construct(self, c: Comparison, old: Node, new: Node) -> bool:
        if old.kind == Kind.HTMLBlock:
            return same_block(c, old, new)
        if old.kind == Kind.HTMLMessage:
            return same_message(c, old, new)
        return same_text(old.name, new.name)
