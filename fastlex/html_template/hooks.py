# compiled
"""How a tagged template is read otherwise than a file of HTML."""

from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Goal, Token
from fastlex.node import NO_NODE, Node


class Syntax(HtmlSyntax):
    def __init__(self) -> None:
        self.slash_ends_value = True

    def try_closing_tag(self, p: Parser) -> Node:
        """Read htm's `<//>`, which closes any element and has no name."""
        if p.tree.byte(p.token_end) != ord("/"):
            return NO_NODE
        before = p.checkpoint()
        tag = p.start(Kind.HTMLClosingTag)
        p.next_as(Goal.Tag)
        if p.at_text("/"):
            p.next_as(Goal.Tag)
        if p.token not in (Token.SelfClose, Token.TagClose):
            p.rewind(before)
            return NO_NODE
        p.take()
        return p.finish(tag)
