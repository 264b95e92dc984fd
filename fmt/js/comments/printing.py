# compiled
"""Prints comments before, after and inside the nodes that they were given to."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node, byte_of
from fmt.comment_printing import is_doc_comment
from fmt.doc import (
    Doc,
    break_parent,
    hardline,
    indent,
    is_empty,
    line,
    line_suffix,
    softline,
    untrimmed_line,
)
from fmt.js.printer import Printer
from fmt.js.semicolons import guards_cast_comment
from fmt.js.shapes import is_invoked_function, is_jsx
from fmt.js.unions import union_holds_comments
from fmt.source import (
    blank_line_after,
    blank_line_before,
    ends_line,
    find_byte,
    skip_spaces,
    skip_spaces_back,
    source_lines,
    source_text,
    starts_line,
)


def with_comments(p: Printer, node: Node, printed: Doc) -> Doc:
    if not node.comments or prints_own_comments(node):
        return printed
    return surround(p, node, printed)


def prints_own_comments(node: Node) -> bool:
    """Some nodes keep their comments inside their parentheses or their indentation."""
    if is_invoked_function(node):
        return True
    return not node.ignored and (is_jsx(node) or union_holds_comments(node))


def surround(p: Printer, node: Node, printed: Doc) -> Doc:
    return [print_leading(p, node), printed, print_trailing(p, node)]


def print_leading(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.leading and not _is_inside_ignored(comment):
            guard = ";" if guards_cast_comment(p, comment) else ""
            parts += [guard, print_comment(p, comment), _print_gap_after(p, comment)]
    return parts


def _is_inside_ignored(comment: Node) -> bool:
    owner = comment.parent
    return owner.ignored and owner.start <= comment.start < owner.end


def _print_gap_after(p: Printer, comment: Node) -> Doc:
    if comment.is_block and not ends_line(p.tree, comment.end):
        return " "
    gap = line if comment.is_block and not starts_line(p.tree, comment.start) else hardline
    return [gap, hardline] if blank_line_after(p.tree, comment.end) else gap


def print_trailing(p: Printer, node: Node) -> Doc:
    """Also any dangling comment that the node's printer had no place for, so that none is lost."""
    parts: list[Doc] = []
    is_deferred = False
    follows_line_comment = False
    for comment in node.comments:
        if (
            comment.leading
            or (comment.dangling and comment.printed is not None)
            or _is_inside_ignored(comment)
        ):
            continue
        text = _print_text(p, comment)
        if follows_line_comment or starts_line(p.tree, comment.start):
            blank_line = hardline if blank_line_before(p.tree, comment.start) else ""
            parts.append(line_suffix([hardline, blank_line, text]))
            is_deferred = True
        elif is_deferred or not comment.is_block:
            parts += [line_suffix([" ", text]), "" if comment.is_block else break_parent]
            is_deferred = True
        else:
            parts += [" ", text]
        follows_line_comment = not comment.is_block
    return parts


def print_dangling(p: Printer, node: Node, marker: int = Token.End) -> Doc:
    """The comments that stand inside a node, beside the token `marker` if it has several places."""
    if not node.comments:
        return ""
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.dangling and comment.operator == marker:
            if len(parts):
                parts.append(hardline if node.kind != Kind.ArrowFunctionExpression else line)
                parts.append(hardline if blank_line_before(p.tree, comment.start) else "")
            parts.append(print_comment(p, comment))
            parts.append("" if comment.is_block else break_parent)
    return parts


def print_dangling_in_place(p: Printer, node: Node, marker: int) -> Doc:
    """The same, with the line breaks that the author put between them."""
    parts: list[Doc] = []
    previous: Node = NO_NODE
    for comment in node.comments:
        if comment.dangling and comment.operator == marker:
            if previous:
                parts.append(hardline if ends_line(p.tree, previous.end) else " ")
            parts.append(print_comment(p, comment))
            previous = comment
    return parts


def print_dangling_inside(p: Printer, node: Node, marker: int = Token.End) -> Doc:
    """Between brackets that hold nothing else."""
    comments = print_dangling(p, node, marker)
    if is_empty(comments):
        return ""
    for comment in node.comments:
        if comment.dangling and comment.operator == marker and not comment.is_block:
            return [indent([hardline, comments]), hardline]
    return [indent([softline, comments]), softline]


def mark_dangling_as_printed(node: Node) -> None:
    for comment in node.comments:
        comment.printed = ""


def print_comment(p: Printer, comment: Node) -> Doc:
    comment.printed = ""
    return _print_text(p, comment)


def _print_text(p: Printer, comment: Node) -> Doc:
    if not comment.is_block:
        return source_text(p.tree, comment.start, skip_spaces_back(p.tree, comment.end))
    if not is_doc_comment(comment):
        return source_lines(p.tree, comment.start, comment.end)
    parts: list[Doc] = []
    start = comment.start
    end = find_byte(p.tree, ord("\n"), start, comment.end)
    while end < comment.end:
        parts += [_print_doc_line(p, comment, start, end), " "]
        start = skip_spaces(p.tree, end + 1)
        end = find_byte(p.tree, ord("\n"), start, comment.end)
    return [parts, source_text(p.tree, start, end)]


def _print_doc_line(p: Printer, comment: Node, start: int, end: int) -> Doc:
    """In JSDoc, two spaces at the end of a line are Markdown's line break."""
    text_end = skip_spaces_back(p.tree, end)
    text = source_text(p.tree, start, text_end)
    is_jsdoc = byte_of(comment, 2) == ord("*") and byte_of(comment, 3) != ord("*")
    has_words = start > comment.start and text_end > start + 1
    if is_jsdoc and has_words and p.tree.has_text(end - 2, "  "):
        return [text, "  ", untrimmed_line]
    return [text, hardline]
