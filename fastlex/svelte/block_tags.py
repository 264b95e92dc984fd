# compiled
"""The tags of blocks. Each has a `name`, and these fields:

{#each expression as param, index (key)}    {#if expression}    {#key expression}
{#await expression label param}             {:then param}       {:catch param}
{:else label expression}                    {#snippet declaration}
"""

from fastlex.html.kinds import Kind
from fastlex.html.script_extent import is_word_byte, skip_piece, word_end
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Token
from fastlex.node import Node, spells
from fastlex.svelte.braces import (
    after_spaces,
    before_spaces,
    expect_space,
    finish_braces,
    skip_spaces,
    start_braces,
    take_keyword,
    take_punctuation,
    take_snippet,
)
from fastlex.svelte.word_lists import is_listed
from fastlex.tree import Tree

UNKNOWN_BLOCK = "Expected `if`, `each`, `await`, `key` or `snippet` after `#`"
UNKNOWN_BRANCH = "Expected `else`, `else if`, `then` or `catch` after `:`"
EXPECTED_PATTERN = "Expected a name or a pattern after `{text}`"


def read_block_tag(p: Parser, end: int) -> Node:
    tag = start_braces(p, Kind.HTMLBlockTag, end)
    sigil = p.tree.byte(p.previous_end)
    take_punctuation(p)
    tag.name = take_keyword(p, end)
    if p.tree.byte(end) != ord("}"):
        p.skip_to(Token.Invalid, end)
    elif sigil == ord("#"):
        _read_head(p, tag, end)
    elif sigil == ord(":"):
        _read_branch(p, tag, end)
    return finish_braces(p, tag, end)


def _refuse_name(p: Parser, tag: Node, message: str, end: int) -> None:
    p.error(tag.name.start - 1, tag.name.end, SYNTAX_ERROR, message)
    p.skip_to(Token.Invalid, end)


def _read_head(p: Parser, tag: Node, end: int) -> None:
    if not is_listed(tag.name, "if each await key snippet"):
        _refuse_name(p, tag, UNKNOWN_BLOCK, end)
        return
    expect_space(p, tag.name)
    skip_spaces(p, end)
    if spells(tag.name, "each"):
        _read_loop(p, tag, end)
    elif spells(tag.name, "await"):
        _read_promise(p, tag, end)
    elif spells(tag.name, "snippet"):
        tag.declaration = take_snippet(p, end)
    else:
        tag.expression = take_snippet(p, end)


def _read_branch(p: Parser, tag: Node, end: int) -> None:
    skip_spaces(p, end)
    if is_listed(tag.name, "then catch"):
        _read_result(p, tag, end)
    elif not spells(tag.name, "else"):
        _refuse_name(p, tag, UNKNOWN_BRANCH, end)
    elif _is_keyword(p.tree, p.previous_end, end, "if"):
        tag.label = take_keyword(p, end)
        expect_space(p, tag.label)
        tag.expression = take_snippet(p, end)


def _read_result(p: Parser, tag: Node, end: int) -> None:
    if after_spaces(p.tree, p.previous_end, end) < end:
        tag.param = take_snippet(p, end)


def _read_promise(p: Parser, tag: Node, end: int) -> None:
    position = skip_piece(p.tree, p.previous_end, end)
    while position < end and not _is_keyword(p.tree, position, end, "then catch"):
        position = skip_piece(p.tree, position, end)
    tag.expression = take_snippet(p, min(position, end))
    if position < end:
        tag.label = take_keyword(p, end)
        _read_result(p, tag, end)


def _read_loop(p: Parser, tag: Node, end: int) -> None:
    """Read `items as item, index (key)` from its end, since types have `as`, commas and more."""
    keyword = comma = last_piece = 0
    code_end = before_spaces(p.tree, p.previous_end, end)
    position = skip_piece(p.tree, p.previous_end, code_end)
    while position < code_end:
        if _is_keyword(p.tree, position, end, "as") and not _follows(p.tree, keyword, position):
            keyword, comma = position, 0
        elif p.tree.byte(position) == ord(","):
            comma = position
        last_piece = position
        position = skip_piece(p.tree, position, code_end)
    has_key = (keyword > 0 or comma > 0) and _is_key(p.tree, last_piece, code_end)
    key = last_piece if has_key else end
    index = comma if comma and _is_one_word(p.tree, comma + 1, key) else key
    tag.expression = take_snippet(p, keyword or index)
    if keyword:
        word = take_keyword(p, end)
        tag.param = take_snippet(p, index)
        if tag.param.start == tag.param.end:
            p.refuse(word, EXPECTED_PATTERN, word)
    if index < key:
        take_punctuation(p)
        tag.index = take_snippet(p, key)
    if has_key:
        take_punctuation(p)
        tag.key = take_snippet(p, code_end - 1)
        take_punctuation(p)


def _is_keyword(tree: Tree, start: int, end: int, words: str) -> bool:
    """Whether one of some words starts at a position, and is not the name of a property."""
    if not is_word_byte(tree.byte(start)) or is_word_byte(tree.byte(start - 1)):
        return False
    if tree.byte(before_spaces(tree, 0, start) - 1) == ord("."):
        return False
    return is_listed(tree.new_node(Kind.HTMLName, start, word_end(tree, start, end)), words)


def _follows(tree: Tree, word: int, position: int) -> bool:
    """Whether a position is the first after a word, if there is one."""
    return word > 0 and after_spaces(tree, word_end(tree, word, position), position) == position


def _is_key(tree: Tree, start: int, end: int) -> bool:
    """Whether a range is in parentheses that are not a type's, as in `item: (A | B)`."""
    is_type = tree.byte(before_spaces(tree, 0, start) - 1) in (ord(":"), ord("|"), ord("&"))
    return tree.byte(start) == ord("(") and tree.byte(end - 1) == ord(")") and not is_type


def _is_one_word(tree: Tree, start: int, end: int) -> bool:
    start = after_spaces(tree, start, end)
    return start < end and after_spaces(tree, word_end(tree, start, end), end) == end
