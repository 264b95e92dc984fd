# compiled
"""The blocks whose lines are not Markdown: code, math, HTML and template tags."""

from fastlex.markdown.containers import at_container, count_continued
from fastlex.markdown.html import HtmlSort, ends_html_block, html_block_sort
from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import CODE_INDENT, at_closing_fence
from fastlex.markdown.scanner import Scanner
from fastlex.markdown.state import Parser, add_block
from fastlex.node import NO_NODE, Node, byte_of

TAG_MARKER_SIZE = 2


def continue_raw_block(p: Parser) -> bool:
    """Give the line to the open block, if that is raw and takes it."""
    node = p.open_block
    if node.kind in (Kind.FencedCode, Kind.Math):
        _continue_fence(p, node)
        return True
    if node.kind == Kind.IndentedCode and (p.at_blank() or p.indent() >= CODE_INDENT):
        p.skip_columns(CODE_INDENT)
        _add_line(p, node)
        return True
    if node.kind == Kind.Html and not _is_past_html(p):
        _add_html_line(p, node)
        return True
    return False


def _is_past_html(p: Parser) -> bool:
    if p.html_sort == HtmlSort.DialectTag:
        return p.position() == p.line_end()
    return p.at_blank() and p.html_sort >= HtmlSort.BlockTag


def _add_line(p: Parser, node: Node) -> None:
    """Add the line to a raw block. A blank one counts only once another follows it."""
    p.mask_prefix()
    if not p.at_blank():
        node.end = p.line_end()


def open_indented_code(p: Parser) -> None:
    start = p.position()
    p.open_block = add_block(p, Kind.IndentedCode, start, start)
    p.skip_columns(CODE_INDENT)
    _add_line(p, p.open_block)


def open_fence(p: Parser) -> None:
    """Open a block of fenced code or math. Its first token is the fence."""
    kind = Kind.Math if p.byte(p.first()) == ord("$") else Kind.FencedCode
    node = add_block(p, kind, p.first(), p.run_end(p.first()))
    add_info(p, node)
    p.open_block = node
    p.fence_indent = p.indent()


def add_info(p: Scanner, node: Node) -> None:
    """Add what follows an opening fence on its line."""
    start = p.skip_spaces(node.end)
    if start < p.line_end():
        node.name = p.tree.new_node(Kind.Info, start, p.trimmed_end(start, p.line_end()))
        node.end = node.name.end


def _continue_fence(p: Parser, node: Node) -> None:
    if at_closing_fence(p, byte_of(node, 0), node.length):
        node.end = p.run_end(p.first())
        p.open_block = NO_NODE
        return
    p.skip_columns(p.fence_indent)
    p.mask_prefix()
    if not node.value:
        node.value = p.tree.new_node(Kind.Content, p.line_start(), p.line_end())
    node.value.end = p.line_end()
    node.end = p.line_end()


def open_html(p: Parser) -> bool:
    """Open a block of HTML if one starts here. It includes its indentation, which renders."""
    sort = html_block_sort(p, p.first())
    if sort == HtmlSort.Absent or (sort == HtmlSort.OtherTag and _is_in_paragraph(p)):
        return False
    open_html_of_sort(p, sort)
    return True


def open_html_of_sort(p: Parser, sort: int) -> None:
    p.open_block = add_block(p, Kind.Html, p.position(), p.position())
    p.html_sort = sort
    _add_html_line(p, p.open_block)


def _is_in_paragraph(p: Parser) -> bool:
    return p.open_block.kind == Kind.Paragraph


def _add_html_line(p: Parser, node: Node) -> None:
    _add_line(p, node)
    if ends_html_block(p, p.html_sort, p.first()):
        p.open_block = NO_NODE


def template_tag_end(p: Scanner, start: int) -> int:
    """The end of `{{ }}` or `{% %}`, which may lie past the limit. Zero if there is no tag."""
    if p.byte(start) != ord("{") or p.byte(start + 1) not in (ord("{"), ord("%")):
        return 0
    closer = p.find("}}" if p.byte(start + 1) == ord("{") else "%}", start + TAG_MARKER_SIZE)
    return closer + TAG_MARKER_SIZE if closer < p.tree.size else 0


def take_template_tag(p: Parser) -> bool:
    """Add a template tag as a block if it has its lines to itself. It may hold blank lines."""
    start = p.first()
    end = template_tag_end(p, start)
    if end == 0 or start < p.tag_barrier <= end or not _stands_alone(p, end):
        return False
    add_block(p, Kind.TemplateTag, start, end)
    while p.line_end() < end:
        p.next_line()
        count_continued(p, p.open_count)
        p.mask_prefix()
    return True


def _stands_alone(p: Parser, end: int) -> bool:
    """Whether a tag ends its last line, and all its lines are in the same containers."""
    p.save_line()
    is_whole = True
    while is_whole and p.line_end() < end:
        p.next_line()
        is_whole = count_continued(p, p.continued_count) == p.continued_count
        is_whole = is_whole and not at_container(p, True)
    is_whole = is_whole and p.skip_spaces(end) == p.line_end()
    if not is_whole:
        p.tag_barrier = p.line_start()
    p.restore_line()
    return is_whole
