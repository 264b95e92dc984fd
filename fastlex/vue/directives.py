# compiled
"""The attributes whose values are script, and the snippets in them."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.node import Node, byte_of, slice_spells, spells
from fastlex.snippet_forms import Form
from fastlex.tree import Tree

KEYWORD_SIZE = 2  # of `in` and `of`
PREFIX_SIZE = 2  # `v-`
ON_SIZE = 5  # `v-on:`
BIND_SIZE = 7  # `v-bind:`, and `v-slot:`


def take_quotes_into_name(p: Parser) -> None:
    """Extend a name that has stopped at the quote of a dynamic argument, as in `#['a.b']`."""
    end = p.token_end
    is_at_quote = p.tree.byte(end) in (ord("'"), ord('"'))
    if not is_at_quote or not _holds_bracket(p.tree, p.token_start, end):
        return
    while p.tree.byte(end) > ord(" ") and p.tree.byte(end) not in (ord("/"), ord("="), ord(">")):
        end += 1
    p.skip_to(Token.Whitespace, p.token_start)
    p.offer(Token.Name, end)


def _holds_bracket(tree: Tree, start: int, end: int) -> bool:
    while start < end and tree.byte(start) != ord("["):
        start += 1
    return start < end


def read_directive(p: Parser, attribute: Node) -> Node:
    """Read a value as one snippet, or that of a `v-for` as two. A blank one has none."""
    value = p.start(Kind.HTMLValue)
    if spells(attribute.name, "v-for"):
        keyword = _loop_keyword(p.tree, value)
        if keyword:
            _add_snippet(p, value, value.start, keyword)
            _add_snippet(p, value, keyword + KEYWORD_SIZE, value.end)
    elif not _is_blank(p.tree, value.start, value.end):
        _add_snippet(p, value, value.start, value.end)
    p.take()
    return value


def _add_snippet(p: Parser, value: Node, start: int, end: int) -> None:
    p.add_part(value, p.tree.new_node(Kind.HTMLSnippet, start, end), Token.Snippet)


def _loop_keyword(tree: Tree, value: Node) -> int:
    """Where the first `in` or `of` between spaces starts, or zero if none has code on each side."""
    for start in range(value.start + 1, value.end - KEYWORD_SIZE):
        end = start + KEYWORD_SIZE
        is_spaced = is_space(tree.byte(start - 1)) and is_space(tree.byte(end))
        if is_spaced and (tree.has_text(start, "in") or tree.has_text(start, "of")):
            return 0 if _is_blank(tree, end, value.end) else start
    return 0


def _is_blank(tree: Tree, start: int, end: int) -> bool:
    while start < end and is_space(tree.byte(start)):
        start += 1
    return start == end


def form_of_value(name: Node) -> int:
    """The `Form` of the value of an attribute, by its name. Zero if it is text."""
    first = byte_of(name, 0)
    if first in (ord(":"), ord(".")) or slice_spells(name, 0, BIND_SIZE, "v-bind:"):
        return Form.Expression | Form.Expands | Form.HasFilters
    if first == ord("@") or slice_spells(name, 0, ON_SIZE, "v-on:"):
        return Form.Handler | Form.Expands
    if first == ord("#") or slice_spells(name, 0, BIND_SIZE, "v-slot:"):
        return Form.Parameters
    if spells(name, "v-slot") or spells(name, "slot-scope"):
        return Form.Parameters
    if spells(name, "v-for"):
        return Form.Expression
    if slice_spells(name, 0, PREFIX_SIZE, "v-"):
        return Form.Expression | Form.Expands
    return 0


def form_in_block_tag(tree: Tree, tag_start: int, name: Node) -> int:
    """The same for the attributes of blocks. `setup` and `vars` had values before Vue 3.0."""
    if tree.has_text(tag_start, "<style"):
        return Form.Parameters if spells(name, "vars") else 0
    if not tree.has_text(tag_start, "<script"):
        return 0
    if spells(name, "generic"):
        return Form.TypeParameters | Form.Expands
    return Form.Parameters if spells(name, "setup") else 0


def snippet_form(tree: Tree, snippet: Node) -> int:
    if snippet.parent.kind == Kind.HTMLInterpolation:
        return Form.Expression | Form.InBraces | Form.HasFilters
    if snippet.next:
        return Form.LoopVariables | Form.InAttribute
    attribute = snippet.parent.parent
    name = attribute.name
    form = form_of_value(name) or form_in_block_tag(tree, attribute.parent.start, name)
    return form | Form.InAttribute
