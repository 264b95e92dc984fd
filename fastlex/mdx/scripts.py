# compiled
"""Finds where JavaScript ends by parsing it: a brace or a blank line may lie in a string or JSX.

The nodes are thrown away, and so are the errors: the code is read again as a region.
"""

from typing import NamedTuple

from fastlex.cursor import Checkpoint
from fastlex.entry import entry_point
from fastlex.js.expressions import parse_expression
from fastlex.js.kinds import Kind
from fastlex.js.modules import is_import_or_export
from fastlex.js.state import ASYNC, Parser
from fastlex.js.statements import parse_statement
from fastlex.js.tokens import Goal, Token
from fastlex.tree import Tree

SPARE_BYTES = 1 << 16  # that may be read in vain, beyond the size of the source


class ModuleExtent(NamedTuple):
    end: int
    stray_start: int  # of the first statement that is no import or export, or else zero


class Scripts:
    parser: Parser
    spare_bytes: int  # once none are left nothing more is parsed, which keeps the time linear

    def __init__(self, source: bytes) -> None:
        self.parser = Parser(Tree(source, "js", "mjs"), True)
        self.spare_bytes = len(source) + SPARE_BYTES


@entry_point
def scripts_in(source: bytes) -> Scripts:
    return Scripts(source)


def braces_end(scripts: Scripts, start: int) -> int:
    """The end of `{an expression}`, `{...a spread}` or `{}`. Zero if it does not parse."""
    if scripts.spare_bytes < 0:
        return 0
    before = _begin(scripts.parser, start + 1)
    end = _parse_braces(scripts.parser)
    _rewind(scripts, before, end if end else start)
    return end


def _parse_braces(p: Parser) -> int:
    if p.eat(Token.Ellipsis) or not p.at(Token.RightBrace):
        parse_expression(p)
    return p.token_end if p.at(Token.RightBrace) else 0


def module_extent(scripts: Scripts, start: int) -> ModuleExtent:
    """A module ends at the first blank line at which its code is complete."""
    if scripts.spare_bytes < 0:
        return ModuleExtent(_next_blank_line(scripts.parser.tree, start), 0)
    before = _begin(scripts.parser, start)
    extent: ModuleExtent = _parse_module(scripts.parser, start)
    _rewind(scripts, before, extent.end)
    return extent


def _parse_module(p: Parser, start: int) -> ModuleExtent:
    """Parse statements until one passes the end. It may run on into Markdown, and fail there."""
    stray_start = 0
    while True:
        first_leaf, statement_start = p.tree.leaf_at(p.token_start), p.token_start
        statement = parse_statement(p)
        is_whole = not p.failed and statement.kind != Kind.Error
        if is_whole and not stray_start and not is_import_or_export(statement):
            stray_start = statement_start
        end = _first_complete_end(p.tree, first_leaf)
        if end:
            return ModuleExtent(end, stray_start)
        if not is_whole or p.at(Token.End):
            last = p.previous_end if is_whole else statement_start
            return ModuleExtent(_next_blank_line(p.tree, max(last, start)), stray_start)


def _first_complete_end(tree: Tree, first_leaf: int) -> int:
    """The first blank line between the tokens so far that no bracket or operator spans, or zero."""
    depth = 0
    is_pending = False
    for index in range(first_leaf, tree.leaf_count):
        token = tree.leaf_kind(index)
        if token == Token.Whitespace:
            start = tree.leaf_start(index)
            if depth == 0 and not is_pending and _has_blank_line(tree, start, tree.leaf_end(index)):
                return start
        elif token not in (Token.LineComment, Token.BlockComment):
            depth += _change_in_depth(token)
            is_pending = _needs_more(token)
    return 0


def _needs_more(token: int) -> bool:
    """Whether no statement ends with a token. One may with the `>` of a tag."""
    if token in (Token.Semicolon, Token.Greater, Token.PlusPlus, Token.MinusMinus):
        return False
    return token == Token.Default or (token >= Token.LeftParen and _change_in_depth(token) == 0)


def _change_in_depth(token: int) -> int:
    if token in (Token.LeftParen, Token.LeftBracket, Token.LeftBrace, Token.TemplateHead):
        return 1
    if token in (Token.RightParen, Token.RightBracket, Token.RightBrace, Token.TemplateTail):
        return -1
    return 0


def _has_blank_line(tree: Tree, start: int, end: int) -> bool:
    breaks = 0
    for position in range(start, end):
        breaks += tree.byte(position) == ord("\n")
    return breaks > 1


def _next_blank_line(tree: Tree, position: int) -> int:
    """The end of the last line before the next blank one."""
    line_end = 0
    while position < tree.size:
        if tree.byte(position) == ord("\n"):
            if line_end:
                return line_end
            line_end = position
        elif tree.byte(position) > ord(" "):
            line_end = 0
        position += 1
    return line_end if line_end else position


def _begin(p: Parser, start: int) -> Checkpoint:
    before = p.begin_attempt()  # so that nothing recovers from an error
    p.context = ASYNC
    p.skip_to(Token.Markup, start)
    p.rescan(Goal.Code)
    return before


def _rewind(scripts: Scripts, before: Checkpoint, useful_end: int) -> None:
    scripts.spare_bytes -= max(scripts.parser.token_end - useful_end, 0)
    if scripts.parser.gave_up:
        scripts.spare_bytes = -1
    scripts.parser.open_attempts -= 1
    scripts.parser.rewind(before)
