"""An element statement, with its tags and the braced forms among its children."""

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import NO_EXITS
from tagsmith.migration.lines import Line, lines_between
from tagsmith.migration.names import used_in

STRINGS = ("StringLiteral", "TemplateLiteral")
NEVER_NULLISH = ("BinaryExpression", "UnaryExpression", "NumericLiteral", "BooleanLiteral")

HTML = (
    "`{html ...}` depends on the target. Give the parent `innerHTML={...}`, or in React and Preact"
    " `dangerouslySetInnerHTML={{ __html: ... }}`"
)
SCRIPT = (
    "The body of a `<script>` is now raw text, braces and all. Close the tag, and give it"
    " `innerHTML={...}`, or in React and Preact `dangerouslySetInnerHTML={{ __html: ... }}`"
)
SECOND_REF = "How several refs combine depends on the target. Write one `ref={...}` that sets all"
NAMED_REF = (
    "`{ref ...}` as a value depends on the target. Pass a ref object, or a callback such as"
    " `(node) => { element = node; }`"
)
PASSED_COMPONENT = (
    "Nothing here uses `{name}`: only some targets pass it to the parent as a prop. Declare it"
    " before the element, and write `{name}={{{name}}}`"
)


def element(draft: Draft, node: Node) -> str:
    opening, closing = node.opening_element, node.closing_element
    if not closing:
        return tag(draft, opening)
    if node.body:
        return tag(draft, opening) + draft.text(opening.end, node.end)
    refuse_script(draft, node)
    lines = lines_between(draft, node.statements, opening.end, closing.start)
    _refuse_passed_components(draft, lines)
    inside = blocks.children(draft, blocks.prepare(draft, lines, NO_EXITS))
    return tag(draft, opening) + inside + tag(draft, closing)


def tag(draft: Draft, node: Node) -> str:
    """An opening or closing tag in the current edition, where `<@Tag>` becomes `<{Tag}>`."""
    if not node.directive:
        return code.rewritten(draft, node)
    name = node.name
    sign = name.first_token.previous
    return code.rewritten(
        draft, node, code.Edit(sign.start, sign.end, "{"), code.Edit(name.end, name.end, "}")
    )


def refuse_script(draft: Draft, node: Node) -> None:
    if node.opening_element.name.text == "script" and (node.statements or node.children):
        draft.refuse(node.opening_element, SCRIPT)


def _refuse_passed_components(draft: Draft, lines: list[Line]) -> None:
    for line in lines:
        if line.node and line.kind == "Component":
            name = line.node.id
            if name.word not in used_in(draft, [other for other in lines if other is not line]):
                draft.refuse(name, PASSED_COMPONENT.format(name=name.word))


def ref_attribute(draft: Draft, node: Node) -> str:
    refs = [attribute for attribute in node.parent.attributes if _is_ref(attribute)]
    if node.field != "attributes":
        draft.refuse(node, NAMED_REF)
    elif len(refs) > 1:
        draft.refuse(refs[1], SECOND_REF)
    return "ref={" + _after_keyword(draft, node) + "}"


def _is_ref(attribute: Node) -> bool:
    name = attribute.name or attribute.value.expression
    return attribute.kind == "RefAttribute" or name.text == "ref"


def container(draft: Draft, node: Node) -> str:
    """A child in braces, in the current edition.

    `{text a}` turns any value into a string, `false` included, and null into nothing.
    """
    if node.kind == "TSRXExpression":
        return code.rewritten(draft, node)
    if node.kind == "Html":
        draft.refuse(node, HTML)
    value = _after_keyword(draft, node)
    if _is_string(node.expression):
        return f"{{{value}}}"
    if node.expression.kind in NEVER_NULLISH:
        return f'{{({value}) + ""}}'
    return f'{{(({value}) ?? "") + ""}}'


def _after_keyword(draft: Draft, node: Node) -> str:
    keyword = node.first_token.next
    value = code.spliced(draft, keyword.end, node.last_token.start, [node.expression])
    return draft.comment_lines(node.start, keyword.start) + value


def _is_string(node: Node) -> bool:
    while node.kind == "BinaryExpression" and node.operator == "+":
        if node.right.kind in STRINGS:
            return True
        node = node.left
    return node.kind in STRINGS
