"""`<style>`, which styles its whole component in the draft, and now only its siblings."""

import re

from fastlex.view import SyntaxNode as Node
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import FUNCTIONS
from tagsmith.migration.lines import Line, lines_between

ISLANDS = ("Tsx", "Tsrx")
WORD = re.compile(r"[\w-]+")
SELECTOR = re.compile(r"[^{};]*\{")
COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)

GLOBAL = (
    "A `<style>` in `<head>` is global in the draft, and now that depends on the target. Move the"
    " rules to a `.css` file, or into `:global { }`"
)
IN_ISLAND = (
    "It is not certain what a `<style>` in an island applies to. Move it to the top level of the"
    " component"
)
STYLED_VALUE = (
    "The component's `<style>` may match this element, but does not reach markup that is a value."
    " Assign the styles, as in `const theme = <style>...</style>`, and add `theme.$class` here"
)


def is_scoped_style(node: Node | None) -> bool:
    """`<style>{css}</style>` is an ordinary element in both editions."""
    if not node or node.kind != "Element":
        return False
    return node.opening_element.name.text == "style" and not node.statements


def refuse_misplaced_styles(draft: Draft) -> None:
    for style in filter(is_scoped_style, draft.root.descendants("Element")):
        parent = style.ancestor("Element", "Component")
        while parent.kind == "Element" and parent.opening_element.name.text != "head":
            parent = parent.ancestor("Element", "Component")
        if parent.kind == "Element":
            draft.refuse(style.opening_element, GLOBAL)
        elif style.ancestor("Tsrx", "Component").kind == "Tsrx":
            draft.refuse(style.opening_element, IN_ISLAND)


def styles_of(draft: Draft, component: Node) -> list[Line]:
    """Each with its comments, from wherever in the component it stands."""
    elements = component.body.descendants("Element", outside=(*FUNCTIONS, *ISLANDS))
    styles = [element for element in elements if is_scoped_style(element)]
    if styles:
        _refuse_styled_values(draft, component, "".join(style.body.text for style in styles))
    return [_line_of(draft, style) for style in styles]


def _line_of(draft: Draft, style: Node) -> Line:
    """As the list that leaves it out sees it, so that no comment is lost or doubled."""
    parent = style.parent
    if style.field != "statements":
        return Line(style)
    start, end = parent.start, parent.end
    if parent.kind == "Element":
        start, end = parent.opening_element.end, parent.closing_element.start
    elif parent.kind == "SwitchCase":
        start = draft.after_colon(parent)
    lines = lines_between(draft, parent.statements, start, end)
    return next(line for line in lines if line.node == style)


def _refuse_styled_values(draft: Draft, component: Node, css: str) -> None:
    selectors = " ".join(SELECTOR.findall(COMMENT.sub("", css)))
    words = set(WORD.findall(selectors))
    matches_any = "*" in selectors or "[" in selectors
    for tag in component.body.descendants("JSXOpeningElement", outside=("Component",)):
        is_value = tag.parent.kind == "JSXElement" or (
            tag.parent.kind == "Element" and tag.ancestor("Tsrx", "Component").kind == "Tsrx"
        )
        is_host = tag.name.kind == "JSXIdentifier" and tag.name.text[0].islower()
        if is_value and is_host and (matches_any or _may_match(tag, words)):
            draft.refuse(tag, STYLED_VALUE)


def _may_match(tag: Node, words: set[str]) -> bool:
    for attribute in tag.attributes:
        name = attribute.name or attribute.value.expression
        if attribute.argument or name.text in ("class", "className", "id"):
            value = attribute.value
            if value.kind != "StringLiteral" or words & set(WORD.findall(value.text)):
                return True
    return tag.name.text in words
