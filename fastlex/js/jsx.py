# compiled
"""JSX elements and fragments.

What follows a `>` or a `}` depends on where it stands, so each function that consumes one is told
the goal for the token after it.
"""

from fastlex.js.expressions import parse_assignment, parse_expression
from fastlex.js.kinds import Kind
from fastlex.js.recovery import recover_in_braces, recover_in_tag
from fastlex.js.state import ANGLE, Parser
from fastlex.js.tokens import Goal, Token
from fastlex.js.types import parse_type_arguments
from fastlex.node import NO_NODE, Node, same_text

ADJACENT = "Adjacent elements need a parent: wrap them in `<>` and `</>`"
UNCLOSED = "`{text}` is never closed"
MISMATCHED = "Expected `</{detail}>` but found {found}"


def parse_jsx(p: Parser) -> Node:
    """An element where an expression is due."""
    element = _parse_element(p, Goal.Code)
    while p.at(Token.Less) and _starts_adjacent_element(p):
        sibling = _parse_element(p, Goal.Code)
        p.error(sibling.start, sibling.end, "jsx-adjacent-elements", ADJACENT)
    return element


def _starts_adjacent_element(p: Parser) -> bool:
    """`<a /> < b` is a comparison, if a strange one."""
    following = p.tree.byte(p.token_end)
    return following > ord(" ") and following != ord("/")


def _parse_element(p: Parser, goal_after: int) -> Node:
    node = p.start(Kind.JSXElement)
    p.enter(ANGLE)
    opening = _parse_opening_tag(p, goal_after)
    node.opening_element = opening
    if opening.kind == Kind.JSXOpeningFragment:
        node.kind = Kind.JSXFragment
    if not opening.self_closing:
        node.parent = p.open_element
        p.open_element = node
        _parse_children(p, node)
        p.open_element = node.parent
        node.parent = NO_NODE
        node.closing_element = _parse_closing_tag(p, opening, goal_after)
    p.leave(ANGLE)
    return p.finish(node)


def _parse_opening_tag(p: Parser, goal_after: int) -> Node:
    node = p.start(Kind.JSXOpeningElement)
    p.next_as(Goal.Tag)
    if p.at(Token.Greater):
        node.kind = Kind.JSXOpeningFragment
    else:
        node.name = _parse_tag_name(p)
        if p.typescript and p.at(Token.Less):
            node.type_arguments = parse_type_arguments(p)
            p.rescan(Goal.Tag)
        _parse_attributes(p, node)
        node.self_closing = p.at(Token.Slash)
        if node.self_closing:
            p.next_as(Goal.Tag)
    p.take(Token.Greater, goal_after if node.self_closing else Goal.Children)
    return p.finish(node)


def _parse_attributes(p: Parser, tag: Node) -> None:
    while p.before(Token.Greater) and not p.at(Token.Slash):
        start = p.token_start
        attribute = _parse_attribute(p)
        if p.failed:
            tag.attributes.append(recover_in_tag(p, start))
            return
        tag.attributes.append(attribute)


def _parse_identifier(p: Parser) -> Node:
    if not p.at(Token.Identifier):
        return p.expected("a name")
    node = p.start(Kind.JSXIdentifier)
    p.next_as(Goal.Tag)
    return node


def _parse_name(p: Parser) -> Node:
    """`name` or `namespace:name`."""
    name = _parse_identifier(p)
    if not p.at(Token.Colon):
        return name
    node = p.start_at(Kind.JSXNamespacedName, name.start)
    node.left = name
    p.next_as(Goal.Tag)
    node.right = _parse_identifier(p)
    return p.finish(node)


def _parse_tag_name(p: Parser) -> Node:
    name = _parse_name(p)
    while p.at(Token.Dot):
        if name.kind == Kind.JSXNamespacedName:
            p.fail("A name with a namespace cannot have members")
        member = p.start_at(Kind.JSXMemberExpression, name.start)
        member.object = name
        p.next_as(Goal.Tag)
        member.property = _parse_identifier(p)
        name = p.finish(member)
    return name


def _parse_attribute(p: Parser) -> Node:
    if p.at(Token.LeftBrace):
        spread = _parse_container(p, Kind.JSXSpreadAttribute, Goal.Tag)
        if spread.kind != Kind.JSXSpreadAttribute:
            p.refuse(spread, "Expected an attribute name or `{...`")
        return spread
    node = p.start(Kind.JSXAttribute)
    node.name = _parse_name(p) if p.at(Token.Identifier) else p.expected("an attribute or `>`")
    if p.at(Token.Assign):
        p.next_as(Goal.Tag)
        node.value = _parse_attribute_value(p)
    return p.finish(node)


def _parse_attribute_value(p: Parser) -> Node:
    if p.at(Token.String):
        string = p.start(Kind.StringLiteral)
        p.next_as(Goal.Tag)
        return string
    if p.at(Token.Less):
        return _parse_element(p, Goal.Tag)
    if not p.at(Token.LeftBrace):
        return p.expected("a quoted string or `{`")
    node = _parse_container(p, Kind.JSXSpreadChild, Goal.Tag)
    if node.kind == Kind.JSXSpreadChild:
        p.refuse(node, "An attribute's value cannot be a spread")
    elif node.expression.kind == Kind.JSXEmptyExpression:
        p.complain(node, "jsx-empty-attribute", "Put an expression in the braces, or remove them")
    return node


def _parse_container(p: Parser, spread_kind: int, goal_after: int) -> Node:
    """`{}`, `{expression}` or `{...argument}`."""
    node = p.start(Kind.JSXExpressionContainer)
    outer = p.open(Token.LeftBrace)
    around = p.open_element  # a closing tag cannot reach out of the braces
    p.open_element = NO_NODE
    start = p.token_start
    if p.at(Token.RightBrace):
        content = p.start_at(Kind.JSXEmptyExpression, p.previous_end)
        content.end = p.token_start
    elif p.eat(Token.Ellipsis):
        node.kind = spread_kind
        content = parse_assignment(p)
    else:
        content = parse_expression(p)
    if not p.at(Token.RightBrace):
        p.expected("`}`")
        content = recover_in_braces(p, start)
    if node.kind == Kind.JSXExpressionContainer:
        node.expression = content
    else:
        node.argument = content
    p.open_element = around
    p.close(Token.RightBrace, outer, goal_after)
    return p.finish(node)


def _parse_children(p: Parser, element: Node) -> None:
    while True:
        if p.at(Token.JsxText):
            element.children.append(_parse_text(p))
        elif p.at(Token.LeftBrace):
            element.children.append(_parse_container(p, Kind.JSXSpreadChild, Goal.Children))
        elif p.at(Token.Less) and not _at_closing_tag(p):
            element.children.append(_parse_element(p, Goal.Children))
        else:
            return


def _parse_text(p: Parser) -> Node:
    node = p.start(Kind.JSXText)
    for position in range(node.start, node.end):
        if p.tree.byte(position) in (ord(">"), ord("}")):
            p.early_error(position, position + 1, "jsx-text", "Write `{text}` as `{'{text}'}`")
    p.next_as(Goal.Children)
    return node


def _at_closing_tag(p: Parser) -> bool:
    here = p.checkpoint()
    p.next_as(Goal.Tag)
    found = p.at(Token.Slash)
    p.rewind(here)
    return found


def _parse_closing_tag(p: Parser, opening: Node, goal_after: int) -> Node:
    """A tag that closes an element further out is left for that element."""
    if not p.at(Token.Less):
        _report_unclosed(p, opening)
        return NO_NODE
    here = p.checkpoint()
    node = p.start(Kind.JSXClosingFragment)
    p.next_as(Goal.Tag)
    p.next_as(Goal.Tag)
    if not p.at(Token.Greater):
        node.kind = Kind.JSXClosingElement
        node.name = _parse_tag_name(p)
    matches = same_name(opening.name, node.name)
    if not matches and _closes_outer_element(p, node.name):
        p.rewind(here)
        _report_unclosed(p, opening)
        return NO_NODE
    p.take(Token.Greater, goal_after)
    p.finish(node)
    if not matches:
        p.error(node.start, node.end, "jsx-mismatched-tag", MISMATCHED, opening.name)
    return node


def _report_unclosed(p: Parser, opening: Node) -> None:
    p.error(opening.start, opening.end, "jsx-unclosed-tag", UNCLOSED)


def _closes_outer_element(p: Parser, name: Node) -> bool:
    element = p.open_element
    while element and not same_name(element.opening_element.name, name):
        element = element.parent
    return bool(element)


def same_name(one: Node, other: Node) -> bool:
    while one.kind == other.kind and one.first_child:
        if not same_text(one.last_child, other.last_child):
            return False
        one = one.first_child
        other = other.first_child
    return one.kind == other.kind and (not one or same_text(one, other))
