# compiled
"""Prints comments before, after and inside the nodes that they were given to."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node
from fmt.comment_printing import (
    is_inside_ignored,
    print_comment_text,
    print_gap_after,
    print_trailing_comment,
)
from fmt.js.printer import Printer
from fmt.js.semicolons import takes_leading_semicolon
from fmt.js.shapes import is_invoked_function, is_jsx
from fmt.js.unions import union_holds_comments
from fmt.layout.doc import (
    Doc,
    break_parent,
    hardline,
    indent,
    is_empty,
    line,
    softline,
)
from fmt.source import (
    blank_line_before,
    ends_line,
    starts_line,
)


def with_comments(p: Printer, node: Node, printed: Doc) -> Doc:
    if not node.comments or prints_own_comments(node):
        return printed
    return surround(p, node, printed)


def prints_own_comments(node: Node) -> bool:
    """Whether a node prints its comments itself, inside its parentheses or its indentation."""
    if is_invoked_function(node):
        return True
    return not node.ignored and (is_jsx(node) or union_holds_comments(node))


def surround(p: Printer, node: Node, printed: Doc) -> Doc:
    return [print_leading(p, node), printed, print_trailing(p, node)]


def print_leading(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.leading and not is_inside_ignored(comment):
            guard = ";" if takes_leading_semicolon(p, comment) else ""
            parts += [guard, print_comment(p, comment), print_gap_after(p.tree, comment)]
    return parts


def print_trailing(p: Printer, node: Node) -> Doc:
    """Print a node's trailing comments, and any dangling one that its printer had no place for."""
    parts: list[Doc] = []
    is_deferred = False
    follows_line_comment = False
    for comment in node.comments:
        if (
            comment.leading
            or (comment.dangling and comment.printed is not None)
            or is_inside_ignored(comment)
        ):
            continue
        parts.append(print_trailing_comment(p.tree, comment, is_deferred, follows_line_comment))
        is_deferred |= not comment.is_block or starts_line(p.tree, comment.start)
        follows_line_comment = not comment.is_block
    return parts


def print_dangling(p: Printer, node: Node, marker: int = Token.End) -> Doc:
    """Print the comments inside a node: those at the token `marker`, if it has several places."""
    if not node.comments:
        return ""
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.dangling and comment.place == marker:
            if len(parts):
                parts.append(hardline if node.kind != Kind.ArrowFunctionExpression else line)
                parts.append(hardline if blank_line_before(p.tree, comment.start) else "")
            parts.append(print_comment(p, comment))
            parts.append("" if comment.is_block else break_parent)
    return parts


def print_dangling_in_place(p: Printer, node: Node, marker: int) -> Doc:
    """Print the comments inside a node, with the line breaks that the author put between them."""
    parts: list[Doc] = []
    previous: Node = NO_NODE
    for comment in node.comments:
        if comment.dangling and comment.place == marker:
            if previous:
                parts.append(hardline if ends_line(p.tree, previous.end) else " ")
            parts.append(print_comment(p, comment))
            previous = comment
    return parts


def print_dangling_inside(p: Printer, node: Node, marker: int = Token.End) -> Doc:
    """Print the comments between brackets that hold nothing else."""
    comments = print_dangling(p, node, marker)
    if is_empty(comments):
        return ""
    for comment in node.comments:
        if comment.dangling and comment.place == marker and not comment.is_block:
            return [indent([hardline, comments]), hardline]
    return [indent([softline, comments]), softline]


def mark_dangling_as_printed(node: Node) -> None:
    for comment in node.comments:
        comment.printed = ""


def print_comment(p: Printer, comment: Node) -> Doc:
    comment.printed = ""
    return print_comment_text(p.tree, comment)
