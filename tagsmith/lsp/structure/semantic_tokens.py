"""A document's colours in the protocol's form."""

from lsprotocol import types

from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.structure.colours import MARKUP, TOKEN_TYPES
from tagsmith.lsp.structure.painting import RUN, paint

TYPE_NAMES = list(dict.fromkeys(name for name, _ in TOKEN_TYPES.values()))
LEGEND = types.SemanticTokensLegend(TYPE_NAMES, [MARKUP])
ENCODED: dict[int, tuple[int, int]] = {
    colour: (TYPE_NAMES.index(name), int(is_markup))
    for colour, (name, is_markup) in TOKEN_TYPES.items()
}


def semantic_tokens(buffer: Buffer) -> types.SemanticTokens:
    """Five numbers a token: its line and column from the last, its length, type and modifiers."""
    data: list[int] = []
    canvas, positions = paint(buffer.text, buffer.layers), buffer.positions
    last_line = 0
    for line, text in enumerate(buffer.text.splitlines()):
        line_start, is_ascii = positions.offset_of_line(line), text.isascii()
        previous, margin = line_start, positions.margin_of(line)
        for run in RUN.finditer(canvas, line_start, line_start + len(text)):
            start, end = run.span()
            if is_ascii:
                step, length = start - previous, end - start
            else:
                step, length = positions.width_of(previous, start), positions.width_of(start, end)
            data += (line - last_line, margin + step, length, *ENCODED[canvas[start]])
            last_line, previous, margin = line, start, 0
    return types.SemanticTokens(data)
