"""TSRX's `<style>` blocks and their stylesheets."""

import re

from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of
from lint.context import Context, per_file
from lint.findings import Span

CSS_ESCAPE = r"(?s)\\(?:([0-9a-fA-F]{1,6})\s?|(.))"
LAST_CODE_POINT = 0x10FFFF


class StyleBlock:
    """A `<style>` block of TSRX.

    A `<style>` element. Its `sheet` is a tree of its own, whose places `place_of` maps back.
    """

    def __init__(self, context: Context, element: Node) -> None:
        self.element = element
        self._offset = element.body.start if element.body else element.opening_element.end
        # An empty block is no guest, and a file that does not parse has none.
        self._tree = _guest_sheets(context).get(element.body) or parse(
            context.source[self._offset : element.body.end], "css"
        )
        self.sheet = root_of(self._tree)

    @property
    def problems(self) -> list[Problem]:
        return self._tree.problems

    def place_of(self, part: Node | Problem) -> Span:
        return Span(self._offset + part.start, self._offset + part.end)

    def attributes(self, name: str) -> list[Node]:
        attributes = self.element.opening_element.attributes
        return [each for each in attributes if (each.name or each.value.expression).text == name]

    @property
    def is_scoped(self) -> bool:
        """Whether the block is scoped. One in `<head>`, or with an `href`, is left as it is."""
        outer = self.element
        while outer := outer.ancestor("JSXElement", "Element"):
            if outer.opening_element.name.text == "head":
                return False
        return not self.attributes("href")

    @property
    def is_statement(self) -> bool:
        return self.element.parent.kind == "ExpressionStatement"

    @property
    def is_value(self) -> bool:
        """Whether the block gives an object of its classes, as in `const a = <style />`."""
        is_draft = self.element.kind == "Element"
        return not (is_draft or self.is_statement or self.element.field == "children")

    def class_names(self) -> set[str]:
        return {name_in(selector) for selector in self.sheet.descendants("ClassSelector")}


@per_file
def style_blocks(context: Context) -> dict[Node, StyleBlock]:
    """The file's blocks of CSS, by their elements, in source order.

    `<style>{css}</style>` is an ordinary element, and is not among them.
    """
    if b"<style" not in context.source:
        return {}
    elements = context.root.descendants("JSXElement", "Element")
    return {each: StyleBlock(context, each) for each in elements if _is_style_block(each)}


@per_file
def _guest_sheets(context: Context) -> dict[Node, Tree]:
    guests = (each for each in context.guests if each.dialect == "css")
    return {guest.region.node: guest.tree for guest in guests if guest.region}


def _is_style_block(element: Node) -> bool:
    opening = element.opening_element
    is_whole = opening.self_closing or element.closing_element
    is_raw = not element.children and not element.statements
    return opening.name.text == "style" and bool(is_whole) and is_raw


def name_in(selector: Node) -> str:
    """The name in a class or id selector, as an attribute would spell it."""
    return re.sub(CSS_ESCAPE, _character, selector.text[1:])


def _character(escape: re.Match[str]) -> str:
    return escape[2] or chr(min(int(escape[1], 16), LAST_CODE_POINT))


def is_global_selector(part: Node) -> bool:
    return part.kind == "PseudoSelector" and part.name.text == ":global"
