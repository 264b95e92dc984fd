# compiled
"""What of each node counts towards its meaning. Markers, numbering and most spacing do not."""

from fastlex.markdown.kinds import Kind
from fastlex.node import NO_NODE, Node
from fmt.markdown.blocks import level_of
from fmt.markdown.hooks import is_dialect_node, transcribe_dialect_span, transcribes_dialect_block
from fmt.markdown.inline_code import code_in
from fmt.markdown.lists import is_ordered, number_of
from fmt.markdown.spacing import continues_paragraph, is_loose_item
from fmt.markdown.tables import alignment_of
from fmt.markdown.transcript import Transcript

END = -1


def transcribe_blocks(t: Transcript, first: Node, last: Node) -> None:
    """Transcribe blocks up to `last`, or to the last of the siblings if that is absent."""
    node = first
    while node:
        t.owes_space = node != first and continues_paragraph(t.tree, node)
        if not transcribes_dialect_block(t, node):
            if not t.owes_space:
                t.mark(_rendered_kind(node))
            t.begin_block(node)
            _transcribe_block(t, node)
        node = NO_NODE if node == last else node.next
    t.mark(END)


def _rendered_kind(node: Node) -> int:
    if node.kind == Kind.TemplateTag:
        return Kind.Paragraph
    return Kind.FencedCode if node.kind == Kind.IndentedCode else node.kind


def _transcribe_block(t: Transcript, node: Node) -> None:
    kind = node.kind
    if kind in (Kind.Paragraph, Kind.TableCell):
        transcribe_text(t, node)
    elif kind == Kind.Heading:
        t.mark(level_of(node))
        transcribe_text(t, node)
    elif kind == Kind.TemplateTag:
        _transcribe_lines(t, Kind.InlineTemplateTag, node)
    elif kind in (Kind.Html, Kind.IndentedCode):
        _transcribe_lines(t, Kind.Content, node)
    elif kind in (Kind.FencedCode, Kind.Math, Kind.FrontMatter):
        t.value(node.name)
        if not _is_region(node):
            _transcribe_lines(t, Kind.Content, node.value)
    elif kind == Kind.Definition:
        _transcribe_target(t, node)
    elif kind == Kind.Delimiter:
        t.mark(alignment_of(node))
    else:
        _transcribe_container(t, node)


def _is_region(node: Node) -> bool:
    """Whether a block's text is compared in its own language. See `fastlex.markdown.regions`."""
    return node.kind == Kind.FrontMatter or (node.kind == Kind.FencedCode and bool(node.name))


def _transcribe_container(t: Transcript, node: Node) -> None:
    if node.kind == Kind.List:
        t.mark(number_of(node) if is_ordered(node) else END)
    t.mark(node.operator)
    t.words(node.label.start, node.label.end, False)
    transcribe_blocks(t, node.children[0], NO_NODE)
    if node.kind == Kind.List:
        t.mark(_has_loose_paragraph(t, node))


def _has_loose_paragraph(t: Transcript, node: Node) -> bool:
    """Whether a list is loose and has a paragraph, which alone would show that."""
    is_loose, has_paragraph = False, False
    for item in node.children:
        is_loose = is_loose or is_loose_item(t.tree, item)
        for child in item.children:
            has_paragraph = has_paragraph or child.kind in (Kind.Paragraph, Kind.TemplateTag)
    return is_loose and has_paragraph


def _transcribe_lines(t: Transcript, kind: int, node: Node) -> None:
    t.mark(kind)
    t.lines(node.start, node.end)
    t.mark(END)


def transcribe_text(t: Transcript, owner: Node) -> None:
    for node in owner.children:
        transcribe_span(t, node)


def transcribe_span(t: Transcript, node: Node) -> None:
    if node.kind == Kind.Text:
        t.words(node.start, node.end, True)
    elif node.kind in (Kind.InlineHtml, Kind.InlineTemplateTag, Kind.InlineMath):
        _transcribe_lines(t, node.kind, node)
    elif is_dialect_node(node):
        transcribe_dialect_span(t, node)
    else:
        t.mark(node.kind)
        _transcribe_content(t, node)
        t.mark(END)


def _transcribe_content(t: Transcript, node: Node) -> None:
    if node.kind == Kind.InlineCode:
        code = code_in(t.tree, node)
        t.words(code.start, code.end, False)
    elif node.kind in (Kind.Autolink, Kind.WikiLink, Kind.FootnoteReference):
        t.lines(node.start, node.end)
    else:
        transcribe_text(t, node)
        if node.kind in (Kind.Link, Kind.Image, Kind.LinkReference, Kind.ImageReference):
            _transcribe_target(t, node)


def _transcribe_target(t: Transcript, node: Node) -> None:
    t.mark(Kind.Label)
    t.words(node.label.start, node.label.end, False)
    t.mark(Kind.Destination)
    t.value(node.source)
    t.mark(Kind.Title)
    t.value(node.value)
