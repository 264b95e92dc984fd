# compiled
"""The parser's state, and the steps that all of the grammar takes."""

from collections.abc import Callable

from fastlex.graphql.kinds import Kind
from fastlex.graphql.scanner import Scanner
from fastlex.graphql.tokens import Token
from fastlex.node import NO_NODE, Node, attach

UNEXPECTED = "Expected {detail} but found {found}"


class Parser(Scanner):
    in_constant: bool  # a default value, or a directive in a schema: no variable may stand here

    def expect(self, token: int, spelling: str) -> None:
        if not self.eat(token):
            self.fail(UNEXPECTED, spelling)

    def eat_word(self, word: str) -> bool:
        return self.at_text(word) and self.eat(Token.Name)

    def take_name(self, kind: int) -> Node:
        if self.at(Token.Name):
            return self.leaf(kind)
        self.fail(UNEXPECTED, "a type" if kind == Kind.NamedType else "a name")
        return NO_NODE


ItemParser = Callable[[Parser], Node]


def parse_list(p: Parser, owner: Node, field: int, opener: int, parse_item: ItemParser) -> None:
    """Parse the items between a bracket and its partner, if the bracket is there.

    Only a list or an object value may have none.
    """
    if not p.at(opener):
        return
    start = p.token_start
    closer = opener + 1
    sort = (opener - Token.LeftBrace) >> 1
    p.enter(sort)
    p.next()
    if owner.kind not in (Kind.ListValue, Kind.ObjectValue) and p.at(closer):
        p.fail_at(start, p.token_end, "These brackets may not be empty")
    while p.before(closer):
        attach(owner, field, parse_item(p))
    p.leave(sort)
    if not p.eat(closer):
        p.fail_at(start, start + 1, "This `{text}` is never closed")
