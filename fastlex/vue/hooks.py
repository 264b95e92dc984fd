# compiled
"""How a component is read otherwise than HTML."""

from fastlex.html.elements import open_element, traits_of
from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.interpolations import BRACES_SIZE, read_text_with_interpolations
from fastlex.html.kinds import Kind
from fastlex.html.lookup import element_traits
from fastlex.html.parser import read_child
from fastlex.html.state import AS_BROWSERS, AS_NESTED, NO_READING, Parser
from fastlex.html.tags import read_attribute
from fastlex.html.tokens import Token
from fastlex.html.traits import Trait
from fastlex.node import NO_NODE, Node, byte_of, detach
from fastlex.tree import Tree
from fastlex.vue.blocks import attribute_spelled, is_custom_block
from fastlex.vue.directives import (
    form_in_block_tag,
    form_of_value,
    read_directive,
    snippet_form,
    take_quotes_into_name,
)


class Syntax(HtmlSyntax):
    is_page: bool  # a whole document, which a browser reads before Vue does
    verbatim: Node  # the open element with `v-pre`, in which nothing is script
    tag_start: int  # of the opening tag that is being read
    next_closer: int  # where the first `}}` after the latest `{{` is

    def __init__(self) -> None:
        self.has_front_matter = True
        self.keeps_case = True

    def reading_after(self, failed: int) -> int:
        """Vue implies no closing tag, so to it `<p><div></div></p>` is as it is written."""
        return AS_NESTED if failed == AS_BROWSERS else NO_READING

    def read_child(self, p: Parser) -> None:
        if self.verbatim.end > self.verbatim.start:
            self.verbatim = NO_NODE
        if p.at(Token.Text) and not self.verbatim:
            read_text_with_interpolations(p)
        elif p.at(Token.TagOpen) and not self.verbatim:
            self.tag_start = p.token_start
            open_element(p)
            is_open = p.container.opening_element.name.start == self.tag_start + 1
            self._note_verbatim(p.container if is_open else p.container.children[-1])
        else:
            read_child(p)

    def _note_verbatim(self, element: Node) -> None:
        """A `v-pre` also holds for the attributes that were read before it."""
        if attribute_spelled(element, "v-pre"):
            self.verbatim = element
            for attribute in element.opening_element.attributes:
                for snippet in attribute.value.parts:
                    detach(snippet)

    def interpolation_end(self, p: Parser, start: int, limit: int) -> int:
        """Like Vue, this stops at the first `}}`, even in a string."""
        if self.next_closer < start + BRACES_SIZE:
            self.next_closer = p.find(start + BRACES_SIZE, "}}")
        end = self.next_closer + BRACES_SIZE
        return end if end <= limit and p.tree.has_text(self.next_closer, "}}") else 0

    def is_component(self, name: Node) -> bool:
        return not self.is_page and ord("A") <= byte_of(name, 0) <= ord("Z")

    def ignores_closing_tag(self, tag: Node) -> bool:
        return element_traits(tag.name) & Trait.Void != 0

    def read_attribute(self, p: Parser) -> Node:
        if p.at(Token.Name):
            take_quotes_into_name(p)
        return read_attribute(p)

    def read_value(self, p: Parser, attribute: Node) -> Node:
        form = form_of_value(attribute.name)
        if not form and p.container.kind == Kind.HTMLDocument:
            form = form_in_block_tag(p.tree, self.tag_start, attribute.name)
        if self.verbatim or not form:
            return p.take_characters(Kind.HTMLValue)
        return read_directive(p, attribute)

    def traits_of(self, element: Node) -> int:
        traits = traits_of(element)
        if is_custom_block(element) and not self.is_page:
            return traits & Trait.Void | Trait.RawText
        return traits

    def snippet_form(self, tree: Tree, snippet: Node) -> int:
        return snippet_form(tree, snippet)
