# compiled
"""The parser's state."""

from fastlex.css.kinds import Kind
from fastlex.css.scanner import Scanner
from fastlex.css.tokens import Token
from fastlex.node import Node

# Sorts of bracket. Each may nest to the limit.
ROUND = 0
CURLY = 1


class Parser(Scanner):
    in_keyframes: bool
    in_supports: bool  # `not(a: b)` is a keyword and a condition, rather than a call
    in_signature: bool  # the first word is called even if a space follows it: `@mixin a ($b)`

    def take(self, kind: int, goal_after: int) -> Node:
        """Consume the token as a node."""
        node = self.start(kind)
        self.next_as(goal_after)
        return node

    def take_comment(self, goal_after: int) -> Node:
        is_block = self.at(Token.BlockComment)
        comment = self.take(Kind.Comment, goal_after)
        comment.is_block = is_block
        return comment

    def finish_around(self, node: Node) -> Node:
        """Finish a node whose last child may end in whitespace or a comment."""
        node.end = max(self.finish(node).end, node.last_child.end)
        return node

    def at_call(self) -> bool:
        return self.at(Token.LeftParen) and self.touches_previous()

    def at_item_end(self) -> bool:
        return self.token in (Token.Comma, Token.RightParen, Token.End)
