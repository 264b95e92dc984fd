# compiled
"""Cuts a run of text at `{{`, at `@`, and at the braces of blocks and messages."""

from fastlex.angular.blocks import at_block, read_block_end, read_block_start, read_declaration
from fastlex.angular.messages import is_case, read_case_end, read_message_start
from fastlex.angular.scanning import interpolation_end, is_quote
from fastlex.html.blocks import innermost_block
from fastlex.html.interpolations import (
    read_interpolation,
    read_text,
    read_text_before_interpolation,
)
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.html.traits import Trait
from fastlex.node import Node


def read_template_text(p: Parser) -> None:
    """Read the current `Text` token. The head of a block or of a message may go on past it."""
    position, end = p.token_start, p.token_end
    is_plain = p.syntax.traits_of(p.container) & Trait.PlainText != 0
    p.skip_to(Token.Whitespace, position)
    while position < end and not p.gave_up:
        byte = p.tree.byte(position)
        if byte == ord("{") and p.tree.byte(position + 1) == ord("{"):
            position = _read_braces(p, position, end)
        elif byte in (ord("{"), ord("}"), ord("@")) and not is_plain:
            position = _read_mark(p, position)
        else:
            position += 1
    read_text(p, end, _keeps_whitespace(p))


def _keeps_whitespace(p: Parser) -> bool:
    return p.syntax.traits_of(p.container) & Trait.Preformatted != 0


def _read_braces(p: Parser, start: int, limit: int) -> int:
    """Read an interpolation. It stays a part of the text if a tag cuts it short, or in a case."""
    end = interpolation_end(p.tree, start, limit)
    if end and not is_case(p.container):
        read_text_before_interpolation(p, start, _keeps_whitespace(p))
        p.container.children.append(read_interpolation(p, end))
    return end or limit


def _read_mark(p: Parser, start: int) -> int:
    """Read what a `{`, a `}` or an `@` starts or ends. Return where the text goes on."""
    byte = p.tree.byte(start)
    block = innermost_block(p)
    is_declaration = p.tree.has_text(start, "@let")
    if byte == ord("@") and (is_case(block) or not (is_declaration or at_block(p.tree, start))):
        return start + 1
    read_text(p, start, _keeps_whitespace(p))
    if byte == ord("@"):
        return read_declaration(p, start) if is_declaration else read_block_start(p, start)
    if byte == ord("{"):
        return read_message_start(p, start)
    return read_case_end(p, block, start) if is_case(block) else read_block_end(p, block, start)


def read_embedded_interpolation(p: Parser, holder: Node, start: int) -> int:
    """Add an interpolation to the parts of a value, or to those of a text that is not cut at it.

    In such a text it has no snippet. Its words fill lines like any others, unless a line break
    could fall into a string or end a comment: only then is it a part.
    """
    if not p.tree.has_text(start, "{{"):
        return start + 1
    end = interpolation_end(p.tree, start, holder.end)
    if end and holder.kind == Kind.HTMLValue:
        p.skip_to(Token.Value, start)
        holder.parts.append(read_interpolation(p, end))
        p.offer(Token.Value, holder.end)
    elif end and _has_string_or_slash(p, start, end):
        p.add_part(holder, p.tree.new_node(Kind.HTMLInterpolation, start, end), Token.Snippet)
    return end or holder.end


def _has_string_or_slash(p: Parser, start: int, end: int) -> bool:
    for position in range(start, end):
        if is_quote(p.tree.byte(position)) or p.tree.byte(position) == ord("/"):
            return True
    return False
