# compiled
"""Prints a whole Domex file."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.domex.comments import line_break_before, print_comments
from fmt.domex.expressions import Printer, print_declarations
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, break_parent, hardline, is_empty
from fmt.layout.render import render
from fmt.source import next_comment_leaf
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_file(Printer(tree, style)), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_guest(Printer(tree, style)))


def _print_guest(p: Printer) -> Doc:
    """A comment ends its line, so the host may put nothing of its own after one."""
    has_comment = next_comment_leaf(p.tree, 0) < p.tree.leaf_count
    return [_print_program(p), break_parent] if has_comment else _print_program(p)


def _print_file(p: Printer) -> Doc:
    program = _print_program(p)
    return "" if is_empty(program) else [program, hardline]


def _print_program(p: Printer) -> Doc:
    first, last = p.tree.root.first_child, p.tree.root.last_child
    header = print_comments(p.tree, 0, first.start if first else p.tree.size, True)
    if not first:
        return header
    return [
        header,
        "" if is_empty(header) else line_break_before(p.tree, first.start, True),
        print_declarations(p, p.tree.root),
        print_comments(p.tree, last.end, p.tree.size, True),
    ]
