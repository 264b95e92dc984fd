# compiled
"""Parses JSON. Every dialect reads all of JSON5, as people put it in `.json` files too."""

from fastlex.entry import entry_point
from fastlex.json.kinds import Kind
from fastlex.json.scanner import Scanner
from fastlex.json.tokens import Token
from fastlex.languages import DIALECTS
from fastlex.node import NO_NODE, Node, slice_spells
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
        program.expression = _parse_value(p)
    if p.token:
        p.fail(UNEXPECTED, "the end of the file")
    if p.is_machine_written:
        _refuse_comments(p)
    p.complete(program)


def _refuse_comments(p: Parser) -> None:
    for index in range(p.tree.leaf_count):
        if p.tree.leaf_kind(index) in (Token.LineComment, Token.BlockComment):
            p.fail_at(p.tree.leaf_start(index), p.tree.leaf_end(index), ONLY_DATA, "comments")


def _parse_value(p: Parser) -> Node:
    token = p.token
    if token == Token.String:
        return p.leaf(Kind.StringLiteral)
    if token == Token.Number:
        return p.leaf(Kind.NumericLiteral)
    if token == Token.LeftBrace:
        return _parse_object(p)
    if token == Token.LeftBracket:
        return _parse_array(p)
    if token in (Token.Word, Token.SignedWord):
        return _parse_word(p)
    if token != Token.Template:
        p.fail(UNEXPECTED, "a value")
        return NO_NODE
    if p.is_machine_written:
        p.fail(ONLY_DATA, "backticks")
        return NO_NODE
    return p.leaf(Kind.TemplateLiteral)


def _parse_word(p: Parser) -> Node:
    word = p.start(Kind.Identifier)
    start = 1 if p.at(Token.SignedWord) else 0
    if p.at_text("true") or p.at_text("false"):
        word.kind = Kind.BooleanLiteral
    elif p.at_text("null"):
        word.kind = Kind.NullLiteral
    elif not (
        p.at_text("undefined")
        or slice_spells(word, start, word.length, "Infinity")
        or slice_spells(word, start, word.length, "NaN")
    ):
        p.fail("`{text}` is not a value. A string needs quotes")
        return NO_NODE
    p.next()
    return word


def _parse_object(p: Parser) -> Node:
    p.enter(CURLY)
    node = p.leaf(Kind.ObjectExpression)
    while p.before(Token.RightBrace):
        node.properties.append(_parse_property(p))
        if not p.eat(Token.Comma):
            break
    p.leave(CURLY)
    return _close(p, node, Token.RightBrace, "`,` or `}`")


def _parse_property(p: Parser) -> Node:
    node = p.start(Kind.Property)
    if p.at(Token.String):
        node.key = p.leaf(Kind.StringLiteral)
    elif p.at(Token.Word):
        node.key = p.leaf(Kind.Identifier)
    elif p.at(Token.Number) and p.tree.byte(p.token_start) not in (ord("+"), ord("-")):
        node.key = p.leaf(Kind.NumericLiteral)
    else:
        p.fail(UNEXPECTED, "a key or `}`")
        return NO_NODE
    if not p.eat(Token.Colon):
        p.fail(UNEXPECTED, "`:`")
    node.value = _parse_value(p)
    return p.finish(node)


def _parse_array(p: Parser) -> Node:
    p.enter(SQUARE)
    node = p.leaf(Kind.ArrayExpression)
    while p.before(Token.RightBracket):
        if p.at(Token.Comma) and not p.is_machine_written:
            node.elements.append(p.start_at(Kind.Elision, p.token_start))
        else:
            node.elements.append(_parse_value(p))
        if not p.eat(Token.Comma):
            break
    p.leave(SQUARE)
    return _close(p, node, Token.RightBracket, "`,` or `]`")


def _close(p: Parser, node: Node, closer: int, expected: str) -> Node:
    if p.at(Token.End):
        p.fail_at(node.start, node.start + 1, "This `{text}` is never closed")
    elif not p.eat(closer):
        p.fail(UNEXPECTED, expected)
    return p.finish(node)
