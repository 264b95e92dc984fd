# compiled
"""JSX elements: the tags around the children, and parentheses around the whole."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fmt.js.comments.printing import surround
from fmt.js.dispatch import print_node
from fmt.js.hooks import has_dialect_layout, print_dialect_element, takes_no_parentheses
from fmt.js.jsx_children import holds_only_a_template, is_rendered_text, is_space, print_children
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import is_jsx, is_only
from fmt.layout.doc import (
    Doc,
    choice,
    group,
    hardline,
    if_break,
    indent,
    softline,
    will_break,
)


def print_element(p: Printer, node: Node) -> Doc:
    """Print an element, in parentheses where it needs them. Its comments go inside those."""
    printed = _print_tags_and_children(p, node)
    if node.comments:
        printed = surround(p, node, printed)
    if _is_delimited_by_parent(node) or takes_no_parentheses(node):
        return printed
    printed = [indent([softline, printed]), softline]
    if not needs_parentheses(p, node):
        printed = [if_break("("), printed, if_break(")")]
    return group(printed, _is_returned_to_container(node))


def _is_delimited_by_parent(node: Node) -> bool:
    return (
        node.field in (Field.children, Field.statements)
        or node.kind == Kind.Element
        or node.parent.kind
        in (
            Kind.TSRXExpression,
            Kind.Attribute,
            Kind.ArrayExpression,
            Kind.CallExpression,
            Kind.NewExpression,
            Kind.ConditionalExpression,
            Kind.ExpressionStatement,
            Kind.JSXAttribute,
            Kind.JSXExpressionContainer,
        )
    )


def _is_returned_to_container(node: Node) -> bool:
    """Whether an element is that of `{items.map((item) => <li />)}`, which always breaks."""
    arrow = node.parent
    return (
        arrow.kind == Kind.ArrowFunctionExpression
        and arrow.parent.kind == Kind.CallExpression
        and arrow.parent.parent.kind == Kind.JSXExpressionContainer
    )


def _print_tags_and_children(p: Printer, node: Node) -> Doc:
    opening = print_node(p, node.opening_element)
    closing = print_node(p, node.closing_element)
    if has_dialect_layout(p, node):
        return print_dialect_element(p, node, opening, closing)
    first = node.children[0]
    if not first or (is_only(first) and first.kind == Kind.JSXText and not is_rendered_text(first)):
        return [opening, closing]
    if holds_only_a_template(node):
        return [opening, print_node(p, first), closing]
    children = print_children(p, node, True)
    broken = group([opening, indent(children), hardline, closing])
    if will_break(opening) or _is_too_busy_for_one_line(node):
        return broken
    inline = print_children(p, node, False)
    if will_break(inline):
        return broken
    layouts: list[Doc] = [group([opening, inline, closing]), broken]
    return choice(layouts)


def _is_too_busy_for_one_line(node: Node) -> bool:
    """Whether an element holds another or several expressions, or has several attributes."""
    expressions = 0
    for child in node.children:
        if (
            is_jsx(child)
            or child.kind == Kind.JSXDirective
            or (child.kind == Kind.JSXComment and not child.is_block)
        ):
            return True
        expressions += child.kind == Kind.JSXExpressionContainer and not is_space(child)
    return expressions > 1 or bool(node.opening_element.attributes[1])
