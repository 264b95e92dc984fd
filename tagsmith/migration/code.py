"""Ordinary code, which is copied as it is, apart from the draft's forms inside it."""

from typing import NamedTuple

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import components, elements, islands
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import FUNCTIONS

VALUES = ("Tsx", "Tsrx", "TsxCompat", "JSXElement", "JSXFragment")
FORMS = (*VALUES, "Component", "Element", "RefAttribute", "Style")

OUTSIDE_COMPONENT = "This element is in no component, so it renders nothing. Return it, or drop it"
STYLE = (
    '`{style "name"}` has no current form. Assign the styles, as in'
    " `const theme = <style>...</style>`, and pass `theme.name`"
)


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def rewritten(draft: Draft, node: Node, *more: Edit) -> str:
    return spliced(draft, node.start, node.end, [node], *more)


def statement(draft: Draft, node: Node) -> str:
    """A statement in the current edition, ending in a semicolon.

    With its semicolon, since the `<` or `@` that follows must not continue it.
    """
    text = rewritten(draft, node)
    return text if text.endswith(";") else f"{text};"


def spliced(draft: Draft, start: int, end: int, nodes: list[Node], *more: Edit) -> str:
    """A stretch of source, with the draft's forms rewritten in these nodes. Some may be absent."""
    edits = list(more)
    for node in nodes:
        edits += _edits_in(draft, node) if node else []
    parts = []
    for edit in sorted(edits):
        parts += [draft.text(start, edit.start), edit.text]
        start = edit.end
    return "".join(parts) + draft.text(start, end)


def at_sign(position: int) -> Edit:
    return Edit(position, position, "@")


def _edits_in(draft: Draft, node: Node) -> list[Edit]:
    forms = [node] if node.kind in FORMS else node.descendants(*FORMS, outside=FORMS)
    edits = []
    for form in forms:
        edits += _edits_for(draft, form)
    if node.kind not in FORMS:
        returns = [node, *node.descendants("ReturnStatement", outside=FORMS)]
        edits += [_return_null(each) for each in returns if _leaves_component(each)]
        lists = [node, *node.descendants("TSTypeParameterDeclaration", outside=FORMS)]
        edits += [_closing_comma(each) for each in lists if _looks_like_tag(each)]
    return edits


def _edits_for(draft: Draft, form: Node) -> list[Edit]:
    if form.kind == "Component":
        return components.edits_for(draft, form)
    if form.kind in VALUES:
        return [Edit(form.start, form.end, islands.value(draft, form))]
    if form.kind == "RefAttribute":
        return [Edit(form.start, form.end, elements.ref_attribute(draft, form))]
    draft.refuse(form, STYLE if form.kind == "Style" else OUTSIDE_COMPONENT)
    return []


def _leaves_component(node: Node) -> bool:
    is_bare = node.kind == "ReturnStatement" and not node.argument
    return is_bare and node.ancestor(*FUNCTIONS).kind == "Component"


def _return_null(node: Node) -> Edit:
    return Edit(node.start, node.first_token.end, "return null")


def _looks_like_tag(node: Node) -> bool:
    """Whether a node is the `<T>` of an arrow function, which would now open an element."""
    if node.kind != "TSTypeParameterDeclaration" or node.last_token.previous.text == ",":
        return False
    return node.parent.kind == "ArrowFunctionExpression" or node.parent.operator == "=>"


def _closing_comma(type_parameters: Node) -> Edit:
    end = type_parameters.params[-1].end
    return Edit(end, end, ",")
