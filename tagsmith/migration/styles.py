"""`<style>`, which styles its whole component in the draft, and now only its siblings."""

from fastlex.parsing import parse
from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of
from lint.js.styles import name_in
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import FUNCTIONS
from tagsmith.migration.lines import Line, lines_between

ISLANDS = ("Tsx", "Tsrx")
NAMING = {"class": "ClassSelector", "className": "ClassSelector", "id": "IdSelector"}
NAMED_SELECTORS = ("TypeSelector", "ClassSelector", "IdSelector")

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
    """Whether a node is a `<style>` that holds a stylesheet.

    `<style>{css}</style>` is an ordinary element in both editions.
    """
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
    """The `<style>` elements from anywhere in a component, each with its comments."""
    elements = component.body.descendants("Element", outside=(*FUNCTIONS, *ISLANDS))
    styles = [element for element in elements if is_scoped_style(element)]
    if styles:
        _refuse_styled_values(draft, component, _Reach(styles))
    return [_line_of(draft, style) for style in styles]


def _line_of(draft: Draft, style: Node) -> Line:
    """A `<style>` with the comments that its own list gives it, so that none is lost or doubled."""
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


class _Reach:
    """The elements that some stylesheets may match. In doubt, that is all of them."""

    def __init__(self, styles: list[Node]) -> None:
        trees = [parse(style.body.text.encode(), "css") for style in styles]
        selectors = [each for tree in trees for each in root_of(tree).descendants("Selector")]
        self._is_unlimited = any(tree.has_syntax_errors for tree in trees) or any(
            map(_may_match_anything, selectors)
        )
        self._names = {
            (part.kind, part.text.lower() if part.kind == "TypeSelector" else name_in(part))
            for selector in selectors
            for part in selector.parts
            if part.kind in NAMED_SELECTORS
        }

    def may_match(self, tag: Node) -> bool:
        if self._is_unlimited or ("TypeSelector", tag.name.text.lower()) in self._names:
            return True
        return any(map(self._may_be_selected_by, tag.attributes))

    def _may_be_selected_by(self, attribute: Node) -> bool:
        kind = NAMING.get((attribute.name or attribute.value.expression).text)
        if not kind or attribute.value.kind != "StringLiteral":
            return bool(kind or attribute.argument)
        return any((kind, name) in self._names for name in attribute.value.text[1:-1].split())


def _may_match_anything(selector: Node) -> bool:
    """Whether a selector may match an element that has none of the names in it.

    As `*`, `[open]` and `p > :hover` do. `&-large` spells no name that could be looked for.
    """
    compounds: list[list[str]] = [[]]
    for part in selector.parts:
        if part.kind == "TypeSelector" and part.previous.kind == "NestingSelector":
            return True
        if part.kind == "Combinator":
            compounds.append([])
        else:
            compounds[-1].append(part.kind)
    limiting = (*NAMED_SELECTORS, "NestingSelector", "KeyframeSelector")
    is_own = selector.ancestor("Rule", "PseudoSelector").kind == "Rule"  # not that of a `:not()`
    return is_own and any(kinds and set(kinds).isdisjoint(limiting) for kinds in compounds)


def _refuse_styled_values(draft: Draft, component: Node, reach: _Reach) -> None:
    for tag in component.body.descendants("JSXOpeningElement", outside=("Component",)):
        is_value = tag.parent.kind == "JSXElement" or (
            tag.parent.kind == "Element" and tag.ancestor("Tsrx", "Component").kind == "Tsrx"
        )
        is_host = tag.name.kind == "JSXIdentifier" and tag.name.text[0].islower()
        if is_value and is_host and reach.may_match(tag):
            draft.refuse(tag, STYLED_VALUE)
