"""Gives each byte of a document a colour.

Later coats cover earlier ones: first the tokens, which a broken text has too, then the nodes
from the outside in, and then each guest language.
"""

import re
from collections.abc import Iterator
from functools import cache

from fastlex.tree import Tree
from fastlex.view import SyntaxNode, Token, root_of, token_at, token_names, tokens_of
from tagsmith.lsp.layers import Layer
from tagsmith.lsp.structure import colours
from tagsmith.lsp.structure.colours import Colour

MERGE_FIELDS = ("MergeField", "HTMLMergeField")
RUN = re.compile(rb"(?s)([^\0])\1*+")
# What can still be recognised in text that the parser gave up on. The groups name colours.
MARKUP_IN_ERROR = re.compile(
    rb"(?:</|(?<![\w)\]])<)(?:(?P<COMPONENT>[A-Z][\w.]*)|(?P<TAG>[a-z][\w:-]*))"
    rb"|(?<=\s)(?P<ATTRIBUTE>[A-Za-z][\w:-]*)(?==[\"'{])"
    rb"|(?P<KEYWORD>@(?:if|else|for|empty|switch|case|default|try|pending|catch)\b)"
)
PAINTS = [bytes([colour]) for colour in Colour]


def coloured_runs(layers: list[Layer]) -> Iterator[tuple[int, int, int]]:
    """The start, end and colour of each stretch of one colour. None holds a line break."""
    source = layers[0].tree.source
    canvas = _Painter(layers[0].tree).paint()
    for guest in layers[1:]:
        _paint_guest(canvas, guest)
    for margin in re.finditer(rb"[\r\n]\s*", source):
        _fill(canvas, *margin.span(), Colour.NONE)
    for run in RUN.finditer(canvas):
        start, end = run.span()
        yield start, end, canvas[start]


def _paint_guest(canvas: bytearray, guest: Layer) -> None:
    """The holes keep the colours that the host gave them."""
    holes = [(start, end, canvas[start:end]) for start, end in guest.holes]
    _fill(canvas, guest.start, guest.end, Colour.NONE)
    for run in RUN.finditer(_Painter(guest.tree).paint()):
        _fill(canvas, *guest.span_in_document(*run.span()), run[1][0])
    for start, end, kept in holes:
        canvas[start:end] = kept


def _fill(canvas: bytearray, start: int, end: int, colour: int) -> None:
    canvas[start:end] = PAINTS[colour] * (end - start)


@cache
def _token_colours(language: str) -> dict[str, Colour]:
    keywords: list[str] = []
    if language in colours.KEYWORD_RANGES:
        names = token_names(language)
        first, last = map(names.index, colours.KEYWORD_RANGES[language])
        keywords = names[first : last + 1]
    own = colours.TOKENS.get(language, {})
    return colours.COMMON_TOKENS | dict.fromkeys(keywords, Colour.KEYWORD) | own


class _Painter:
    """Colours one tree, without its guests."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._canvas = bytearray(len(tree.source))
        self._token_colours = _token_colours(tree.language)
        self._node_colours = colours.COMMON_NODES | colours.NODES.get(tree.language, {})
        self._names = {*colours.NAMES, *colours.KEYS.get(tree.language, ())}
        self._bare_word = colours.BARE_WORDS.get(tree.language)

    def paint(self) -> bytearray:
        self._paint_tokens(tokens_of(self._tree), bare_words=Colour.KEYWORD)
        whole = (kind for kind in self._node_colours if "." not in kind)
        kinds = sorted({*self._names, *whole, *MERGE_FIELDS, "Error"})
        for node in root_of(self._tree).descendants(*kinds):
            self._paint_node(node)
        return self._canvas

    def _paint_tokens(self, tokens: list[Token], bare_words: Colour) -> None:
        table = self._token_colours | {self._bare_word: bare_words}
        canvas = self._canvas
        for token in tokens:
            kind = token.kind
            if kind in table:
                _fill(canvas, token.start, token.end, table[kind])
            elif kind == "At" and self._is_directive_sign(token):
                _fill(canvas, token.start, token.end, Colour.KEYWORD)

    def _is_directive_sign(self, sign: Token) -> bool:
        """Whether an `@` starts something of TSRX, such as `@if` or `@{`, and not a decorator."""
        following = MARKUP_IN_ERROR.match(self._tree.source, sign.start)
        return bool(following) or sign.next.kind == "LeftBrace"

    def _paint_node(self, node: SyntaxNode) -> None:
        kind = node.kind
        if kind in self._names:
            self._paint_name(node)
        elif kind in self._node_colours:
            self._paint_whole(node, self._node_colours[kind])
        elif kind in MERGE_FIELDS:
            self._paint_merge_field(node)
        elif kind == "Error":
            self._paint_error(node)

    def _paint_name(self, node: SyntaxNode) -> None:
        table, kind, place = self._node_colours, node.kind, "." + node.field
        colour = table.get(node.parent.kind + place) or table.get(place) or table.get(kind)
        if kind == "VFELIdentifier":
            colour = colour or Colour.VARIABLE
        elif colour is None and kind not in colours.NAMES:
            return
        elif colour == Colour.TAG and kind != "HTMLName" and node.word[:1].isupper():
            colour = Colour.COMPONENT
        elif colour == Colour.PROPERTY and place == ".property" and node.parent.computed:
            colour = None
        elif colour == Colour.PROPERTY and place == ".property" and node.parent.field == "callee":
            colour = Colour.FUNCTION
        end = node.first_token.end if kind == "Identifier" else node.end  # not its type annotation
        _fill(self._canvas, node.start, end, colour or Colour.NONE)

    def _paint_whole(self, node: SyntaxNode, colour: Colour) -> None:
        """The node of an attribute's value lacks its quotes, which take the same colour."""
        start, end, source = node.start, node.end, self._tree.source
        quote = source[start - 1 : start]
        if node.kind == "HTMLValue" and quote in (b'"', b"'"):
            start, end = start - 1, end + source.startswith(quote, end)
        _fill(self._canvas, start, end, colour)

    def _paint_merge_field(self, field: SyntaxNode) -> None:
        """In HTML's tree a formula has no tokens, and has one colour unless it is a guest too."""
        if self._tree.language == "html":
            _fill(self._canvas, field.start, field.end, Colour.VARIABLE)
        else:
            _fill(self._canvas, field.start, field.end, Colour.NONE)
            self._paint_tokens(field.tokens, bare_words=Colour.VARIABLE)
        _fill(self._canvas, field.start, min(field.start + len("{!"), field.end), Colour.DELIMITER)
        if self._tree.source.endswith(b"}", field.start, field.end):
            _fill(self._canvas, field.end - 1, field.end, Colour.DELIMITER)

    def _paint_error(self, error: SyntaxNode) -> None:
        self._paint_tokens(error.tokens, bare_words=Colour.NONE)
        if self._tree.language not in ("js", "wml"):
            return
        for found in MARKUP_IN_ERROR.finditer(self._tree.source, error.start, error.end):
            name = found.lastgroup or ""
            leaf = token_at(self._tree, found.start(name))
            if self._token_colours.get(leaf.kind) not in (Colour.STRING, Colour.COMMENT):
                _fill(self._canvas, *found.span(name), Colour[name])
