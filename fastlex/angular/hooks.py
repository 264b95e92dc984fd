# compiled
"""How a template is read otherwise than HTML."""

from fastlex.angular.attributes import (
    check_opening_tag,
    form_of_value,
    holds_message_note,
    read_attribute_or_comment,
    read_bound_value,
)
from fastlex.angular.parameters import form_of_parameter
from fastlex.angular.text import read_embedded_interpolation, read_template_text
from fastlex.html.code import is_inline_code
from fastlex.html.elements import name_of, traits_of
from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.kinds import Kind
from fastlex.html.parser import read_child
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.html.traits import Trait
from fastlex.node import Field, Node, byte_of, spells
from fastlex.snippet_forms import Form
from fastlex.tree import Tree

DISPLAY = Trait.Block | Trait.InlineBlock | Trait.Hidden | Trait.TablePart


class Syntax(HtmlSyntax):
    non_bindable: Node  # the latest `ngNonBindable` that is not inside the element of another

    def __init__(self) -> None:
        self.has_front_matter = True
        self.keeps_case = True
        self.has_interpolations = True

    def _is_verbatim(self) -> bool:
        """Whether the parser is inside an element in which nothing is bound."""
        element = self.non_bindable.parent.parent
        return bool(element) and element.end == element.start

    def read_child(self, p: Parser) -> None:
        start, is_bound = p.token_start, not self._is_verbatim()
        if p.at(Token.Text) and is_bound:
            read_template_text(p)
        elif p.at(Token.TagOpen) and is_bound:
            read_child(p)
            last = p.container.children[-1]
            check_opening_tag(p, last if last and last.start <= start < last.end else p.container)
        else:
            read_child(p)

    def read_attribute(self, p: Parser) -> Node:
        attribute = read_attribute_or_comment(p)
        if spells(attribute.name, "ngNonBindable") and not self._is_verbatim():
            self.non_bindable = attribute
        return attribute

    def read_value(self, p: Parser, attribute: Node) -> Node:
        if self._is_verbatim() or holds_message_note(attribute.name):
            return p.take_node(Kind.HTMLValue)
        if form_of_value(attribute.name):
            return read_bound_value(p, attribute)
        return p.take_characters(Kind.HTMLValue)

    def read_interpolation(self, p: Parser, holder: Node, start: int) -> int:
        if holder.kind == Kind.HTMLRawText:
            return holder.end
        return read_embedded_interpolation(p, holder, start)

    def traits_of(self, element: Node) -> int:
        """A name with a capital may be a component's, which is inline."""
        traits = traits_of(element)
        return traits & ~DISPLAY if ord("A") <= byte_of(name_of(element), 0) <= ord("Z") else traits

    def value_is_code(self, attribute: Node) -> bool:
        return not attribute.value.parts and is_inline_code(attribute)

    def snippet_form(self, tree: Tree, snippet: Node) -> int:
        holder = snippet.parent
        if holder.kind == Kind.HTMLInterpolation:
            quotes = Form.InAttribute if holder.field == Field.parts else 0
            return Form.Binding | Form.InBraces | Form.AsOperand | quotes
        if holder.field == Field.value:
            return form_of_value(holder.parent.name) | Form.InAttribute | Form.Expands
        return form_of_parameter(tree, holder) if holder.field == Field.params else Form.Binding
