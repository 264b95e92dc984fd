# compiled
"""The draft edition's `"text"`, `{a}`, `{text a}`, `{html a}`, `{style "a"}` and `{ref a}`."""

from fastlex.js.expressions import parse_assignment, parse_expression, starts_expression
from fastlex.js.jsx import check_comma_operator
from fastlex.js.kinds import Kind
from fastlex.js.operators import is_assignment_operator, precedence
from fastlex.js.state import TEMPLATE, TEMPLATE_EXPRESSION, Parser, is_word
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, spells
from fastlex.tsrx.elements import at_island

EMPTY_TEXT = (
    "`{text}` needs an expression after it. To show a variable of this name, write `({text})`"
)
MISPLACED_STYLE = '`{style "..."}` can only be the whole value of an attribute'
DRAFT_KEYWORD = "`{{text} ...}` belongs to the draft edition of TSRX"
COMPUTED_STYLE = "`style` takes one string, and nothing more"


def try_quoted_text(p: Parser) -> Node:
    """Parse the `"text"` here, if any.

    Like a JSX attribute, it has no escapes and may span lines.
    """
    if p.failed or p.tree.byte(p.token_start) != ord('"'):
        return NO_NODE
    here = p.checkpoint()
    p.rescan(Goal.Tag)
    if p.at(Token.String) and not _continues_expression(p.peek_on_line()):
        node = p.start(Kind.Text)
        node.expression = p.leaf(Kind.StringLiteral)
        return p.finish(node)
    p.rewind(here)
    return NO_NODE


def _continues_expression(token: int) -> bool:
    """Whether a token makes the string before it an operand, as the dot of `"a".split()` does."""
    is_operator = (precedence(token) > 0 and token != Token.Less) or is_assignment_operator(token)
    return is_operator or token in (Token.Dot, Token.QuestionDot, Token.LeftBracket, Token.Question)


def try_template_expression(p: Parser) -> Node:
    """Parse the braces here if they hold one expression. With anything else they are a block."""
    if not p.may_attempt(TEMPLATE_EXPRESSION):
        return NO_NODE
    start = p.begin_attempt()
    node = p.start(Kind.TSRXExpression)
    outer = p.open(Token.LeftBrace)
    p.change_context(0, TEMPLATE)
    if p.at(Token.Less) and not at_island(p):
        p.expected("an expression")
    node.kind = _eat_keyword(p) or node.kind
    if not p.at(Token.RightBrace):
        node.expression = (
            parse_expression(p) if node.kind == Kind.TSRXExpression else parse_assignment(p)
        )
    p.close(Token.RightBrace, outer)
    if not p.end_attempt(start, TEMPLATE_EXPRESSION, bool(node.expression)):
        return NO_NODE
    p.finish(node)
    _check(p, node)
    check_comma_operator(p, node.expression)
    return node


def _check(p: Parser, node: Node) -> None:
    name = node.expression
    if node.kind == Kind.Style:
        p.complain(node, "tsrx-misplaced-style", MISPLACED_STYLE)
    elif node.kind == Kind.RefAttribute:
        p.refuse(node, "`{ref ...}` can only be an attribute")
    elif node.kind == Kind.TSRXExpression and is_template_keyword(name) and not name.parenthesized:
        p.complain(name, "tsrx-empty-text-or-html", EMPTY_TEXT)


def is_template_keyword(name: Node) -> bool:
    return name.kind == Kind.Identifier and (spells(name, "text") or spells(name, "html"))


def parse_attribute_braces(p: Parser, braces: Node) -> Node:
    """Parse the keyword and the operand of `{style "a"}` and its kin. Absent with no keyword."""
    kind = _eat_keyword(p)
    if not kind:
        return NO_NODE
    braces.kind = kind
    content = parse_expression(p)
    if kind == Kind.Style and content.kind != Kind.StringLiteral:
        p.complain(content, "tsrx-misplaced-style", COMPUTED_STYLE)
    return content


def refuse_draft_keyword(p: Parser, word: Node) -> None:
    """Fail at the `text` of `{text a}` and its kin, in the current edition."""
    is_attribute = word.kind == Kind.Identifier and (spells(word, "ref") or spells(word, "style"))
    if is_attribute or is_template_keyword(word):
        p.fail_at(word.start, word.end, DRAFT_KEYWORD)


def refuse_style_as_attribute(p: Parser, braces: Node) -> bool:
    if braces.kind == Kind.Style:
        p.error(braces.start, braces.end, "tsrx-misplaced-style", MISPLACED_STYLE)
    return braces.kind == Kind.Style


def _eat_keyword(p: Parser) -> int:
    """Take `text`, `html`, `style` or `ref` if an operand follows, and return the kind."""
    kind: int = Kind.Absent
    if p.at_text("text") or p.at_text("html"):
        kind = Kind.Text if p.at_text("text") else Kind.Html
    elif p.at_text("ref") or (p.at_text("style") and p.peek() == Token.String):
        kind = Kind.RefAttribute if p.at_text("ref") else Kind.Style
    if not kind:
        return kind
    here = p.checkpoint()
    p.next()
    if _at_operand(p):
        return kind
    p.rewind(here)
    return Kind.Absent


def _at_operand(p: Parser) -> bool:
    """Whether an operand follows a keyword: in `text (a)` and `text -1`, but not in `text(a)` or
    `text - 1`.
    """
    token = p.token
    if is_word(token):
        return token not in (Token.In, Token.Instanceof, Token.As, Token.Satisfies)
    if token in (Token.String, Token.Number, Token.BigInt, Token.LeftBrace, Token.Tilde):
        return True
    if p.touches_previous() or not starts_expression(token):
        return False
    is_infix = precedence(token) > 0 or token in (
        Token.PlusPlus,
        Token.MinusMinus,
        Token.SlashAssign,
    )
    return not is_infix or (
        p.tree.byte(p.token_end) > ord(" ") and p.tree.byte(p.token_end) != ord("}")
    )


def refuse_style_in_object(p: Parser) -> None:
    """Fail if the first key of an object is really the `style` of `[{style "a"}]`."""
    if p.draft and p.at_text("style") and p.peek() == Token.String:
        p.fail_as("tsrx-misplaced-style", MISPLACED_STYLE)
