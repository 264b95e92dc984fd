# compiled
"""What may stand in an opening tag: attributes, braces, and the comments of JavaScript."""

from fastlex.html.kinds import Kind
from fastlex.html.script_extent import comment_end
from fastlex.html.state import Parser
from fastlex.html.tags import read_attribute as read_html_attribute
from fastlex.html.tokens import Goal, Token
from fastlex.node import Node
from fastlex.svelte.braces import before_spaces, closing_brace, take_up_to
from fastlex.svelte.interpolations import read_among_attributes, read_expression


def read_attribute(p: Parser) -> Node:
    start = p.token_start
    is_comment = p.tree.has_text(start, "//") or p.tree.has_text(start, "/*")
    is_brace = p.has_interpolations and p.tree.byte(start) == ord("{")
    if p.at(Token.End) or not (is_comment or is_brace):
        return read_html_attribute(p)
    p.skip_to(Token.Whitespace, start)
    if is_comment:
        node = _read_comment(p)
    else:
        node = read_among_attributes(p, closing_brace(p.tree, start, p.tree.size))
    p.rescan(Goal.Tag)
    return node


def read_part(p: Parser, value: Node, start: int) -> int:
    """Cut an expression out of the current token, which is a value. Return where it ends."""
    p.skip_to(p.token, start)
    value.parts.append(read_expression(p, closing_brace(p.tree, start, value.end)))
    return p.previous_end


def _read_comment(p: Parser) -> Node:
    start = p.previous_end
    end = before_spaces(p.tree, start, comment_end(p.tree, start, p.tree.size))
    is_block = p.tree.has_text(start, "/*")
    comment = take_up_to(
        p, Kind.HTMLComment, Token.BlockComment if is_block else Token.LineComment, end
    )
    comment.is_block = is_block
    return comment
