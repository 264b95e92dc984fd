# compiled
"""The steps that read any pair of braces, from `Parser.previous_end` on. None scans a token."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.html.script_extent import script_end, word_end
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Token
from fastlex.node import Node
from fastlex.tree import Tree

UNCLOSED_BRACE = "This `{` is never closed: add `}`, or write `&lbrace;` for the character"
EXPECTED_BRACE = "Expected `}` but found {found}"
EXPECTED_SPACE = "Expected a space after `{text}`"


def closing_brace(tree: Tree, start: int, limit: int) -> int:
    """Where the partner of an opening brace is, or else the limit."""
    position = after_spaces(tree, start + 1, limit)
    position += int(is_block_end(tree, position))
    position = script_end(tree, position, limit)
    while position < limit and tree.byte(position) != ord("}"):  # which the script's parser reports
        position = script_end(tree, position + 1, limit)
    return position


def is_block_end(tree: Tree, position: int) -> bool:
    """Whether the first byte in braces is the slash of `{/if}`, and not that of a comment."""
    return tree.byte(position) == ord("/") and tree.byte(position + 1) not in (ord("/"), ord("*"))


def after_spaces(tree: Tree, position: int, end: int) -> int:
    while position < end and is_space(tree.byte(position)):
        position += 1
    return position


def before_spaces(tree: Tree, start: int, position: int) -> int:
    while position > start and is_space(tree.byte(position - 1)):
        position -= 1
    return position


def skip_spaces(p: Parser, end: int) -> None:
    p.skip_to(Token.Whitespace, after_spaces(p.tree, p.previous_end, end))


def take_punctuation(p: Parser) -> None:
    p.skip_to(Token.Punctuation, p.previous_end + 1)


def take_up_to(p: Parser, kind: int, leaf: int, end: int) -> Node:
    node = p.tree.new_node(kind, p.previous_end, end)
    p.skip_to(leaf, end)
    return node


def take_keyword(p: Parser, end: int) -> Node:
    return take_up_to(p, Kind.HTMLName, Token.Keyword, word_end(p.tree, p.previous_end, end))


def take_snippet(p: Parser, end: int) -> Node:
    """Consume all up to a position. The snippet is without the whitespace around it."""
    skip_spaces(p, end)
    code_end = before_spaces(p.tree, p.previous_end, end)
    snippet = take_up_to(p, Kind.HTMLSnippet, Token.Snippet, code_end)
    skip_spaces(p, end)
    return snippet


def expect_space(p: Parser, keyword: Node) -> None:
    if not is_space(p.tree.byte(keyword.end)):
        p.refuse(keyword, EXPECTED_SPACE, keyword)


def start_braces(p: Parser, kind: int, end: int) -> Node:
    """Open a node at a brace whose partner is at `end`."""
    node = p.tree.new_node(kind, p.previous_end, p.previous_end + 1)
    if p.tree.byte(end) != ord("}"):
        p.refuse(node, UNCLOSED_BRACE, node)
    take_punctuation(p)
    skip_spaces(p, end)
    return node


def finish_braces(p: Parser, node: Node, end: int) -> Node:
    skip_spaces(p, end)
    if p.previous_end < end:
        last = before_spaces(p.tree, p.previous_end, end)
        p.error(p.previous_end, last, SYNTAX_ERROR, EXPECTED_BRACE)
        p.skip_to(Token.Invalid, end)
    if p.tree.byte(end) == ord("}"):
        take_punctuation(p)
    return p.finish(node)
