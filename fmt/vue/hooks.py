# compiled
"""How a component is printed and compared otherwise than HTML."""

from fastlex.node import Node, spells
from fastlex.tree import Tree
from fastlex.vue.blocks import attribute_spelled, is_block, is_custom_block, is_script_or_style
from fmt.html.comparison import Comparison
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, break_parent
from fmt.vue.directives import print_directive_value, same_directive_value
from fmt.vue.whitespace import gap_between, has_gap_that_stays


class Layout(HtmlLayout):
    def is_section(self, node: Node) -> bool:
        return is_block(node)

    def may_render_new_whitespace(self, element: Node) -> bool:
        return has_gap_that_stays(element)

    def fixed_gap_between(self, tree: Tree, left: Node, right: Node) -> int:
        return gap_between(tree, left, right)

    def indents_content(self, p: Printer, element: Node) -> bool:
        if is_block(element) and is_script_or_style(element):
            return p.style.vue_indent_script_and_style
        return not is_custom_block(element)

    def keeps_unread_code(self, raw_text: Node) -> bool:
        block = raw_text.parent
        if is_block(block) and is_script_or_style(block):
            return _counts_indentation(attribute_spelled(block, "lang").value)
        return is_custom_block(block)

    def print_value(self, p: Printer, attribute: Node) -> Doc:
        return print_directive_value(p, attribute)

    def print_code(self, p: Printer, raw_text: Node, code: Doc) -> Doc:
        return [break_parent, code]

    def same_value(self, c: Comparison, old: Node, new: Node) -> bool:
        return same_directive_value(c, old, new)


def _counts_indentation(language: Node) -> bool:
    """Whether a language that we lack may read a text differently once it has moved sideways."""
    if spells(language, "sass") or spells(language, "stylus") or spells(language, "styl"):
        return True
    return spells(language, "sss") or spells(language, "coffee") or spells(language, "coffeescript")
