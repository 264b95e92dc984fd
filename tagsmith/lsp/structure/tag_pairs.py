"""The two names of an element, which an editor keeps alike while one is typed."""

from lsprotocol.types import LinkedEditingRanges, Position

from fastlex.view import SyntaxNode
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.layers import nodes_around

TAG_NAME = r"[^\s<>/={}'\"]*"  # to type anything else ends the linking


def linked_names(buffer: Buffer, position: Position) -> LinkedEditingRanges | None:
    offset = buffer.positions.offset_of(position)
    for layer in reversed(buffer.layers):
        if not layer.start <= offset <= layer.end:
            continue
        for node in nodes_around(layer.tree, layer.offset_in_tree(offset)):
            spans = [layer.span_in_document(*span) for span in _name_spans(node)]
            is_at_name = any(start <= offset <= end for start, end in spans)
            if is_at_name and len({buffer.text[start:end] for start, end in spans}) == 1:
                ranges = [buffer.positions.range_of(*span) for span in spans]
                return LinkedEditingRanges(ranges, TAG_NAME)
    return None


def _name_spans(element: SyntaxNode) -> list[tuple[int, int]]:
    """The spans of the names in an element's tags, or where a fragment's would be typed."""
    tags = element.opening_element, element.closing_element
    if all(tag.name for tag in tags):
        return [(tag.name.start, tag.name.end) for tag in tags]
    if [tag.text for tag in tags] == ["<>", "</>"]:
        return [(tag.end - 1, tag.end - 1) for tag in tags]
    return []
