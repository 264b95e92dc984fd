# compiled
"""The `{% %}` tags that stand among children: `if`, `for` and `use`."""

from fastlex.node import Field, Node
from fastlex.wml.elements import parse_children
from fastlex.wml.expressions import parse_expression, parse_simple_expression
from fastlex.wml.kinds import Kind
from fastlex.wml.recovery import end_tag
from fastlex.wml.state import BLOCKS, Parser, parse_declared
from fastlex.wml.tokens import Token
from fastlex.wml.types import parse_parameter

UNOPENED = "{found} belongs to no open control: remove it, or add the tag that opens it"
EMPTY = "The block of {found} is empty: give it some content, or remove it"
MISPLACED_ELSE = "{found} cannot follow `{detail}`"


def at_end_of_block(p: Parser) -> bool:
    """Whether what comes next ends some open block, so that all those inside it end too."""
    if p.at(Token.ClosingTagOpen):
        return bool(p.open_element)
    keyword = p.keyword()
    if keyword == Token.EndIf:
        return p.open_conditions > 0
    if keyword == Token.EndFor:
        return p.open_loops > 0
    if keyword == Token.Else:
        return p.open_conditions + p.open_loops > 0
    if keyword in (Token.EndFun, Token.EndPart):
        return p.open_definitions > 0
    return p.at(Token.End) or keyword in (Token.View, Token.Fun, Token.Part)


def start_control(p: Parser, kind: int) -> Node:
    """Take `{%` and a keyword, which becomes the tag's operator."""
    tag = p.start(kind)
    p.next()
    tag.operator = p.token
    p.next()
    return tag


def end_control(p: Parser, tag: Node) -> Node:
    return end_tag(p, tag, Token.ControlClose)


def parse_control(p: Parser) -> Node:
    keyword = p.keyword()
    if keyword == Token.If:
        return _parse_if(p)
    if keyword == Token.For:
        return _parse_for(p)
    if keyword == Token.Use:
        return _parse_use(p)
    if Token.Else <= keyword <= Token.EndPart:
        tag = _parse_else_tag(p) if keyword == Token.Else else _parse_end_tag(p)
        p.error(tag.start, tag.end, "wml-unopened-control", UNOPENED)
        return tag
    return parse_unknown_control(p, "`if`, `for` or `use`")


def parse_unknown_control(p: Parser, expectation: str) -> Node:
    tag = p.start(Kind.Error)
    p.next()
    is_else_if = p.at_text("elif") or p.at_text("elseif") or p.at_text("elsif")
    p.expected("`else if`" if is_else_if else expectation)
    return end_control(p, tag)


def parse_body(p: Parser, block: Node) -> None:
    """Parse the children of a branch, a fun or a part, of which one must be content."""
    p.enter(BLOCKS)
    parse_children(p, block)
    p.leave(BLOCKS)
    for child in block.children:
        if child.kind not in (Kind.Comment, Kind.Let):
            return
    if p.at(Token.ControlOpen):
        p.complain(block.opening_element, "wml-empty-block", EMPTY)


def close_block(p: Parser, block: Node, keyword: int, unclosed: str) -> Node:
    if p.keyword() == keyword:
        block.closing_element = _parse_end_tag(p)
    else:
        tag = block.opening_element or block.cases[0].opening_element
        p.error(tag.start, tag.end, "wml-unclosed-control", unclosed)
    return p.finish(block)


def _parse_end_tag(p: Parser) -> Node:
    return end_control(p, start_control(p, Kind.EndTag))


def _parse_branch(p: Parser, tag: Node) -> Node:
    node = p.start_at(Kind.Branch, tag.start)
    node.opening_element = tag
    parse_body(p, node)
    return p.finish(node)


def _parse_if(p: Parser) -> Node:
    node = p.start(Kind.If)
    tag = start_control(p, Kind.IfTag)
    tag.test = parse_expression(p)
    p.open_conditions += 1
    _parse_branches(p, node, end_control(p, tag))
    p.open_conditions -= 1
    return close_block(p, node, Token.EndIf, "{found} is never closed: add `{% endif %}`")


def _parse_for(p: Parser) -> Node:
    node = p.start(Kind.For)
    p.open_loops += 1
    _parse_branches(p, node, _parse_for_tag(p))
    p.open_loops -= 1
    return close_block(p, node, Token.EndFor, "{found} is never closed: add `{% endfor %}`")


def _parse_branches(p: Parser, node: Node, tag: Node) -> None:
    node.cases.append(_parse_branch(p, tag))
    while p.keyword() == Token.Else:
        previous, tag = tag, _parse_else_tag(p)
        if previous.kind in (Kind.ElseTag, Kind.ForRangeTag) or (
            previous.kind == Kind.ForEachTag and tag.kind == Kind.ElseIfTag
        ):
            p.complain(tag, "wml-misplaced-else", MISPLACED_ELSE, previous)
        node.cases.append(_parse_branch(p, tag))


def _parse_else_tag(p: Parser) -> Node:
    tag = start_control(p, Kind.ElseTag)
    if p.eat(Token.If):
        tag.kind = Kind.ElseIfTag
        tag.test = parse_expression(p)
    return end_control(p, tag)


def _parse_for_tag(p: Parser) -> Node:
    tag = start_control(p, Kind.ForEachTag)
    if p.token not in (Token.In, Token.Of):
        parse_declared(p, tag, Field.params, parse_parameter)
    if len(tag.params) == 1 and p.eat(Token.Assign):
        tag.kind = Kind.ForRangeTag
        tag.left = parse_expression(p)
        p.expect(Token.To)
    elif p.token in (Token.In, Token.Of):
        tag.operator = p.token
        p.next()
    else:
        p.expected("`in`, `of` or `=`")
    tag.right = parse_expression(p)
    return end_control(p, tag)


def _parse_use(p: Parser) -> Node:
    tag = start_control(p, Kind.Use)
    if p.token not in (Token.View, Token.Part):
        p.expected("`view` or `part`")
    tag.operator = p.token
    p.next()
    tag.expression = parse_simple_expression(p)
    if tag.operator == Token.Part and p.eat(Token.With):
        tag.argument = parse_expression(p)
    return end_control(p, tag)
