# compiled
"""Blocks such as `@if (a) { }`, and declarations such as `@let a = b;`."""

from fastlex.angular.block_checks import check_block, check_cases
from fastlex.angular.block_sorts import Block, sort_named, sort_of
from fastlex.angular.parameters import parameters_end, read_parameters
from fastlex.angular.scanning import (
    is_letter,
    skip_name,
    skip_spaces,
    skip_with_error,
    step_over_string,
    take_mark,
    take_span,
)
from fastlex.html.blocks import close_block, open_block
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree

LET_SIZE = 4  # `@let`

INCOMPLETE = "{found} starts a block, which needs a `{`. For the sign, write `&#64;`"
INCOMPLETE_LET = "{found} must go on as in `@let name = value;`. For the sign, write `&#64;`"
UNOPENED = "This `}` closes no block. For the sign, write `&#125;`"


def at_block(tree: Tree, start: int) -> bool:
    """Whether an `@` starts a block. To Angular it does if a block's name only starts the word."""
    if tree.has_text(start, "@content"):  # which is text to all but the latest versions
        following = tree.byte(skip_spaces(tree, skip_name(tree, start + 1), tree.size))
        return following in (ord("("), ord("{"))
    return (
        tree.has_text(start, "@if")
        or tree.has_text(start, "@else")
        or tree.has_text(start, "@for")
        or tree.has_text(start, "@empty")
        or tree.has_text(start, "@switch")
        or _at_case(tree, start)
        or tree.has_text(start, "@defer")
        or tree.has_text(start, "@placeholder")
        or tree.has_text(start, "@loading")
        or tree.has_text(start, "@error")
    )


def _at_case(tree: Tree, start: int) -> bool:
    return tree.has_text(start, "@case") or tree.has_text(start, "@default")


def read_block_start(p: Parser, start: int) -> int:
    """Read a block up to its `{`. One with no braces, such as `@default never;`, ends at once."""
    name = p.tree.new_node(Kind.HTMLName, start + 1, _name_end(p.tree, start + 1))
    opener = following = skip_spaces(p.tree, name.end, p.tree.size)
    closer = parameters_end(p.tree, opener + 1) if p.tree.byte(opener) == ord("(") else 0
    if closer:
        following = skip_spaces(p.tree, min(closer + 1, p.tree.size), p.tree.size)
    sort, byte = sort_named(p.tree, name), p.tree.byte(following)
    shares_body = sort in (Block.Case, Block.Default) and _at_case(p.tree, following)
    if byte != (ord(";") if sort == Block.DefaultNever else ord("{")) and not shares_body:
        return skip_with_error(p, start, following if closer else name.end, INCOMPLETE)
    tag = take_span(p, Kind.HTMLBlockTag, Token.Punctuation, start, start + 1)
    p.skip_to(Token.Keyword, name.end)
    tag.name = name
    if closer:
        read_parameters(p, tag, opener, closer)
    if shares_body:
        p.skip_to(Token.Whitespace, following)
    else:
        take_mark(p, following)
    tag.self_closing = byte != ord("{")
    open_block(p, p.finish(tag))
    check_block(p, p.container)
    if tag.self_closing:
        close_block(p, p.container, NO_NODE)
    return p.previous_end


def _name_end(tree: Tree, position: int) -> int:
    """The end of the words after an `@`, as in `else if`."""
    end = position
    while is_letter(tree.byte(position)):
        end = position + 1
        position = skip_spaces(tree, end, tree.size)
    return end


def read_block_end(p: Parser, block: Node, position: int) -> int:
    if not block:
        return skip_with_error(p, position, position + 1, UNOPENED)
    close_block(
        p, block, take_span(p, Kind.HTMLBlockTag, Token.Punctuation, position, position + 1)
    )
    if sort_of(p.tree, block) == Block.Switch:
        check_cases(p, block)
    return position + 1


def read_declaration(p: Parser, start: int) -> int:
    name_start = skip_spaces(p.tree, start + LET_SIZE, p.tree.size)
    name_end = skip_name(p.tree, name_start)
    equals = skip_spaces(p.tree, name_end, p.tree.size)
    if not start + LET_SIZE < name_start < name_end or p.tree.byte(equals) != ord("="):
        return skip_with_error(p, start, name_end, INCOMPLETE_LET)
    value_start = end = skip_spaces(p.tree, equals + 1, p.tree.size)
    while end < p.tree.size and p.tree.byte(end) != ord(";"):
        end = step_over_string(p.tree, end, p.tree.size)
    if end == p.tree.size:
        return skip_with_error(p, start, end, INCOMPLETE_LET)
    declaration = take_span(p, Kind.HTMLDeclaration, Token.Keyword, start, start + LET_SIZE)
    declaration.name = take_span(p, Kind.HTMLName, Token.Name, name_start, name_end)
    take_mark(p, equals)
    declaration.expression = take_span(p, Kind.HTMLSnippet, Token.Snippet, value_start, end)
    take_mark(p, end)
    p.container.children.append(p.finish(declaration))
    return end + 1
