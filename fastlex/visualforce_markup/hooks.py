# compiled
"""How a page is read otherwise than HTML."""

from fastlex.html.code import is_style_text
from fastlex.html.elements import name_of, traits_of
from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.kinds import Kind
from fastlex.html.lookup import component_traits, element_traits, is_named
from fastlex.html.state import Parser
from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.visualforce_markup.merge_fields import (
    FIELD_OPENER_SIZE,
    formula_end,
    holds_only_a_name,
    read_merge_field,
)


class Syntax(HtmlSyntax):
    # What one failed search has crossed is not searched again, which could take forever.
    unclosed_start: int
    unclosed_end: int

    def __init__(self) -> None:
        self.is_xml = True
        self.keeps_case = True
        self.slash_ends_value = True
        self.has_interpolations = True

    def opens_field(self, tree: Tree, position: int) -> bool:
        return tree.has_text(position, "{!")

    def interpolation_end(self, p: Parser, start: int, limit: int) -> int:
        if not self.opens_field(p.tree, start) or self.unclosed_start < start < self.unclosed_end:
            return 0
        end = formula_end(p.tree, start + FIELD_OPENER_SIZE, limit)
        if end < limit and p.tree.byte(end) == ord("}"):
            return end + 1
        self.unclosed_start, self.unclosed_end = start, end
        return 0

    def read_interpolation(self, p: Parser, holder: Node, start: int) -> int:
        return read_merge_field(p, holder, start) if self.opens_field(p.tree, start) else start + 1

    def traits_of(self, element: Node) -> int:
        traits = traits_of(element)
        return traits if traits or element.is_svg else component_traits(name_of(element))

    def value_is_code(self, attribute: Node) -> bool:
        """Whether a value is code: the `style` of a standard element, with no merge field.

        A field may stand for any part of the code, a component may paste the value into a string,
        and XML joins the lines of a handler into one.
        """
        is_style = is_named(attribute.name, "style") and not attribute.value.parts
        return is_style and element_traits(attribute.parent.name) != 0

    def interpolation_is_code(self, tree: Tree, interpolation: Node) -> bool:
        """A script is parsed together with its fields."""
        holder = interpolation.parent
        is_in_script = holder.kind == Kind.HTMLRawText and not is_style_text(holder)
        return not is_in_script and not holds_only_a_name(tree, interpolation)
