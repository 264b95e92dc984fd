"""Follows a value out to where it is rendered."""

from fastlex.view import SyntaxNode as Node
from lint.js.jsx import CONTAINERS
from lint.js.literals import property_name
from lint.js.navigation import FUNCTIONS

TRANSPARENT = ("ParenthesizedExpression", "TSAsExpression", "TSSatisfiesExpression")


def outermost_choice(node: Node) -> Node:
    """The whole of `a ? node : b` or `a && node`, whose value the node may be."""
    while True:
        parent = node.parent
        is_branch = parent.kind == "ConditionalExpression" and node.field != "test"
        is_outcome = parent.kind == "LogicalExpression" and node.field == "right"
        if not (is_branch or is_outcome or parent.kind in TRANSPARENT):
            return node
        node = parent


def mapping_call(value: Node) -> Node | None:
    """The `items.map(...)` or `Array.from(items, ...)` whose callback returns a value."""
    if value.parent.kind == "ReturnStatement":
        callback = value.ancestor(*FUNCTIONS)
    elif value.parent.output and not value.parent.next:
        callback = value.parent.parent.parent  # whose body is `@{ }`
    elif value.field == "body":
        callback = value.parent
    else:
        return None
    call = callback.parent
    if callback.field != "arguments" or callback.kind not in FUNCTIONS:
        return None
    if callback.previous:
        return call if call.callee.text == "Array.from" else None
    return call if property_name(call.callee) in ("map", "flatMap") else None


def template_around(statement: Node) -> Node | None:
    """The TSRX directive or draft element that a statement renders into, through any branches."""
    holder = statement.ancestor("JSXDirective", "Element", "Tsrx", *FUNCTIONS)
    return holder if holder and holder.kind not in FUNCTIONS else None


def rendering_parent(node: Node) -> Node | None:
    """The element or fragment that an element renders in, through conditions and loops."""
    while node.field != "children":
        if node.kind == "Element":
            return template_around(node)
        value = outermost_choice(node)
        holder = value.parent if value.parent.kind in CONTAINERS else mapping_call(value)
        if not holder and value.parent.output:
            holder = template_around(value)
        if not holder:
            return None
        node = holder
    return node.parent
