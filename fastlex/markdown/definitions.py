# compiled
"""Link definitions, `[label]: destination "title"`. They are found at the start of a paragraph."""

from fastlex.markdown.kinds import Kind
from fastlex.markdown.labels import define_label
from fastlex.markdown.links import destination_end, label_end, title_end
from fastlex.markdown.scanner import Scanner
from fastlex.node import NO_NODE, Node, detach


def take_definitions(p: Scanner, paragraph: Node) -> bool:
    """Split the definitions off the start of a paragraph. Return whether any text is left."""
    if p.tree.byte(paragraph.start) != ord("["):
        return True
    owner = paragraph.parent
    detach(paragraph)
    p.limit = paragraph.end
    definition = _parse_definition(p, paragraph.start)
    while definition:
        owner.children.append(definition)
        paragraph.start = p.skip_gap(definition.end)
        definition = _parse_definition(p, paragraph.start)
    p.limit = p.line_end()
    if paragraph.start == paragraph.end:
        return False
    owner.children.append(paragraph)
    return True


def _parse_definition(p: Scanner, start: int) -> Node:
    colon = label_end(p, start)
    if colon == 0 or p.byte(colon) != ord(":") or p.skip_gap(start + 1) == colon - 1:
        return NO_NODE
    source_start = p.skip_gap(colon + 1)
    source_end = destination_end(p, source_start)
    if source_end == 0:
        return NO_NODE
    title_start = p.skip_gap(source_end)
    end = title_end(p, title_start) if title_start > source_end else 0
    if end == 0 or not _ends_line(p, end):
        end = source_end
    if not _ends_line(p, end):
        return NO_NODE
    node = p.tree.new_node(Kind.Definition, start, end)
    node.label = p.tree.new_node(Kind.Label, start + 1, colon - 1)
    node.source = p.tree.new_node(Kind.Destination, source_start, source_end)
    if end > source_end:
        node.value = p.tree.new_node(Kind.Title, title_start, end)
    define_label(p, start + 1, colon - 1)
    return node


def _ends_line(p: Scanner, position: int) -> bool:
    return p.byte(p.skip_spaces(position)) in (ord("\n"), 0)
