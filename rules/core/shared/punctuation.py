"""Parentheses, line breaks and left-out semicolons, which a tree does not show."""

from lint import Context, Node, Span, Token

CONTINUERS = "([`+-/*<"  # a line that starts with one carries on from the line before
LINE_BREAKS = ("\n", "\r", "\u2028", "\u2029")
BLOCK_ENDED = (
    "BlockStatement",
    "ClassDeclaration",
    "FunctionDeclaration",
    "SwitchStatement",
    "TryStatement",
)


def token_after(operand: Node) -> Token:
    """The first token past an operand and its closing parentheses."""
    token = operand.last_token.next
    while token.text == ")":
        token = token.next
    return token


def with_parentheses(operand: Node) -> Span:
    """The span of an operand with all the parentheses around it, which must be its own."""
    first, last = operand.first_token, operand.last_token
    while first.previous.text == "(" and last.next.text == ")":
        first, last = first.previous, last.next
    return Span(first.start, last.end)


def breaks_line(context: Context, start: int, end: int) -> bool:
    text = context.text(start, end)
    return any(each in text for each in LINE_BREAKS)


def indentation_at(context: Context, offset: int) -> str | None:
    """The spaces and tabs that lead up to an offset. None if its line has anything else there."""
    source, start = context.source, offset
    while source[start - 1 : start] in (b" ", b"\t"):
        start -= 1
    return context.text(start, offset) if source[start - 1 : start] in (b"\n", b"") else None


def continues(token: Token) -> bool:
    """Whether a token could be read as part of an expression that ends before it."""
    return bool(token) and (token.text[0] in CONTINUERS or token.text in ("in", "instanceof"))


def is_open(statement: Node) -> bool:
    """Whether a statement has no semicolon, and ends only as the next line cannot continue it."""
    while (
        statement.kind.endswith(("Statement", "Declaration")) and statement.kind not in BLOCK_ENDED
    ):
        inner = (
            statement.alternate or statement.consequent or statement.declaration or statement.body
        )
        if inner.end != statement.end:
            break
        statement = inner
    return statement.kind not in BLOCK_ENDED and statement.last_token.text != ";"


def follows_open_statement(expression: Node) -> bool:
    """Whether an expression starts a statement, which `[` or a backtick would join to the last."""
    statement = expression.ancestor("ExpressionStatement")
    return (
        statement.start == expression.start
        and bool(statement.previous)
        and is_open(statement.previous)
    )
