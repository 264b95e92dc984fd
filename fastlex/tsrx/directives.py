# compiled
"""The current edition's `@{ }`, `@if`, `@for`, `@switch` and `@try`.

Each is the ordinary statement with the flag `directive`, inside a `JSXDirective`, which can stand
wherever an element can. As the body of a function, `@{ }` needs no such wrapper.
"""

from fastlex.js.expressions import parse_assignment, parse_expression
from fastlex.js.kinds import Kind
from fastlex.js.loops import parse_for_head
from fastlex.js.primaries import parse_identifier
from fastlex.js.state import TEMPLATE, Parser
from fastlex.js.statements import parse_catch_parameters, parse_condition, parse_statements
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node

NEEDS_BLOCK = "Expected `{` but found {found}: the body of a directive is always a block"
NEEDS_AT_SIGN = "Write `@{text}` to continue the directive"
NEEDS_HANDLER = "`@try` needs a `@pending` or a `@catch`"
NEEDS_INDEX_NAME = "Expected a name after `index` but found {found}"
LATE_INDEX = "A loop has one `index`, which comes before its `key`"


def at_directive(p: Parser) -> bool:
    """Whether the token here is the `@` of a directive, and not that of a decorator."""
    if not p.tsrx or p.draft or not p.at(Token.At) or p.tree.byte(p.token_end) < ord("a"):
        return False
    return p.peek() in (Token.LeftBrace, Token.If, Token.For, Token.Switch, Token.Try)


def at_code_block(p: Parser) -> bool:
    return at_directive(p) and p.tree.byte(p.token_end) == ord("{")


def parse_code_block(p: Parser, is_function_body: bool) -> Node:
    node = p.leaf(Kind.BlockStatement)
    node.directive = True
    return _parse_braces(p, node, is_function_body)


def parse_directive(p: Parser, goal_after: int) -> Node:
    node = p.start(Kind.JSXDirective)
    around = p.open_element
    p.open_element = NO_NODE
    keyword = p.peek()
    if keyword == Token.If:
        node.body = _parse_if(p)
    elif keyword == Token.For:
        node.body = _parse_for(p)
    elif keyword == Token.Switch:
        node.body = _parse_switch(p)
    else:
        node.body = _parse_try(p) if keyword == Token.Try else parse_code_block(p, False)
    p.open_element = around
    p.rescan(goal_after)
    return p.finish(node)


def _start(p: Parser, kind: int) -> Node:
    """Take the `@` and the keyword."""
    node = p.leaf(kind)
    node.directive = True
    p.next()
    return node


def _parse_braces(p: Parser, node: Node, with_prologue: bool) -> Node:
    outer = p.open(Token.LeftBrace)
    p.change_context(TEMPLATE, 0)
    parse_statements(p, node, Token.RightBrace, with_prologue)
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _parse_body(p: Parser) -> Node:
    if not p.at(Token.LeftBrace):
        p.fail_as("tsrx-directive-body", NEEDS_BLOCK)
    return _parse_braces(p, p.start(Kind.BlockStatement), False)


def _at_clause(p: Parser, word: str) -> bool:
    """Whether a clause such as `@else` is next.

    With no `@`, the rest of a clause must follow the word.
    """
    here = p.checkpoint()
    has_sign = p.eat(Token.At)
    found = p.at_text(word) and (p.touches_previous() or not has_sign)
    is_catch = p.at(Token.Catch)
    is_else = p.at(Token.Else)
    p.next()
    if not has_sign:
        found = found and (
            p.at(Token.LeftBrace)
            or (is_catch and p.at(Token.LeftParen))
            or (is_else and p.at(Token.If) and p.peek() == Token.LeftParen)
        )
    p.rewind(here)
    return found


def _eat_clause(p: Parser, word: str) -> bool:
    if not _at_clause(p, word):
        return False
    if not p.eat(Token.At):
        p.error(p.token_start, p.token_end, "tsrx-missing-at-sign", NEEDS_AT_SIGN)
    p.next()
    return True


def _parse_if(p: Parser) -> Node:
    first = last = _start(p, Kind.IfStatement)
    while True:
        last.test = parse_condition(p)
        last.consequent = _parse_body(p)
        if not _eat_clause(p, "else"):
            break
        if not p.at(Token.If):
            last.alternate = _parse_body(p)
            break
        last.alternate = p.leaf(Kind.IfStatement)
        last = last.alternate
        last.directive = True
    return p.finish_chain(first, last)


def _parse_for(p: Parser) -> Node:
    node = _start(p, Kind.ForStatement)
    parse_for_head(p, node)
    node.body = _parse_body(p)
    if _eat_clause(p, "empty"):
        node.alternate = _parse_body(p)
    return p.finish(node)


def parse_index_and_key(p: Parser, loop: Node) -> None:
    """Parse the end of `for (const item of items; index i; key item.id)`, in either edition."""
    if _eat_loop_clause(p, "index"):
        if not p.at_identifier():
            p.fail_as("tsrx-invalid-index", NEEDS_INDEX_NAME)
        loop.index = parse_identifier(p)
    if _eat_loop_clause(p, "key"):
        loop.key = parse_assignment(p)
    if _eat_loop_clause(p, "index") or p.at_text("index"):
        p.fail_as("tsrx-invalid-index", LATE_INDEX)
    elif loop.directive and not loop.key:  # the reference parser allows `(const a of b;)`
        p.eat(Token.Semicolon)


def _eat_loop_clause(p: Parser, word: str) -> bool:
    here = p.checkpoint()
    if p.eat(Token.Semicolon) and p.at_text(word):
        p.next()
        return True
    p.rewind(here)
    return False


def _parse_switch(p: Parser) -> Node:
    node = _start(p, Kind.SwitchStatement)
    node.discriminant = parse_condition(p)
    if not p.at(Token.LeftBrace):
        p.fail_as("tsrx-directive-body", NEEDS_BLOCK)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        node.cases.append(_parse_case(p))
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _parse_case(p: Parser) -> Node:
    node = p.start(Kind.SwitchCase)
    node.directive = True
    if p.token in (Token.Case, Token.Default):
        p.error(p.token_start, p.token_end, "tsrx-missing-at-sign", NEEDS_AT_SIGN)
    p.eat(Token.At)
    if p.eat(Token.Case):
        node.test = parse_expression(p)
    elif not p.eat(Token.Default):
        p.expected("`@case` or `@default`")
    p.expect(Token.Colon)
    node.statements.append(_parse_body(p))
    return p.finish(node)


def _parse_try(p: Parser) -> Node:
    node = _start(p, Kind.TryStatement)
    node.block = _parse_body(p)
    if _eat_clause(p, "pending"):
        node.pending = _parse_body(p)
    if _at_clause(p, "catch"):
        handler = p.start(Kind.CatchClause)
        handler.directive = _eat_clause(p, "catch")
        parse_catch_parameters(p, handler)
        handler.body = _parse_body(p)
        node.handler = p.finish(handler)
    elif not node.pending:
        p.early_error(node.start, node.block.start, "tsrx-try-without-handler", NEEDS_HANDLER)
    return p.finish(node)
