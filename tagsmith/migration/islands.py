"""`<tsx>`, `<tsrx>` and the JSX inside them. Markup is now a value wherever it stands."""

import re

from fastlex.view import SyntaxNode as Node
from tagsmith.migration import blocks, code, elements
from tagsmith.migration.children import (
    Child,
    expression_child,
    join_children,
    quoted_child,
    trim_jsx_text,
)
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import NO_EXITS
from tagsmith.migration.lines import lines_between, statements_in
from tagsmith.migration.ordering import count_code
from tagsmith.migration.targets import refuse_awaits

DIRECTIVE = re.compile(r"@(?:(?:if|for|switch)\s*\(.*\)|try)?\s*$", re.DOTALL)

HALF_PORTED = (
    "In the draft, the `@` before these braces starts text. If it starts a directive, this island"
    " is half ported: finish the file by hand, with `<>` for `<tsx>`"
)
TEMPLATE_AS_JSX = "Here `<tsrx>` may be read as an island or as a JSX tag. Put it in braces"
COMPAT = (
    "`<{name}>` is compiled for another framework than the rest of the file. Move its content to"
    " a component in a file of that framework"
)


def value(draft: Draft, node: Node) -> str:
    """An island in the current edition, in the brackets that it needs as an expression."""
    text = island(draft, node)
    is_bare_attribute = node.parent.kind in ("Attribute", "JSXAttribute")
    return f"{{{text}}}" if is_bare_attribute else f"({text})"


def island(draft: Draft, node: Node) -> str:
    opening, closing = node.opening_element, node.closing_element
    name = opening.name.text
    if name.startswith("tsx:"):
        draft.refuse(opening, COMPAT.format(name=name))
    elif name == "tsrx" and node.kind == "JSXElement":
        draft.refuse(opening, TEMPLATE_AS_JSX)
    if name not in ("tsx", "tsrx"):
        return _jsx(draft, node)
    if not closing:
        return "<></>"
    if node.kind == "Tsrx":
        return _template(draft, node)
    in_tags = _comments_in(draft, opening), _comments_in(draft, closing)
    shown = [each for each in node.children if each.kind != "JSXText" or trim_jsx_text(each.text)]
    if [child.kind for child in shown] == ["JSXElement"] and not any(in_tags):
        return island(draft, shown[0])
    return f"<>{join_children([*in_tags[0], *_children(draft, node), *in_tags[1]])}</>"


def _comments_in(draft: Draft, tag: Node) -> list[Child]:
    return [Child(each.text, 1, is_comment=True) for each in draft.comments(tag.start, tag.end)]


def _template(draft: Draft, node: Node) -> str:
    lines = lines_between(draft, node.statements, node.start, node.end)
    if any(statement.kind not in blocks.TAGS + blocks.IN_BRACES for statement in node.statements):
        refuse_awaits(draft, node.statements)
    prepared = blocks.prepare(draft, lines, NO_EXITS)
    if statements_in(prepared[: count_code(prepared)]):
        return "@" + blocks.block(draft, lines, NO_EXITS)
    inside = blocks.children(draft, prepared)
    is_one_tag = [line.kind for line in prepared] == ["Element"]
    has_comments = any(line.above or line.beside for line in prepared)
    return inside if is_one_tag and not has_comments else f"<>{inside}</>"


def _jsx(draft: Draft, node: Node) -> str:
    opening, closing = node.opening_element, node.closing_element
    if not closing:
        return elements.tag(draft, opening)
    elements.refuse_script(draft, node)
    # Text in a `<style>` would now be a scoped stylesheet.
    inside = join_children(_children(draft, node), allows_text=opening.name.text != "style")
    return elements.tag(draft, opening) + inside + elements.tag(draft, closing)


def _children(draft: Draft, node: Node) -> list[Child]:
    found = []
    for child in node.children:
        breaks = child.previous.text.count("\n") if child.previous.kind == "JSXText" else 0
        if child.kind == "JSXText":
            if DIRECTIVE.search(child.text) and child.next.expression.kind in code.VALUES:
                draft.refuse(child.next, HALF_PORTED)
            found.append(quoted_child(trim_jsx_text(child.text), 0))
        elif child.kind in code.VALUES:
            found.append(Child(island(draft, child), breaks))
        else:
            found.append(expression_child(code.rewritten(draft, child), breaks))
    return found
