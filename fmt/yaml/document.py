# compiled
"""Prints a stream of documents. Each keeps the `---` and `...` that it was written with."""

from fastlex.entry import entry_point
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, group, hardline, is_empty, join, softline, untrimmed_line
from fmt.layout.render import render_file
from fmt.source import (
    blank_line_after,
    print_byte_order_mark,
    skip_spaces,
    source_text,
    spans_lines,
)
from fmt.style import Style
from fmt.yaml.block_scalars import (
    ends_in_blanks,
    ends_in_white_space,
    final_block_scalar,
    is_followed_by_blank_line,
    keeps_empty_lines,
    line_break_after,
    strips_final_break,
)
from fmt.yaml.comments import (
    Place,
    comment_at,
    print_comment_lines,
    print_end_comments,
    print_trailing_comment,
)
from fmt.yaml.ignored import is_ignored, print_ignored_body
from fmt.yaml.placement import place_comments
from fmt.yaml.printer import Printer, print_node
from fmt.yaml.shapes import content_of, is_block_collection
from fmt.yaml.templates import keep_templates


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render_file(_print_file(Printer(tree, style)), tree, style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    _keep_stream(Printer(tree, style))


def _keep_stream(p: Printer) -> None:
    """Leave the layout of a region for its host.

    The host owns the white space that ends a region. If that is data, there is no layout.
    """
    stream = _print_stream(p)
    document = p.tree.root.last_child
    if comment_at(document, Place.End) or not ends_in_white_space(p.tree, document.last_child):
        keep_layout(p.tree, stream)


def _print_file(p: Printer) -> Doc:
    stream = _print_stream(p)
    final_break = "" if is_empty(stream) else _print_final_break(p.tree, p.tree.root.last_child)
    return [print_byte_order_mark(p.tree), stream, final_break]


def _print_stream(p: Printer) -> Doc:
    """Print all documents, with no final line break. An empty stream prints as nothing."""
    keep_templates(p.tree)
    place_comments(p)
    parts: list[Doc] = []
    for document in p.tree.root.children:
        if document.previous:
            parts.append(line_break_after(p.tree, document.previous.last_child))
        parts.append(_print_document(p, document))
    return parts


def _print_final_break(tree: Tree, document: Node) -> Doc:
    """Print the last line break, unless a block scalar would gain it as part of its value.

    Prettier also leaves the break out after `|+`, and after text that ends in blanks, unless one of
    the scalar's own lines is the last.
    """
    scalar = final_block_scalar(document.body)
    if scalar.end == tree.size and scalar.parts and not strips_final_break(scalar):
        return ""
    keeps = keeps_empty_lines(scalar)
    if keeps and not spans_lines(tree, scalar.start, scalar.end):
        return ""
    if comment_at(document, Place.End) and (keeps or ends_in_blanks(tree, scalar)):
        return ""
    if document.end_marker and keeps:
        return ""
    return line_break_after(tree, document.last_child)


def _print_document(p: Printer, document: Node) -> Doc:
    lines: list[Doc] = []
    if document.declarations or comment_at(document.start_marker, Place.Leading):
        lines.append(_print_head(p.tree, document))
    if document.start_marker:
        lines.append(["---", print_trailing_comment(p.tree, document.start_marker)])
    body = _print_body(p, document)
    if not is_empty(body):
        lines.append(body)
    contents = group(join(hardline, lines))
    if not document.end_marker:
        return contents
    afterword = print_end_comments(p.tree, document.end_marker, Place.End, NO_NODE)
    ending = print_trailing_comment(p.tree, document.end_marker)
    return [contents, line_break_after(p.tree, document.body), "...", ending, afterword]


def _print_head(tree: Tree, document: Node) -> Doc:
    """Print the directives and comments before `---`."""
    lines: list[Doc] = []
    for directive in document.declarations:
        if comment_at(directive, Place.Leading):
            lines.append(print_comment_lines(tree, directive, Place.Leading))
        is_last = not directive.next and not document.next
        blank = softline if blank_line_after(tree, directive.end) and not is_last else ""
        lines.append(
            [_print_words(tree, directive), print_trailing_comment(tree, directive), blank]
        )
    if comment_at(document.start_marker, Place.Leading):
        lines.append(print_comment_lines(tree, document.start_marker, Place.Leading))
    return group(join(hardline, lines))


def _print_words(tree: Tree, directive: Node) -> Doc:
    words: list[Doc] = []
    start = directive.start
    while start < directive.end:
        end = start + 1
        while end < directive.end and skip_spaces(tree, end) == end:
            end += 1
        words.append(source_text(tree, start, end))
        start = skip_spaces(tree, end)
    return join(" ", words)


def _print_body(p: Printer, document: Node) -> Doc:
    if is_ignored(document.start_marker):
        return print_ignored_body(p.tree, document)
    body = document.body
    comments = print_comment_lines(p.tree, document, Place.End)
    if not body and is_empty(comments):
        return ""
    parts: list[Doc] = [print_node(p, body)]
    if _keeps_blank_line_after_body(document) and is_followed_by_blank_line(p.tree, body):
        parts.append(untrimmed_line if ends_in_blanks(p.tree, body) else softline)
    if body and not is_empty(comments):
        parts.append(_print_gap_before_comments(p.tree, document))
    parts.append(comments)
    return group(parts)


def _keeps_blank_line_after_body(document: Node) -> bool:
    """Whether a blank line after a document's body stays.

    As in Prettier, it does before another document, or between a mapping and the last comments.
    """
    content = content_of(document.body)
    if document.next:
        return is_block_collection(content)
    if content.kind != Kind.Mapping or final_block_scalar(content):
        return False
    return bool(comment_at(document, Place.End))


def _print_gap_before_comments(tree: Tree, document: Node) -> Doc:
    """Print the gap before a document's last comments.

    A blank line sets the last comments off from a block scalar, unless it would be data.
    """
    line_break = line_break_after(tree, document.body)
    scalar = final_block_scalar(document.body)
    if not scalar or keeps_empty_lines(scalar):
        return line_break
    is_wider = ends_in_blanks(tree, document.body) and not document.next
    return [line_break, hardline, hardline if is_wider else ""]
