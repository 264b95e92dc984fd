# compiled
"""Braces that open no block: `{a}`, `{@html a}`, `{const a = b}`, `{...a}` and their kin."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.html.script_extent import skip_piece, word_end
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Token
from fastlex.node import Node, spells
from fastlex.svelte.braces import (
    after_spaces,
    expect_space,
    finish_braces,
    is_block_end,
    start_braces,
    take_keyword,
    take_punctuation,
    take_snippet,
    take_up_to,
)
from fastlex.svelte.directives import is_variable
from fastlex.svelte.word_lists import is_listed
from fastlex.tree import Tree

ELLIPSIS_SIZE = 3

UNKNOWN_TAG = "Expected `html`, `render`, `const` or `debug` after `@`"
MISPLACED = "A block or a tag cannot stand in the value of an attribute or in a `<textarea>`"
EXPECTED_ATTRIBUTE = "Expected `{name}`, `{...spread}` or `{@attach}` among attributes"
EXPECTED_CALL = "`{@render}` takes a call, such as `children()`"
EXPECTED_VARIABLES = "`{@debug}` takes only the names of variables"
EXPECTED_ONE_CONSTANT = "`{@const}` declares one constant, and gives it a value"


def read_expression(p: Parser, end: int) -> Node:
    """Read braces that may hold only an expression."""
    node = start_braces(p, Kind.HTMLInterpolation, end)
    if p.tree.byte(p.previous_end) == ord("@") or starts_block_tag(p.tree, p.previous_end):
        p.refuse(node, MISPLACED, node)
        p.skip_to(Token.Invalid, end)
    else:
        _take_expression(p, node, end)
    return finish_braces(p, node, end)


def read_tag(p: Parser, end: int) -> Node:
    """Read braces among children. With an `@`, the node has the flag `prefix`."""
    node = start_braces(p, Kind.HTMLInterpolation, end)
    node.prefix = p.tree.byte(p.previous_end) == ord("@")
    if node.prefix:
        take_punctuation(p)
    if node.prefix and not spells(_word_at(p.tree, p.previous_end, end), "const"):
        _read_named_tag(p, node, end)
    else:
        _take_expression(p, node, end)
    if node.prefix and not node.name and not _is_one_constant(p.tree, node.expression):
        p.refuse(node.expression, EXPECTED_ONE_CONSTANT, node)
    return finish_braces(p, node, end)


def read_among_attributes(p: Parser, end: int) -> Node:
    node = start_braces(p, Kind.HTMLInterpolation, end)
    node.prefix = p.tree.byte(p.previous_end) == ord("@")
    if node.prefix:
        take_punctuation(p)
        node.name = take_keyword(p, end)
        expect_space(p, node.name)
    elif p.tree.has_text(p.previous_end, "..."):
        node.name = take_up_to(p, Kind.HTMLName, Token.Punctuation, p.previous_end + ELLIPSIS_SIZE)
    _take_expression(p, node, end)
    is_shorthand = not node.name and is_variable(p.tree, node.expression)
    if node.expression and not is_shorthand and not is_listed(node.name, "... attach"):
        p.error(node.start, end + 1, SYNTAX_ERROR, EXPECTED_ATTRIBUTE)
    return finish_braces(p, node, end)


def starts_block_tag(tree: Tree, position: int) -> bool:
    return tree.byte(position) in (ord("#"), ord(":")) or is_block_end(tree, position)


def is_declaration(tree: Tree, snippet: Node) -> bool:
    """Whether the code of a tag among children starts with `const` or `let`."""
    if not (tree.has_text(snippet.start, "const") or tree.has_text(snippet.start, "let")):
        return False
    keyword = _word_at(tree, snippet.start, snippet.end)
    following = tree.byte(keyword.end)
    starts_binding = is_space(following) or following in (ord("{"), ord("["))
    return starts_binding and is_listed(keyword, "const let") and keyword.end < snippet.end


def find_outside_brackets(tree: Tree, snippet: Node, byte: int) -> int:
    """The first place of a byte at the top level of some code, or else the end of the code."""
    position = snippet.start
    while position < snippet.end and tree.byte(position) != byte:
        position = skip_piece(tree, position, snippet.end)
    return position


def _take_expression(p: Parser, node: Node, end: int) -> None:
    """Braces that are never closed get none, as the rest of the file is no script."""
    if p.tree.byte(end) == ord("}"):
        node.expression = take_snippet(p, end)
    else:
        p.skip_to(Token.Invalid, end)


def _word_at(tree: Tree, start: int, end: int) -> Node:
    return tree.new_node(Kind.HTMLName, start, word_end(tree, start, end))


def _read_named_tag(p: Parser, node: Node, end: int) -> None:
    node.name = take_keyword(p, end)
    if not is_listed(node.name, "html render debug"):
        p.error(node.name.start - 1, node.name.end, SYNTAX_ERROR, UNKNOWN_TAG)
        p.skip_to(Token.Invalid, end)
    elif not spells(node.name, "debug") or after_spaces(p.tree, p.previous_end, end) < end:
        expect_space(p, node.name)
        _take_expression(p, node, end)
    code = node.expression
    if code and spells(node.name, "render") and not _may_be_call(p.tree, code):
        p.refuse(code, EXPECTED_CALL, code)
    if code and spells(node.name, "debug") and not _is_list_of_words(p.tree, code):
        p.refuse(code, EXPECTED_VARIABLES, code)


def _may_be_call(tree: Tree, code: Node) -> bool:
    return find_outside_brackets(tree, code, ord("(")) < code.end


def _is_list_of_words(tree: Tree, code: Node) -> bool:
    position = word_end(tree, code.start, code.end)
    while position < code.end and (is_space(tree.byte(position)) or tree.has_text(position, ",")):
        position = word_end(tree, position + 1, code.end)
    return position == code.end or tree.has_text(position, "/")  # where a comment starts


def _is_one_constant(tree: Tree, code: Node) -> bool:
    """Whether a declaration has an `=`, and no comma outside brackets unless it may be a type's."""
    if not code:
        return True
    has_types = find_outside_brackets(tree, code, ord("<")) < code.end
    has_comma = find_outside_brackets(tree, code, ord(",")) < code.end
    return find_outside_brackets(tree, code, ord("=")) < code.end and (has_types or not has_comma)
