"""A document's colours in the protocol's form."""

from lsprotocol import types

from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.structure.colours import MARKUP, TOKEN_TYPES
from tagsmith.lsp.structure.painting import coloured_runs

TYPE_NAMES = list(dict.fromkeys(name for name, _ in TOKEN_TYPES.values()))
LEGEND = types.SemanticTokensLegend(TYPE_NAMES, [MARKUP])
ENCODED: dict[int, tuple[int, int]] = {
    colour: (TYPE_NAMES.index(name), int(is_markup))
    for colour, (name, is_markup) in TOKEN_TYPES.items()
}


def semantic_tokens(buffer: Buffer) -> types.SemanticTokens:
    """Five numbers a token: its line and column from the last, its length, type and modifiers."""
    data: list[int] = []
    last_line = last_column = 0
    for start, end, colour in coloured_runs(buffer.layers):
        line, column = buffer.positions.line_and_column(start)
        length = buffer.positions.width_of(start, end)
        step = column - last_column if line == last_line else column
        data += (line - last_line, step, length, *ENCODED[colour])
        last_line, last_column = line, column
    return types.SemanticTokens(data)
