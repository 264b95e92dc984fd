# compiled
"""The parser's state, and the steps that every part of the grammar takes."""

from collections.abc import Callable

from fastlex.node import NO_NODE, Node, attach
from fastlex.wml.scanner import Scanner, spelling
from fastlex.wml.tokens import Token

# Sorts of nesting. Each may reach the limit.
BLOCKS = 0
BRACKETS = 1


class Parser(Scanner):
    open_element: Node  # linked to those around it by `parent`
    pairs_tags_by_name: bool  # the compiler pairs them by position alone
    saw_unclosed_tag: bool
    open_loops: int
    open_conditions: int
    open_definitions: int  # funs and parts
    no_types_before: int  # how far a failed search for the `[A, B]` of `f[A, B](x)` read

    def expect(self, token: int) -> None:
        if not self.eat(token):
            self.fail("Expected `{detail}` but found {found}", spelling(token))

    def expected(self, what: str) -> Node:
        self.fail("Expected {detail} but found {found}", what)
        return NO_NODE

    def at_word(self) -> bool:
        return Token.Constructor <= self.token < Token.ControlOpen

    def split_greater(self) -> None:
        if self.at(Token.GreaterEqual):
            self.split_token(Token.Greater)

    def peek(self, distance: int = 1) -> int:
        here = self.checkpoint()
        for _ in range(distance):
            self.next()
        token = self.token
        self.rewind(here)
        return token

    def keyword(self) -> int:
        """The token after the current one, if that is `{%`."""
        return self.peek() if self.at(Token.ControlOpen) else Token.End

    def open(self, bracket: int) -> None:
        self.enter(BRACKETS)
        self.expect(bracket)

    def close(self, bracket: int) -> None:
        self.leave(BRACKETS)
        self.expect(bracket)

    def complain(self, node: Node, rule: str, message: str, detail: Node = NO_NODE) -> None:
        """Report an early error that does not stand in the way of formatting."""
        self.early_error(node.start, node.end, rule, message, detail)


ItemParser = Callable[[Parser], Node]


def parse_items(p: Parser, owner: Node, field: int, parse_item: ItemParser) -> None:
    """Parse one item or more, with commas between them. WML has no trailing commas."""
    attach(owner, field, parse_item(p))
    while p.eat(Token.Comma):
        attach(owner, field, parse_item(p))


def parse_bracketed(p: Parser, owner: Node, field: int, parse_item: ItemParser) -> Node:
    """Parse any number of items, from the opening bracket here to the one that closes it."""
    closer = p.token + 1
    p.open(p.token)
    if not p.at(closer):
        parse_items(p, owner, field, parse_item)
    p.close(closer)
    return p.finish(owner)


def parse_declared(p: Parser, owner: Node, field: int, parse_item: ItemParser) -> None:
    """Parse one item or more that start with a name. Commas between them are optional."""
    attach(owner, field, parse_item(p))
    while p.eat(Token.Comma) or (p.at_word() and p.token not in (Token.In, Token.Of)):
        attach(owner, field, parse_item(p))
