# compiled
"""Whether a blank line goes between two blocks, and whether a list is tight or loose."""

from fastlex.markdown.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.layout.doc import Doc, hardline, is_empty, literalline, mark_root
from fmt.markdown.hooks import dialect_separator, spreads_item
from fmt.markdown.printer import Printer
from fmt.markdown.verbatim import is_directive
from fmt.source import find_byte, spans_lines


def follows_blank_line(tree: Tree, node: Node) -> bool:
    """Whether the source has one between a block and the block before it."""
    if not node.previous:
        return False
    line_end = find_byte(tree, ord("\n"), node.previous.end, node.start)
    return find_byte(tree, ord("\n"), line_end + 1, node.start) < node.start


def is_loose_item(tree: Tree, item: Node) -> bool:
    """Whether an item has a blank line in or after it, which makes its whole list loose."""
    for child in item.children:
        if follows_blank_line(tree, child):
            return True
    return follows_blank_line(tree, item.next)


def is_spread(p: Printer, item: Node) -> bool:
    """Whether an item is printed with blank lines between its blocks, and one after it."""
    return is_loose_item(p.tree, item) or spreads_item(p, item)


def continues_paragraph(tree: Tree, node: Node) -> bool:
    """Whether a block would be part of the paragraph above, to a renderer with no template tags."""
    if node.kind not in (Kind.Paragraph, Kind.TemplateTag):
        return False
    if node.previous.kind not in (Kind.Paragraph, Kind.TemplateTag):
        return False
    return not follows_blank_line(tree, node)


def print_separator(p: Printer, node: Node, is_tight: bool) -> Doc:
    """Print what goes before a block that is not the first. `is_tight` is about its list item."""
    separator = dialect_separator(p, node)
    if not is_empty(separator):
        return separator
    if continues_paragraph(p.tree, node) and p.tree.has_text(node.previous.end, "  "):
        return ["  ", mark_root(literalline)]
    return hardline if is_tight or _follows_without_blank_line(p, node) else [hardline, hardline]


def _follows_without_blank_line(p: Printer, node: Node) -> bool:
    previous = node.previous
    in_item = node.parent.kind == Kind.ListItem
    if follows_blank_line(p.tree, node):
        return _drops_blank_line(p, node) and (p.list_stays_loose or not in_item)
    if is_directive(p, previous, "") or (node.ignored and previous.ignored):
        return True
    if (previous.ignored or is_directive(p, previous.previous, "")) and _ends_unclosed(previous):
        return True
    if node.kind == Kind.TemplateTag or previous.kind == Kind.TemplateTag:
        return previous.kind != Kind.FrontMatter
    if node.kind == Kind.Html:
        return previous.kind in (Kind.Html, Kind.Paragraph)
    if previous.kind == Kind.Definition and node.underline:
        return _follows_lines_of_definitions(p.tree, node)
    if previous.kind == Kind.Definition and node.kind == Kind.Definition:
        return True
    return node.kind == Kind.List and in_item


def _follows_lines_of_definitions(tree: Tree, heading: Node) -> bool:
    """Whether an underlined heading follows several lines of definitions, and so stays by them."""
    last = heading.previous
    if last.previous.kind == Kind.Definition and not follows_blank_line(tree, last):
        return True
    return spans_lines(tree, last.start, last.end)


def _ends_unclosed(node: Node) -> bool:
    """Whether a block ends in a fence that is never closed, which a blank line would join."""
    while node.kind in (Kind.List, Kind.ListItem, Kind.FootnoteDefinition):
        node = node.last_child
    if node.kind not in (Kind.FencedCode, Kind.Math):
        return False
    return node.end == max(node.last_child.end, node.start + node.length)


def _drops_blank_line(p: Printer, node: Node) -> bool:
    before = node.previous.kind
    if is_directive(p, node.previous, ""):
        return True
    if node.kind == Kind.List and node.parent.kind == Kind.ListItem:
        return before not in (Kind.Paragraph, Kind.FencedCode, Kind.IndentedCode, Kind.Html)
    return node.kind == Kind.Definition and before == Kind.Definition


def stays_loose(p: Printer, node: Node) -> bool:
    """Whether a list has a blank line that is never dropped. If not, it must keep the others."""
    for item in node.children:
        if follows_blank_line(p.tree, item):
            return True
        for child in item.children:
            if follows_blank_line(p.tree, child) and not _drops_blank_line(p, child):
                return True
    return False
