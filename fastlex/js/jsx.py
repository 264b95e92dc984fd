# compiled
"""JSX elements and fragments.

What follows a `>` or a `}` depends on where it stands, so each function that consumes one is told
the goal for the token after it.
"""

from fastlex.js.expressions import parse_assignment, parse_expression
from fastlex.js.hooks import (
    after_element_value,
    after_opening_tag,
    before_unclosed_braces,
    parse_dialect_attribute,
    parse_dialect_child,
    parses_dialect_markup,
    refuses_as_attribute,
    try_dialect_braces,
    try_dialect_content,
)
from fastlex.js.jsx_lookalikes import HTML_COMMENT, at_html_comment, skip_html_comment
from fastlex.js.kinds import Kind
from fastlex.js.recovery import recover_in_braces, recover_in_children, recover_in_tag
from fastlex.js.state import ANGLE, ISLAND, TEMPLATE, Parser
from fastlex.js.statements import parse_statements
from fastlex.js.tokens import Goal, Token
from fastlex.js.types import parse_type_arguments
from fastlex.node import NO_NODE, Field, Node, attach, same_text

ADJACENT = "Adjacent elements need a parent: wrap them in `<>` and `</>`"
UNCLOSED = "`{text}` is never closed"
MISMATCHED = "Expected `</{detail}>` but found {found}"
UNOPENED = "This closing tag has no element to close"
COMMA = "Braces hold one expression: give each its own, or put the sequence in parentheses"
SEMICOLON = "Braces among children hold an expression, not a statement: remove the `;`"


def parse_jsx(p: Parser) -> Node:
    """Parse an element where an expression is due."""
    element = parse_element(p, Goal.Code)
    while p.at(Token.Less) and not p.starts_tsrx_statement() and _starts_adjacent_element(p):
        sibling = parse_element(p, Goal.Code)
        p.error(sibling.start, sibling.end, "jsx-adjacent-elements", ADJACENT)
    return element


def _starts_adjacent_element(p: Parser) -> bool:
    """Whether the `<` after an element opens another. `<a /> < b` is a comparison."""
    following = p.tree.byte(p.token_end)
    return following > ord(" ") and following != ord("/")


def parse_element(p: Parser, goal_after: int) -> Node:
    node = p.start(Kind.JSXElement)
    p.enter(ANGLE)
    opening = parse_opening_tag(p, goal_after)
    node.opening_element = opening
    if opening.kind == Kind.JSXOpeningFragment:
        node.kind = Kind.JSXFragment
    after_opening_tag(p, node, goal_after)
    if not opening.self_closing:
        parse_rest_of_element(p, node, goal_after)
    p.leave(ANGLE)
    return p.finish(node)


def parse_rest_of_element(p: Parser, node: Node, goal_after: int) -> None:
    """Parse an element's children and its closing tag."""
    node.parent = p.open_element
    p.open_element = node
    node.body = try_dialect_content(p, node.opening_element)
    if node.kind in (Kind.Element, Kind.Tsrx):
        p.rescan(Goal.Code)
        parse_statements(p, node, Token.RightBrace, False)
    elif not parses_dialect_markup(p, node):
        _parse_children(p, node)
    p.open_element = node.parent
    node.parent = NO_NODE
    node.closing_element = _parse_closing_tag(p, node.opening_element, goal_after)


def parse_opening_tag(p: Parser, goal_after: int) -> Node:
    node = p.start(Kind.JSXOpeningElement)
    if at_html_comment(p):
        p.fail_as("jsx-html-comment", HTML_COMMENT)
    p.next_as(Goal.Tag)
    if p.at(Token.Greater):
        node.kind = Kind.JSXOpeningFragment
    elif p.tsrx and p.at(Token.Slash):
        p.fail_as("tsrx-unopened-tag", UNOPENED)
    else:
        node.name = _parse_tag_name(p, node)
        if p.typescript and p.at(Token.Less):
            node.type_arguments = parse_type_arguments(p)
            p.rescan(Goal.Tag)
        _parse_attributes(p, node)
        node.self_closing = p.at(Token.Slash)
        if node.self_closing:
            p.next_as(Goal.Tag)
    p.take(Token.Greater, goal_after if node.self_closing else p.children_goal())
    return p.finish(node)


def _parse_attributes(p: Parser, tag: Node) -> None:
    while p.before(Token.Greater) and not p.at(Token.Slash):
        start = p.token_start
        attribute = parse_dialect_attribute(p) if p.astro else _parse_attribute(p)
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
    """Parse `name` or `namespace:name`."""
    name = _parse_identifier(p)
    if not p.at(Token.Colon):
        return name
    node = p.start_at(Kind.JSXNamespacedName, name.start)
    node.left = name
    p.next_as(Goal.Tag)
    node.right = _parse_identifier(p)
    return p.finish(node)


def _parse_tag_name(p: Parser, tag: Node) -> Node:
    """Parse a tag's name. TSRX can compute one: `<{tag}>`, or `<@Tag>` in the draft edition."""
    if p.tsrx and p.at(Token.LeftBrace):
        return parse_container(p, Kind.JSXSpreadChild, Goal.Tag)
    if p.draft and p.at(Token.At):
        tag.directive = True
        p.next_as(Goal.Tag)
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
    is_draft = p.draft and not p.within(ISLAND)
    node = p.start(Kind.Attribute if is_draft else Kind.JSXAttribute)
    if not p.at(Token.LeftBrace):
        node.name = _parse_name(p) if p.at(Token.Identifier) else p.expected("an attribute or `>`")
        if p.at(Token.Assign):
            p.next_as(Goal.Tag)
            node.value = _parse_attribute_value(p)
        return p.finish(node)
    braces = parse_container(
        p, Kind.SpreadAttribute if is_draft else Kind.JSXSpreadAttribute, Goal.Tag
    )
    if braces.kind in (Kind.JSXSpreadAttribute, Kind.SpreadAttribute, Kind.RefAttribute):
        return braces
    is_name = (
        braces.kind == Kind.JSXExpressionContainer and braces.expression.kind == Kind.Identifier
    )
    if not (p.tsrx and is_name) and not refuses_as_attribute(p, braces):
        p.refuse(braces, "Expected an attribute name or `{...`")
    node.shorthand = True
    node.value = braces
    return p.finish(node)


def _parse_attribute_value(p: Parser) -> Node:
    if p.at(Token.String):
        string = p.start(Kind.StringLiteral)
        p.next_as(Goal.Tag)
        return string
    if p.at(Token.Less):
        element = parse_element(p, Goal.Tag)
        after_element_value(p, element)
        return element
    if p.merge_fields and p.at(Token.Identifier) and p.tree.has_text(p.token_start, "{!"):
        field = p.start(Kind.Identifier)
        p.next_as(Goal.Tag)
        return field
    if not p.at(Token.LeftBrace):
        return p.expected("a quoted string or `{`")
    node = parse_container(p, Kind.JSXSpreadChild, Goal.Tag)
    if node.kind == Kind.JSXSpreadChild:
        p.error(node.start, node.end, "jsx-spread-value", "An attribute's value cannot be a spread")
    elif node.kind in (Kind.Text, Kind.Html):
        p.refuse(node, "`text` and `html` can only mark a child")
    elif node.expression.kind == Kind.JSXEmptyExpression:
        p.complain(node, "jsx-empty-attribute", "Put an expression in the braces, or remove them")
    return node


def parse_container(p: Parser, spread_kind: int, goal_after: int) -> Node:
    """Parse `{}`, `{expression}` or `{...argument}`."""
    node = p.start(Kind.JSXExpressionContainer)
    outer = p.open(Token.LeftBrace)
    around = p.open_element  # a closing tag cannot reach out of the braces
    p.open_element = NO_NODE
    p.change_context(0, TEMPLATE)
    start = p.token_start
    if p.at(Token.RightBrace):
        content = p.start_at(Kind.JSXEmptyExpression, p.previous_end)
        content.end = p.token_start
    elif p.eat(Token.Ellipsis):
        node.kind = spread_kind
        content = parse_assignment(p)
    else:
        own = try_dialect_braces(p, node) if goal_after == Goal.Tag else NO_NODE
        content = own or parse_expression(p)
        check_comma_operator(p, content)
    if p.at(Token.Semicolon) and goal_after == Goal.TemplateChildren:
        p.error(p.token_start, p.token_end, "tsrx-container-semicolon", SEMICOLON)
        p.next()
    if not p.at(Token.RightBrace):
        before_unclosed_braces(p, content)
        p.expected("`}`")
        content = recover_in_braces(p, start)
    attach(node, Field.argument if node.kind == spread_kind else Field.expression, content)
    p.open_element = around
    p.close(Token.RightBrace, outer, goal_after)
    return p.finish(node)


def check_comma_operator(p: Parser, content: Node) -> None:
    """Report the `{a, b}` of markup, which only Astro and TSRX's current edition take."""
    is_sequence = content.kind == Kind.SequenceExpression and not content.parenthesized
    if is_sequence and (p.draft or not (p.tsrx or p.astro)):
        p.complain(content, "jsx-comma-operator", COMMA)


def _parse_children(p: Parser, element: Node) -> None:
    """Parse an element's children, up to its closing tag.

    In a block of TSRX, a `}` more likely follows an element left open than stands in text.
    """
    goal = p.children_goal()
    while True:
        if p.at(Token.JsxText) or (p.at(Token.RightBrace) and not p.within(TEMPLATE)):
            child = _parse_text(p)
        elif p.at(Token.LeftBrace):
            child = parse_container(p, Kind.JSXSpreadChild, goal)
        elif at_html_comment(p):
            child = skip_html_comment(p, goal)
        elif p.at(Token.Less) and not at_closing_tag(p):
            child = parse_element(p, goal)
        elif p.at(Token.At):
            child = _parse_directive(p)
        elif p.token in (Token.LineComment, Token.BlockComment):
            child = p.start(Kind.JSXComment)
            child.is_block = p.at(Token.BlockComment)
            p.next_as(goal)
        else:
            return
        element.children.append(child)


def _parse_directive(p: Parser) -> Node:
    start = p.token_start
    directive = parse_dialect_child(p)
    return recover_in_children(p, start) if p.failed else directive


def _parse_text(p: Parser) -> Node:
    node = p.start(Kind.JSXText)
    for position in range(node.start, node.end if p.typescript else node.start):
        byte = p.tree.byte(position)
        if byte == ord("}") or (byte == ord(">") and not p.tsrx):
            p.early_error(position, position + 1, "jsx-text", "Write `{text}` as `{'{text}'}`")
    p.next_as(p.children_goal())
    return node


def at_closing_tag(p: Parser) -> bool:
    if not p.at(Token.Less):
        return False
    here = p.checkpoint()
    p.next_as(Goal.Tag)
    found = p.at(Token.Slash)
    p.rewind(here)
    return found


def _parse_closing_tag(p: Parser, opening: Node, goal_after: int) -> Node:
    """Parse a closing tag. One that closes an element further out is left for that element."""
    if not p.at(Token.Less):
        _report_unclosed(p, opening)
        return NO_NODE
    here = p.checkpoint()
    node = p.start(Kind.JSXClosingFragment)
    p.next_as(Goal.Tag)
    p.next_as(Goal.Tag)
    if not p.at(Token.Greater):
        node.kind = Kind.JSXClosingElement
        node.name = _parse_tag_name(p, node)
    matches = _same_name(p, opening.name, node.name)
    if not matches and _closes_outer_element(p, node.name):
        end = p.token_end
        p.rewind(here)
        if p.tsrx and not p.draft:  # whose compiler counts this as a mismatch
            p.error(p.token_start, end, "jsx-mismatched-tag", MISMATCHED, opening.name)
        else:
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
    while element and not _same_name(p, element.opening_element.name, name):
        element = element.parent
    return bool(element)


def _same_name(p: Parser, one: Node, other: Node) -> bool:
    """Whether two tags have the same name, token for token."""
    if not one or not other or not one.first_child:
        return one.kind == other.kind and (not one or same_text(one, other))
    left = p.tree.leaf_at(one.start)
    right = p.tree.leaf_at(other.start)
    while p.tree.leaf_start(left) < one.end and p.tree.leaf_start(right) < other.end:
        if not same_text(_token_node(p, left), _token_node(p, right)):
            return False
        left = _next_token(p, left)
        right = _next_token(p, right)
    return p.tree.leaf_start(left) >= one.end and p.tree.leaf_start(right) >= other.end


def _token_node(p: Parser, index: int) -> Node:
    return p.tree.new_node(Kind.Absent, p.tree.leaf_start(index), p.tree.leaf_end(index))


def _next_token(p: Parser, index: int) -> int:
    index += 1
    while Token.Whitespace <= p.tree.leaf_kind(index) <= Token.BlockComment:
        index += 1
    return index
