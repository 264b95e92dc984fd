# compiled
"""Ends each tag, and there picks the parse up again after a syntax error inside it."""

from fastlex.node import NO_NODE, Node, detach
from fastlex.wml.kinds import Kind
from fastlex.wml.scanner import spelling
from fastlex.wml.state import Parser
from fastlex.wml.tokens import Goal, Token


def end_tag(p: Parser, tag: Node, closer: int, goal_after: int = Goal.Children) -> Node:
    """Take a tag's `>`, `%}` or `}}`. A tag with an error in it becomes a childless error node."""
    if closer == Token.Greater:
        p.split_greater()
    if not _at_closer(p, closer):
        p.fail("Expected `{detail}` but found {found}", spelling(closer))
        tag.kind = Kind.Error
        for child in tag.child_nodes:
            detach(child)
        _skip_to(p, closer)
    p.in_interpolation = False
    if _at_closer(p, closer):
        tag.self_closing = p.at(Token.SelfClose)
        p.next_as(goal_after)
    else:
        p.rescan(goal_after)
    return p.finish(tag)


def _at_closer(p: Parser, closer: int) -> bool:
    return p.at(closer) or (closer == Token.Greater and p.at(Token.SelfClose))


def _skip_to(p: Parser, closer: int) -> None:
    """Skip to the end of a broken tag, or to the start of another if that end is missing."""
    if not p.resume():
        return
    while not (p.at(Token.End) or _at_closer(p, closer) or _at_another_tag(p, closer)):
        p.next()


def _at_another_tag(p: Parser, closer: int) -> bool:
    if p.at(Token.Less):
        return closer == Token.Greater
    if p.at(Token.InterpolationOpen):
        return closer == Token.InterpolationClose
    return p.token in (Token.ControlOpen, Token.ClosingTagOpen)


def skip_stray(p: Parser, message: str) -> Node:
    """Report what stands where nothing like it can, and skip to the next tag."""
    p.fail(message)
    if not p.resume():
        return NO_NODE
    p.rescan(Goal.Children)
    node = p.start(Kind.Error)
    p.next_as(Goal.Children)
    return node
