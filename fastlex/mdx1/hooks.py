# compiled
"""The first edition reads much like Markdown. It has indented code, and braces are text.

A line that starts with a tag opens a block of JSX, and one that starts with `import` or `export`
a module. Both end at the next blank line, whatever is still open there.
"""

from fastlex.markdown.characters import is_alphanumeric, is_digit, is_gap, is_letter
from fastlex.markdown.containers import at_item, count_continued
from fastlex.markdown.hooks import Syntax as MarkdownSyntax
from fastlex.markdown.html import HtmlSort, html_block_sort
from fastlex.markdown.kinds import Kind
from fastlex.markdown.raw_blocks import open_html, open_html_of_sort
from fastlex.markdown.raw_spans import RawSpan, raw_span_at
from fastlex.markdown.state import Parser, add_block, innermost
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree

KEYWORD_SIZE = 6  # `import` or `export`
COMMENT_MARKER_SIZE = 2


class Syntax(MarkdownSyntax):
    unclosed_math_limit: int  # the end of the last text in which a `$` found no partner

    def __init__(self, tree: Tree) -> None:
        self.unclosed_math_limit = 0

    def start_raw_block(self, p: Parser) -> bool:
        if at_module(p):
            _take_module(p)
            return True
        if _at_tag(p, p.first()) and html_block_sort(p, p.first()) != HtmlSort.RawTag:
            open_html_of_sort(p, HtmlSort.DialectTag)
            if _precedes_nested_list(p):
                p.open_block = NO_NODE
            return True
        return open_html(p)

    def raw_span_at(self, p: Parser, start: int) -> RawSpan:
        if p.byte(start) == ord("$") and self.unclosed_math_limit != p.limit:
            end = _math_end(p, start)
            if end > p.limit:
                self.unclosed_math_limit = p.limit
            return RawSpan(Kind.InlineMath, end)
        end = _comment_end(p, start)
        return RawSpan(Kind.Expression, end) if end else raw_span_at(p, start)

    def finish(self, p: Parser, root: Node) -> None:
        _mark_markup(p, root)


def at_module(p: Parser) -> bool:
    """Whether the line opens imports or exports. They stand at the margin, and not in text."""
    start = p.line_start()
    if p.first() != start or p.open_block.kind == Kind.Paragraph:
        return False
    is_keyword = p.tree.has_text(start, "import") or p.tree.has_text(start, "export")
    if not is_keyword or p.byte(start + KEYWORD_SIZE) != ord(" "):
        return False
    return p.skip_spaces(start + KEYWORD_SIZE) < p.line_end() or _has_line_under(p)


def _has_line_under(p: Parser) -> bool:
    p.save_line()
    has_line = p.next_line() and not p.at_blank()
    p.restore_line()
    return has_line


def _take_module(p: Parser) -> None:
    node = add_block(p, Kind.Module, p.first(), p.first())
    while not p.at_blank():
        node.end = p.trimmed_end(p.first(), p.line_end())
        p.save_line()
        p.next_line()
    p.restore_line()


def _at_tag(p: Parser, start: int) -> bool:
    """Whether a tag opens or closes here whose name is letters, digits and dots, or nothing."""
    if p.byte(start) != ord("<"):
        return False
    end = start + 1 + (p.byte(start + 1) == ord("/"))
    if is_letter(p.byte(end)):
        while is_alphanumeric(p.byte(end)) or p.byte(end) == ord("."):
            end += 1
    return p.byte(end) in (ord(" "), ord("\t"), ord(">"), 0) or p.tree.has_text(end, "/>")


def _precedes_nested_list(p: Parser) -> bool:
    """Whether a line in a list item ends a tag, and a list starts right under it.

    Prettier drops the blank line between the two, and then no longer sees the list. We still do.
    """
    last = p.byte(p.trimmed_end(p.first(), p.line_end()) - 1)
    if innermost(p).kind != Kind.ListItem or last != ord(">"):
        return False
    p.save_line()
    is_in_item = p.next_line() and count_continued(p, p.open_count) == p.open_count
    has_list = is_in_item and p.indent() < p.code_indent and at_item(p, False)
    p.restore_line()
    return has_list


def _mark_markup(p: Parser, owner: Node) -> None:
    """Make JSX of each block of HTML, unless it has a comment in it."""
    for node in owner.children:
        if node.kind == Kind.Html and p.find("<!--", node.start) >= node.end:
            node.kind = Kind.Markup
            node.end = p.trimmed_end(node.start, node.end)
        elif node.kind in (Kind.Blockquote, Kind.List, Kind.ListItem, Kind.FootnoteDefinition):
            _mark_markup(p, node)


def _comment_end(p: Parser, start: int) -> int:
    """The end of `{/* a comment */}` whose words are on one line, or else zero."""
    opener = p.skip_gap(start + 1)
    if p.byte(start) != ord("{") or not p.tree.has_text(opener, "/*"):
        return 0
    closer = p.find("*/", opener + COMMENT_MARKER_SIZE)
    if closer > p.find("\n", opener):
        return 0
    brace = p.skip_gap(closer + COMMENT_MARKER_SIZE)
    return brace + 1 if p.byte(brace) == ord("}") else 0


def _math_end(p: Parser, start: int) -> int:
    """The end of `$math$`, which no space pads and no digit follows. Past the limit if unclosed."""
    if is_gap(p.byte(start + 1)):
        return 0
    position = start + 1
    while position < p.limit:
        may_close = not is_gap(p.byte(position - 1)) and not is_digit(p.byte(position + 1))
        if p.byte(position) == ord("$") and may_close:
            return position + 1
        position += 1 + (p.byte(position) == ord("\\"))
    return p.limit + 1
