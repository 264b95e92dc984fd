# compiled
"""Parses Domex. From loosest to tightest: `;`, then `|`, then `>` and `+`, then postfix forms."""

from fastlex.domex.kinds import Kind
from fastlex.domex.scanner import Scanner
from fastlex.domex.tokens import Goal, Token
from fastlex.entry import entry_point
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree

PARENTHESES = 0  # the only sort of bracket that nests

EXPECTED = "Expected {detail} but found {found}"
UNCLOSED_GROUP = "This `(` is never closed: add a `)`"
LAST_SEMICOLON = "The last expression is the result: remove this `;`, or add a result after it"
EMPTY_ATTRIBUTES = "These brackets are empty: add an attribute, or remove them"


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    tree = Tree(source, "domex", dialect)
    _parse_program(Scanner(tree))
    return tree


def _parse_program(p: Scanner) -> None:
    p.rescan(Goal.Expression)
    program = p.start(Kind.Program)
    if not p.at(Token.End):
        _parse_declarations(p, program, Token.End)
    p.complete(program)


def _parse_declarations(p: Scanner, owner: Node, closer: int) -> None:
    while True:
        start = p.token_start
        expression = _parse_alternatives(p)
        if p.before(closer) and not p.at(Token.Semicolon):
            p.fail(EXPECTED, "an operator")
        owner.expressions.append(_recover(p, start, closer) if p.failed else expression)
        if not p.eat(Token.Semicolon):
            return
        if p.at(closer):
            p.error(p.previous_end - 1, p.previous_end, "syntax-error", LAST_SEMICOLON)
            return


def _recover(p: Scanner, start: int, closer: int) -> Node:
    """Skip the rest of a broken declaration, and return an error node that covers it."""
    if not p.resume():
        return NO_NODE
    depth = 0
    while not p.at(Token.End) and (depth > 0 or not (p.at(closer) or p.at(Token.Semicolon))):
        depth += p.at(Token.LeftParen) - p.at(Token.RightParen)
        p.next()
    return p.finish(p.start_at(Kind.Error, min(start, p.previous_end)))


def _parse_alternatives(p: Scanner) -> Node:
    first = _parse_combination(p)
    if not p.at(Token.Pipe):
        return first
    node = p.start_at(Kind.Alternatives, first.start)
    node.expressions.append(first)
    while p.eat(Token.Pipe):
        node.expressions.append(_parse_combination(p))
    return p.finish(node)


def _parse_combination(p: Scanner) -> Node:
    first = _parse_compound(p)
    if p.token not in (Token.Greater, Token.Plus):
        return first
    node = p.start_at(Kind.Combination, first.start)
    node.expression = first
    while p.token in (Token.Greater, Token.Plus):
        part = p.leaf(Kind.Child if p.at(Token.Greater) else Kind.Sibling)
        part.expression = _parse_compound(p)
        node.parts.append(p.finish(part))
    return p.finish(node)


def _parse_compound(p: Scanner) -> Node:
    operand = _parse_operand(p)
    if not _postfix_kind(p.token):
        return operand
    node = p.start_at(Kind.Compound, operand.start)
    node.expression = operand
    while _postfix_kind(p.token):
        kind = _postfix_kind(p.token)
        node.parts.append(_parse_attributes(p) if kind == Kind.AttributeList else p.leaf(kind))
    return p.finish(node)


def _parse_operand(p: Scanner) -> Node:
    if p.at(Token.LeftParen):
        return _parse_group(p)
    if _at_name(p):
        return p.leaf(Kind.Element)
    if p.at(Token.Name):
        return p.leaf(Kind.Reference)
    if _content_kind(p.token):
        return p.leaf(_content_kind(p.token))
    p.fail(EXPECTED, "an expression")
    return NO_NODE


def _at_name(p: Scanner) -> bool:
    first = p.tree.byte(p.token_start)
    return p.at(Token.Word) and first != ord("-") and not ord("0") <= first <= ord("9")


def _content_kind(token: int) -> int:
    if token == Token.String:
        return Kind.String
    if token == Token.Key:
        return Kind.Key
    return Kind.Value if token == Token.Value else Kind.Absent


def _postfix_kind(token: int) -> int:
    """The kind of postfix form that a token starts, or Absent.

    The tokens from `Name` to `TypeTest` are in the order of their kinds.
    """
    if Token.Name <= token <= Token.TypeTest:
        return token - Token.Name + Kind.Name
    return Kind.AttributeList if token == Token.LeftBracket else _content_kind(token)


def _parse_group(p: Scanner) -> Node:
    p.enter(PARENTHESES)
    node = p.leaf(Kind.Group)
    _parse_declarations(p, node, Token.RightParen)
    p.leave(PARENTHESES)
    if not p.eat(Token.RightParen):
        p.error(node.start, node.start + 1, "domex-unclosed-group", UNCLOSED_GROUP)
    return p.finish(node)


def _parse_attributes(p: Scanner) -> Node:
    node = p.start(Kind.AttributeList)
    p.next_as(Goal.Attribute)
    while _at_name(p):
        node.attributes.append(_parse_attribute(p))
    if not p.eat(Token.RightBracket):
        p.fail(EXPECTED, "an attribute's name or `]`")
    if not node.attributes:
        p.early_error(node.start, p.previous_end, "domex-empty-attributes", EMPTY_ATTRIBUTES)
    return p.finish(node)


def _parse_attribute(p: Scanner) -> Node:
    node = p.start(Kind.Attribute)
    node.name = _take_in_brackets(p, Kind.Word)
    if p.at(Token.Assign):
        p.next_as(Goal.Attribute)
        kind = Kind.Word if p.at(Token.Word) else _content_kind(p.token)
        if not kind:
            p.fail(EXPECTED, "a word, a text, `$` or `%`")
        node.value = _take_in_brackets(p, kind)
    return p.finish(node)


def _take_in_brackets(p: Scanner, kind: int) -> Node:
    node = p.start(kind)
    p.next_as(Goal.Attribute)
    return node
