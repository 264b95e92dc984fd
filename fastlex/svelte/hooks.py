# compiled
"""How a component is read otherwise than HTML."""

from fastlex.html.elements import traits_of
from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.state import NO_READING, Parser
from fastlex.html.traits import Trait
from fastlex.node import Node
from fastlex.svelte.attributes import read_attribute, read_part
from fastlex.svelte.braces import closing_brace
from fastlex.svelte.content import read_child
from fastlex.svelte.forms import form_of
from fastlex.svelte.names import is_component_name
from fastlex.tree import Tree


class Syntax(HtmlSyntax):
    def __init__(self) -> None:
        self.is_xml = True  # in that nothing may be open at the end of the file
        self.keeps_case = True
        self.slash_ends_value = True
        self.has_interpolations = True

    def reading_after(self, failed: int) -> int:
        return NO_READING

    def interpolation_end(self, p: Parser, start: int, limit: int) -> int:
        """A brace that is never closed takes all up to the limit."""
        return min(closing_brace(p.tree, start, limit) + 1, limit)

    def read_interpolation(self, p: Parser, holder: Node, start: int) -> int:
        return read_part(p, holder, start)

    def read_child(self, p: Parser) -> None:
        read_child(p)

    def read_attribute(self, p: Parser) -> Node:
        return read_attribute(p)

    def is_component(self, name: Node) -> bool:
        return is_component_name(name)

    def traits_of(self, element: Node) -> int:
        """Svelte 4 lets the end of a block close an element whose closing tag is optional."""
        return traits_of(element) & Trait.OptionalEnd

    def value_is_code(self, attribute: Node) -> bool:
        return False

    def snippet_form(self, tree: Tree, snippet: Node) -> int:
        return form_of(tree, snippet)
