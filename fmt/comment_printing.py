# compiled
"""Prints comments before, after and inside the nodes that they were given to."""

from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.layout.doc import (
    Doc,
    break_parent,
    hardline,
    indent,
    line,
    line_suffix,
    line_suffix_boundary,
    softline,
    untrimmed_line,
)
from fmt.source import (
    blank_line_after,
    blank_line_before,
    ends_line,
    find_byte,
    find_in_text,
    skip_spaces,
    skip_spaces_back,
    source_lines,
    source_text,
    spans_lines,
    starts_line,
)


def between_comments(tree: Tree, node: Node, printed: Doc) -> Doc:
    """Put a node's comments before and after it. An ignored node is printed as written."""
    if not node.comments:
        return printed
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.leading and not is_inside_ignored(comment):
            # One that waits for the end of the line would become part of this one.
            parts.append("" if comment.is_block else line_suffix_boundary)
            parts += [print_comment_text(tree, comment), print_gap_after(tree, comment)]
    parts.append(source_lines(tree, node.start, node.end) if node.ignored else printed)
    is_deferred = False
    for comment in node.comments:
        if comment.trailing:
            follows_line_comment = comment.previous.trailing and not comment.previous.is_block
            parts.append(print_trailing_comment(tree, comment, is_deferred, follows_line_comment))
            is_deferred = is_deferred or not comment.is_block or starts_line(tree, comment.start)
    return parts


def is_inside_ignored(comment: Node) -> bool:
    owner = comment.parent
    return owner.ignored and owner.start <= comment.start < owner.end


def print_gap_after(tree: Tree, comment: Node) -> Doc:
    """Print the space or the line breaks between a leading comment and its node."""
    if comment.is_block and not ends_line(tree, comment.end):
        return " "
    gap = line if comment.is_block and not starts_line(tree, comment.start) else hardline
    return [gap, hardline] if blank_line_after(tree, comment.end) else gap


def print_trailing_comment(
    tree: Tree, comment: Node, is_deferred: bool, follows_line_comment: bool
) -> Doc:
    """Print a comment after its node.

    `is_deferred` says that an earlier comment of the node waits for the end of the line.
    """
    text = print_comment_text(tree, comment)
    if follows_line_comment or starts_line(tree, comment.start):
        blank_line = hardline if blank_line_before(tree, comment.start) else ""
        return line_suffix([hardline, blank_line, text])
    if is_deferred or not comment.is_block:
        return [line_suffix([" ", text]), "" if comment.is_block else break_parent]
    return [" ", text]


def print_lone_comments(tree: Tree, node: Node) -> Doc:
    """Print the comments of a node that has no child to give them to."""
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.dangling:
            if len(parts):
                parts += [hardline, hardline if blank_line_before(tree, comment.start) else ""]
            parts += [print_comment_text(tree, comment), "" if comment.is_block else break_parent]
    return parts


def print_empty_brackets(tree: Tree, node: Node, opener: str, closer: str) -> Doc:
    for comment in node.comments:
        if comment.dangling:
            return [opener, indent([softline, print_lone_comments(tree, node)]), softline, closer]
    return [opener, closer]


def blank_line_after_item(tree: Tree, position: int) -> bool:
    """Whether a blank line follows, past commas and the `/* */` and `//` comments of this line."""
    while True:
        while tree.byte(position) in (ord(","), ord(" "), ord("\t")):
            position += 1
        if tree.byte(position) != ord("/"):
            return blank_line_after(tree, position)
        end = tree.leaf_end(tree.leaf_at(position))
        if spans_lines(tree, position, end):
            return False
        position = end


def print_comment_text(tree: Tree, comment: Node) -> Doc:
    if not comment.is_block:
        return source_text(tree, comment.start, skip_spaces_back(tree, comment.end))
    if not is_doc_comment(comment):
        return source_lines(tree, comment.start, comment.end)
    parts: list[Doc] = []
    start = comment.start
    end = find_byte(tree, ord("\n"), start, comment.end)
    while end < comment.end:
        parts += [_print_doc_line(tree, comment, start, end), " "]
        start = skip_spaces(tree, end + 1)
        end = find_byte(tree, ord("\n"), start, comment.end)
    return [parts, source_text(tree, start, end)]


def _print_doc_line(tree: Tree, comment: Node, start: int, end: int) -> Doc:
    """Print a line of a doc comment.

    In JSDoc, two spaces at the end of a line are Markdown's line break.
    """
    text_end = skip_spaces_back(tree, end)
    text = source_text(tree, start, text_end)
    is_jsdoc = byte_of(comment, 2) == ord("*") and byte_of(comment, 3) != ord("*")
    has_words = start > comment.start and text_end > start + 1
    if is_jsdoc and has_words and tree.has_text(end - 2, "  "):
        return [text, "  ", untrimmed_line]
    return [text, hardline]


def is_doc_comment(comment: Node) -> bool:
    """Whether a comment has further lines that all start with `*`, and can be indented anew."""
    index = find_in_text(comment, ord("\n"), 0)
    if index == comment.length:
        return False
    while index < comment.length:
        index += 1
        while byte_of(comment, index) in (ord(" "), ord("\t")):
            index += 1
        if index < comment.length and byte_of(comment, index) != ord("*"):
            return False
        index = find_in_text(comment, ord("\n"), index)
    return True
