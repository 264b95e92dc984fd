"""Gives each byte of a document a colour.

The tokens come first, since a broken text has those too. The nodes overwrite them, from the outside
in, and then each guest language overwrites its host.
"""

import re
from functools import cache, lru_cache

from fastlex.parsing import parse
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, Token, root_of, token_at, token_names, tokens_between
from tagsmith.lsp.layers import MERGE_FIELD, Layer
from tagsmith.lsp.structure import colours
from tagsmith.lsp.structure.colours import Colour

RUN = re.compile(rb"(?s)([^\0])\1*+")
# What can still be recognised in text that the parser gave up on. The groups name colours.
MARKUP_IN_ERROR = re.compile(
    rb"(?:</|(?<![\w)\]])<)(?:(?P<COMPONENT>[A-Z][\w.]*)|(?P<TAG>[a-z][\w:-]*))"
    rb"|(?<=\s)(?P<ATTRIBUTE>[A-Za-z][\w:-]*)(?==[\"'{])"
    rb"|(?P<KEYWORD>@(?:if|else|for|empty|switch|case|default|try|pending|catch)\b)"
)
PAINTS = [bytes([colour]) for colour in Colour]


def paint(source: bytes, layers: list[Layer]) -> bytearray:
    """The colour of each byte of a source. `RUN` finds the stretches of one colour in it."""
    canvas = bytearray(len(source))
    wholes = [layer for layer in layers if layer.tree.source == source]
    if wholes:  # the markup of a page covers all that the page's own tree would paint
        canvas = _Painter(wholes[-1].tree).paint()
    for guest in layers[len(wholes) :]:
        _paint_guest(canvas, guest)
    return canvas


def _paint_guest(canvas: bytearray, guest: Layer) -> None:
    """Paint a guest over its host, except for the holes, which are the host's."""
    holes = [(start, end, canvas[start:end]) for start, end in guest.holes]
    _fill(canvas, guest.start, guest.end, Colour.NONE)
    for run in RUN.finditer(_Painter(guest.tree).paint()):
        _fill(canvas, *guest.span_in_document(*run.span()), run[1][0])
    for start, end, kept in holes:
        canvas[start:end] = kept


def _fill(canvas: bytearray, start: int, end: int, colour: int) -> None:
    canvas[start:end] = PAINTS[colour] * (end - start)


@lru_cache(maxsize=4096)
def _painted_merge_field(text: bytes) -> bytes:
    """The colours of a merge field. A page may have thousands, which seldom change."""
    return bytes(_Painter(parse(text, MERGE_FIELD)).paint())


@cache
def _node_colours(language: str) -> dict[str, Colour]:
    return colours.COMMON_NODES | colours.NODES.get(language, {})


@cache
def _painted_kinds(language: str) -> list[str]:
    whole = (kind for kind in _node_colours(language) if "." not in kind)
    names = (*colours.NAMES, *colours.KEYS.get(language, ()))
    return [*names, *whole, "MergeField", "HTMLMergeField", "Error"]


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
        self._node_colours = _node_colours(tree.language)
        self._names = {*colours.NAMES, *colours.KEYS.get(tree.language, ())}
        self._bare_word = colours.BARE_WORDS.get(tree.language)

    def paint(self) -> bytearray:
        tokens = tokens_between(self._tree, 0, len(self._canvas))
        self._paint_tokens(tokens, bare_words=Colour.KEYWORD)
        if self._tree.dialect == MERGE_FIELD:
            self._paint_merge_field(0, len(self._canvas))
        for node in root_of(self._tree).descendants(*_painted_kinds(self._tree.language)):
            self._paint_node(node)
        return self._canvas

    def _paint_tokens(self, tokens: list[Token], bare_words: Colour) -> None:
        table = self._token_colours | {self._bare_word: bare_words}
        canvas = self._canvas
        for token in tokens:
            kind = token.kind
            if kind in table:
                start, end = token.start, token.end
                canvas[start:end] = PAINTS[table[kind]] * (end - start)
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
        elif kind == "MergeField":
            self._paint_merge_field(node.start, node.end)
        elif kind == "HTMLMergeField":
            span = slice(node.start, node.end)
            self._canvas[span] = _painted_merge_field(self._tree.source[span])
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
        """Give all of a node one colour, and the quotes around an attribute's value too."""
        start, end, source = node.start, node.end, self._tree.source
        quote = source[start - 1 : start]
        if node.kind == "HTMLValue" and quote in (b'"', b"'"):
            start, end = start - 1, end + source.startswith(quote, end)
        _fill(self._canvas, start, end, colour)

    def _paint_merge_field(self, start: int, end: int) -> None:
        _fill(self._canvas, start, end, Colour.NONE)
        self._paint_tokens(tokens_between(self._tree, start, end), bare_words=Colour.VARIABLE)
        _fill(self._canvas, start, min(start + len("{!"), end), Colour.DELIMITER)
        if self._tree.source.endswith(b"}", start, end):
            _fill(self._canvas, end - 1, end, Colour.DELIMITER)

    def _paint_error(self, error: SyntaxNode) -> None:
        self._paint_tokens(error.tokens, bare_words=Colour.NONE)
        if self._tree.language not in ("js", "wml"):
            return
        for found in MARKUP_IN_ERROR.finditer(self._tree.source, error.start, error.end):
            name = found.lastgroup or ""
            leaf = token_at(self._tree, found.start(name))
            if self._token_colours.get(leaf.kind) not in (Colour.STRING, Colour.COMMENT):
                _fill(self._canvas, *found.span(name), Colour[name])
