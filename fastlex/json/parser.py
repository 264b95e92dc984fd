# compiled
"""Parses JSON. Every dialect reads all of JSON5, as people put it in `.json` files too."""

from fastlex.entry import entry_point
from fastlex.json.kinds import Kind
from fastlex.json.scanner import Scanner
from fastlex.json.tokens import Token
from fastlex.languages import DIALECTS
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree

# Sorts of bracket. Each may nest to the limit.
CURLY = 0
SQUARE = 1

UNEXPECTED = "Expected {detail} but found {found}"
ONLY_DATA = "This file must be plain JSON, which has no {detail}"


class Parser(Scanner):
    is_machine_written: bool
    may_be_only_comments: bool

    def __init__(self, tree: Tree) -> None:
        Scanner.__init__(self, tree)
        self.is_machine_written = DIALECTS[tree.dialect].is_machine_written
        self.may_be_only_comments = DIALECTS[tree.dialect].may_be_only_comments


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    tree = Tree(source, "json", dialect)
    _parse_program(Parser(tree))
    return tree


def _parse_program(p: Parser) -> None:
    p.rescan(0)
    program = p.start(Kind.Program)
    is_blank = p.tree.leaf_count == 0 or (
        p.tree.leaf_count == 1 and p.tree.leaf_kind(0) == Token.Whitespace
    )
    if p.token or not (is_blank or p.may_be_only_comments):
        program.expression = parse_value(p)
    finish_program(p, program)


def finish_program(p: Parser, program: Node) -> None:
    if p.token:
        p.fail(UNEXPECTED, "the end of the file")
    if p.is_machine_written:
        _refuse_comments(p)
    p.complete(program)


def _refuse_comments(p: Parser) -> None:
    for index in range(p.tree.leaf_count):
        if p.tree.leaf_kind(index) in (Token.LineComment, Token.BlockComment):
            p.fail_at(p.tree.leaf_start(index), p.tree.leaf_end(index), ONLY_DATA, "comments")


def parse_value(p: Parser) -> Node:
    if p.at(Token.LeftBrace):
        return _parse_object(p)
    if p.at(Token.LeftBracket):
        return _parse_array(p)
    kind = scalar_kind(p)
    return p.leaf(kind) if kind else NO_NODE


def scalar_kind(p: Parser) -> int:
    """The kind of value that the token is. If it is none, fail and return `Absent`."""
    token = p.token
    if token == Token.String:
        return Kind.StringLiteral
    if token == Token.Number:
        return Kind.NumericLiteral
    if token in (Token.Word, Token.SignedWord):
        return _word_kind(p)
    if token != Token.Template:
        p.fail(UNEXPECTED, "a value")
    elif p.is_machine_written:
        p.fail(ONLY_DATA, "backticks")
    return Kind.Absent if p.failed else Kind.TemplateLiteral


def _word_kind(p: Parser) -> int:
    if p.at_text("true") or p.at_text("false"):
        return Kind.BooleanLiteral
    if p.at_text("null"):
        return Kind.NullLiteral
    is_infinity = p.at_text("Infinity") or p.at_text("-Infinity") or p.at_text("+Infinity")
    is_not_a_number = p.at_text("NaN") or p.at_text("-NaN") or p.at_text("+NaN")
    if is_infinity or is_not_a_number or p.at_text("undefined"):
        return Kind.Identifier
    p.fail("`{text}` is not a value. A string needs quotes")
    return Kind.Absent


def _parse_object(p: Parser) -> Node:
    p.enter(CURLY)
    node = p.leaf(Kind.ObjectExpression)
    while p.before(Token.RightBrace):
        node.properties.append(parse_property(p))
        if not p.eat(Token.Comma):
            break
    p.leave(CURLY)
    close_container(p, node.start, Token.RightBrace)
    return p.finish(node)


def parse_property(p: Parser) -> Node:
    kind = key_kind(p)
    if not kind:
        return NO_NODE
    node = p.start(Kind.Property)
    node.key = p.leaf(kind)
    expect_colon(p)
    node.value = parse_value(p)
    return p.finish(node)


def key_kind(p: Parser) -> int:
    """The kind of key that the token is. If it is none, fail and return `Absent`."""
    if p.at(Token.String):
        return Kind.StringLiteral
    if p.at(Token.Word):
        return Kind.Identifier
    if p.at(Token.Number) and p.tree.byte(p.token_start) not in (ord("+"), ord("-")):
        return Kind.NumericLiteral
    p.fail(UNEXPECTED, "a key or `}`")
    return Kind.Absent


def expect_colon(p: Parser) -> None:
    if not p.eat(Token.Colon):
        p.fail(UNEXPECTED, "`:`")


def _parse_array(p: Parser) -> Node:
    p.enter(SQUARE)
    node = p.leaf(Kind.ArrayExpression)
    while p.before(Token.RightBracket):
        if p.at(Token.Comma) and not p.is_machine_written:
            node.elements.append(p.start_at(Kind.Elision, p.token_start))
        else:
            node.elements.append(parse_value(p))
        if not p.eat(Token.Comma):
            break
    p.leave(SQUARE)
    close_container(p, node.start, Token.RightBracket)
    return p.finish(node)


def close_container(p: Parser, start: int, closer: int) -> None:
    if p.at(Token.End):
        p.fail_at(start, start + 1, "This `{text}` is never closed")
    elif not p.eat(closer):
        p.fail(UNEXPECTED, "`,` or `}`" if closer == Token.RightBrace else "`,` or `]`")
