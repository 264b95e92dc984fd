# compiled
"""Sequences of blocks, and the blocks that need no file of their own."""

from fastlex.markdown.kinds import Kind
from fastlex.markdown.markers import CODE_INDENT
from fastlex.node import NO_NODE, Node, byte_of
from fmt.front_matter import print_front_matter
from fmt.layout.doc import Doc, group, hardline, prefixed, softline
from fmt.markdown.code import print_fenced_code, print_indented_code, print_math
from fmt.markdown.hooks import is_dialect_node, keeps_underlines, print_dialect_node
from fmt.markdown.inlines import print_text_of
from fmt.markdown.links import print_definition, print_label
from fmt.markdown.lists import alternates_after, print_list
from fmt.markdown.printer import Printer, repeated
from fmt.markdown.spacing import follows_blank_line, is_loose_item, is_spread, print_separator
from fmt.markdown.tables import print_table
from fmt.markdown.verbatim import (
    end_of_ignored_range,
    is_directive,
    print_as_written,
    print_html,
    print_with_indentation,
)
from fmt.source import spans_lines


def print_blocks(p: Printer, owner: Node) -> list[Doc]:
    """Print each block of a container, with a separator between each two."""
    is_tight = owner.kind == Kind.ListItem and not is_spread(p, owner)
    may_hold_range = owner.kind == Kind.Document
    alternates = False
    parts: list[Doc] = []
    node = owner.children[0]
    while node:
        if node.previous:
            parts.append(print_separator(p, node, is_tight))
        alternates = alternates_after(node, alternates)
        last = NO_NODE
        if may_hold_range and is_directive(p, node, "-start"):
            last = end_of_ignored_range(p, node)
            may_hold_range = bool(last)
        if not last and is_directive(p, node.previous, ""):
            last = node
        parts.append(print_as_written(p, node, last) if last else print_block(p, node, alternates))
        node = last.next if last else node.next
    return parts


def print_block(p: Printer, node: Node, alternates: bool) -> Doc:
    kind = node.kind
    if node.ignored and node.parent.kind == Kind.Document:
        return print_with_indentation(p, node)
    if kind == Kind.Paragraph:
        return print_text_of(p, node, True)
    if kind == Kind.Heading:
        return _print_heading(p, node)
    if kind == Kind.List:
        return print_list(p, node, alternates)
    if kind == Kind.Blockquote:
        return ["> " if node.children else ">", prefixed("> ", print_blocks(p, node))]
    if kind == Kind.FencedCode:
        return print_fenced_code(p, node)
    if kind == Kind.IndentedCode:
        return print_indented_code(p, node)
    if kind == Kind.Html:
        return print_html(p, node)
    if kind == Kind.Table:
        return print_table(p, node)
    if kind == Kind.Definition:
        return print_definition(p, node)
    if kind == Kind.FootnoteDefinition:
        return _print_footnote(p, node)
    if kind == Kind.ThematicBreak:
        return "***" if _needs_asterisks(p, node) else "---"
    if kind == Kind.Math:
        return print_math(p, node)
    if kind == Kind.FrontMatter:
        return print_front_matter(p.tree, node)
    if is_dialect_node(node):
        return print_dialect_node(p, node)
    return p.lines(node.start, node.end, hardline)


def level_of(heading: Node) -> int:
    if heading.underline:
        return 1 if byte_of(heading.underline, 0) == ord("=") else 2
    return heading.length


def _print_heading(p: Printer, node: Node) -> Doc:
    if node.underline and (keeps_underlines(p) or _has_several_lines(p, node)):
        underline = p.lines(node.underline.start, node.underline.end, "")
        return [print_text_of(p, node, True), hardline, underline]
    marker = repeated(ord("#"), level_of(node))
    return [marker, " " if node.children else "", print_text_of(p, node, False)]


def _has_several_lines(p: Printer, heading: Node) -> bool:
    return spans_lines(p.tree, heading.start, heading.children[-1].end)


def _needs_asterisks(p: Printer, rule: Node) -> bool:
    """Whether a rule must be `***`.

    Dashes could open front matter, underline the text above, or run into an item's `-`.
    """
    if not rule.previous and rule.parent.kind == Kind.Document:
        return True
    if p.list_depth > 0 and not p.list_alternates:
        return True
    if rule.previous.kind == Kind.Paragraph and rule.parent.kind == Kind.ListItem:
        return not is_loose_item(p.tree, rule.parent)
    return rule.previous.kind == Kind.TemplateTag and not follows_blank_line(p.tree, rule)


def _print_footnote(p: Printer, node: Node) -> Doc:
    """Print a footnote's definition. What does not fit beside the label starts the next line."""
    label = [print_label(p, node.label), ":"]
    first = node.children[0]
    blocks = print_blocks(p, node)
    margin = repeated(ord(" "), CODE_INDENT)
    if not first:
        return label
    if not first.next and _prints_on_one_line(p, first):
        return [label, " ", prefixed(margin, blocks)]
    opening = [hardline if _starts_with_space(p, first) else softline, blocks[0]]
    parts: list[Doc] = [group(opening)]
    for index in range(1, len(blocks)):
        parts.append(blocks[index])
    return [label, " ", prefixed(margin, parts)]


def _prints_on_one_line(p: Printer, block: Node) -> bool:
    if block.kind != Kind.Paragraph or p.style.wrap_prose:
        return False
    return not (p.style.preserve_prose_wrap and spans_lines(p.tree, block.start, block.end))


def _starts_with_space(p: Printer, block: Node) -> bool:
    """Whether a block starts with indentation, which a footnote label's line would swallow."""
    return block.kind == Kind.IndentedCode or (
        block.kind == Kind.Html and p.byte(block.start) != ord("<")
    )
