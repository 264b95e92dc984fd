# compiled
"""A comment ends its line, so wherever one can stand the printer has a place to break.

Each such gap runs from one node to the next, over any punctuation between them. The comments in it
are printed there: the first stays at the end of its line, and the others take lines of their own.
"""

from fastlex.domex.tokens import Token
from fastlex.tree import Tree
from fmt.layout.doc import Doc, hardline, is_empty, line_suffix
from fmt.source import blank_line_before, source_text, starts_line


def print_comments(tree: Tree, start: int, end: int, keep_blank_lines: bool = False) -> Doc:
    """Print the comments between two nodes, without the line break that must follow them."""
    parts: list[Doc] = []
    leaf = tree.leaf_at(start)
    while tree.leaf_start(leaf) < end:
        if tree.leaf_kind(leaf) == Token.LineComment:
            position = tree.leaf_start(leaf)
            text = source_text(tree, position, tree.leaf_end(leaf))
            if start == 0 and not len(parts):
                parts.append(text)
            elif len(parts) or starts_line(tree, position):
                parts.append([line_break_before(tree, position, keep_blank_lines), text])
            else:
                parts.append(line_suffix([" ", text]))
        leaf += 1
    return parts


def line_break_before(tree: Tree, position: int, keep_blank_line: bool) -> Doc:
    if keep_blank_line and blank_line_before(tree, position):
        return [hardline, hardline]
    return hardline


def print_gap(tree: Tree, start: int, end: int, usual: Doc) -> Doc:
    """Print the comments between two nodes and a line break, or `usual` if there are none."""
    comments = print_comments(tree, start, end)
    return usual if is_empty(comments) else [comments, hardline]
