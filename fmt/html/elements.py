# compiled
"""Elements and conditional comments: two tags, and what stands between them."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.html.traits import Trait
from fastlex.node import Node
from fmt.html.attributes import print_attributes
from fmt.html.borrowing import (
    borrows_parent_closing,
    borrows_parent_opening,
    is_part_of_word,
    last_of_run,
    lends_end,
)
from fmt.html.children import lists_children, print_children, traits_by_local_name
from fmt.html.directives import CLOSER_SIZE
from fmt.html.gaps import (
    Gap,
    ends_own_line,
    fixed_gap_before,
    print_gap,
    print_space_before,
    starts_own_line,
)
from fmt.html.interpolations import hugs_interpolation
from fmt.html.literal import is_literal
from fmt.html.printer import Printer
from fmt.html.raw_text import must_stay_in_place
from fmt.html.shapes import (
    content_end,
    content_start,
    holds_only_text,
    is_preformatted,
    is_single_tag,
    is_text,
    last_gap_end,
    stays_open,
)
from fmt.html.tags import closing_start, opening_end, print_closing_start, print_end, print_start
from fmt.html.whitespace import has_space_after, has_space_before, space_matters_alone
from fmt.layout.doc import (
    Doc,
    break_parent,
    dedent_to_root,
    group,
    if_group_breaks,
    indent,
    indent_if_group_breaks,
    marked_group,
    new_mark,
    softline,
)
from fmt.source import skip_spaces_back, source_lines


def print_element(p: Printer, node: Node) -> Doc:
    tag: Doc = [print_start(p, node), print_attributes(p, node), _print_opening_end(p, node)]
    opening = group(tag)
    is_kept = is_literal(p, node)
    if is_kept and not p.syntax.is_xml and not is_preformatted(p.syntax, node):
        return group([opening, _print_literal_content(p, node), print_end(p, node)])
    if is_kept or (node.children and _keeps_content(p, node)):
        bracket = opening_end(node) if borrows_parent_opening(p, node.children[0]) else ""
        content = source_lines(p.tree, content_start(node), content_end(node))
        return [opening, bracket, content, closing_start(p, node), print_end(p, node)]
    closing: Doc = [print_closing_start(p, node), print_end(p, node)]
    if hugs_interpolation(p, node):
        return group([_print_hugging(p, node, tag), closing])
    return group([opening, _print_content(p, node), closing])


def _print_hugging(p: Printer, node: Node, tag: Doc) -> Doc:
    """Print an opening tag and a lone interpolation, which leaves its line only if it breaks."""
    mark = new_mark()
    gap = if_group_breaks(mark, softline)
    return [
        marked_group(mark, tag),
        break_parent if _must_break(p, node) else "",
        indent_if_group_breaks(mark, [gap, print_children(p, node)]),
        "" if lends_end(p, node) or is_preformatted(p.syntax, node) else gap,
    ]


def _print_literal_content(p: Printer, node: Node) -> Doc:
    """Print the content as written, with a place to break inside each tag that it touches."""
    content = source_lines(p.tree, content_start(node), content_end(node))
    if borrows_parent_opening(p, node.children[0]):
        content = [indent(softline), opening_end(node), content]
    may_break = borrows_parent_closing(p, node.children[-1]) and not lends_end(p, node)
    return [content, closing_start(p, node), softline if may_break else ""]


def _print_opening_end(p: Printer, node: Node) -> Doc:
    is_elsewhere = is_single_tag(node) or borrows_parent_opening(p, node.children[0])
    return "" if is_elsewhere else opening_end(node)


def _keeps_content(p: Printer, node: Node) -> bool:
    """Whether a script's or a `<pre>`'s content is safe only as it is written."""
    first = node.children[0]
    if first.kind == Kind.HTMLRawText:
        return node.kind == Kind.HTMLConditionalComment or must_stay_in_place(p, first)
    if not is_preformatted(p.syntax, node):
        return False
    is_one_run = is_text(first) and not last_of_run(p, first).next
    return p.syntax.is_xml or not (is_one_run or holds_only_text(node))


def _print_content(p: Printer, node: Node) -> Doc:
    if not node.children:
        has_space = not is_single_tag(node) and is_space(p.tree.byte(content_start(node)))
        is_shown = space_matters_alone(p, node) and not is_preformatted(p.syntax, node)
        return print_space_before(p, last_gap_end(p.tree, node)) if has_space and is_shown else ""
    content: Doc = [_print_gap_at_start(p, node), print_children(p, node)]
    return [
        break_parent if _must_break(p, node) else "",
        indent(content) if p.layout.indents_content(p, node) else content,
        _print_gap_at_end(p, node),
    ]


def _must_break(p: Printer, node: Node) -> bool:
    if lists_children(p, node) or traits_by_local_name(p, node) & Trait.OpensLines:
        return True
    for child in node.children:
        if node.kind == Kind.HTMLElement and _has_non_text_child(p, child):
            return True
    only = node.children[0]
    if only.next or is_text(only) or not starts_own_line(p, only):
        return False
    return not only.space_after_matters or ends_own_line(p, only)


def _has_non_text_child(p: Printer, node: Node) -> bool:
    for child in node.children:
        if not is_text(child) and not is_part_of_word(p, child):
            return True
    return False


def _print_gap_at_start(p: Printer, node: Node) -> Doc:
    first = node.children[0]
    if first.space_before_matters and has_space_before(p.tree, first):
        return print_space_before(p, first.start)
    is_kept_text = is_text(first) and is_preformatted(p.syntax, node)
    return dedent_to_root(softline) if is_kept_text else softline


def _print_gap_at_end(p: Printer, node: Node) -> Doc:
    last = node.children[-1]
    is_spaced = last.space_after_matters and has_space_after(p.tree, last)
    gap = fixed_gap_before(p.layout, p.tree, last_gap_end(p.tree, node))
    if (lends_end(p, node) or stays_open(node)) and not (is_spaced and gap == Gap.Break):
        return " " if is_spaced else ""
    if is_spaced:
        return print_gap(gap)
    if is_preformatted(p.syntax, node) or _ends_at_indentation_of(p, last, node):
        return ""
    return softline


def _ends_at_indentation_of(p: Printer, comment: Node, element: Node) -> bool:
    """Whether a `-->` starts its line just where the closing tag would, which then follows it."""
    if comment.kind != Kind.HTMLComment:
        return False
    closer = comment.end - CLOSER_SIZE
    line_start = skip_spaces_back(p.tree, closer)
    columns = 0
    while element.parent.parent:
        columns += p.style.tab_width
        element = element.parent
    return p.tree.byte(line_start - 1) == ord("\n") and closer - line_start == columns
