# compiled
"""Prints a whole Domex file."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.domex.comments import line_break_before, print_comments
from fmt.domex.expressions import print_declarations
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_file(tree), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_program(tree))


def _print_file(tree: Tree) -> Doc:
    program = _print_program(tree)
    return "" if is_empty(program) else [program, hardline]


def _print_program(tree: Tree) -> Doc:
    first, last = tree.root.first_child, tree.root.last_child
    header = print_comments(tree, 0, first.start if first else tree.size, True)
    if not first:
        return header
    return [
        header,
        "" if is_empty(header) else line_break_before(tree, first.start, True),
        print_declarations(tree, tree.root),
        print_comments(tree, last.end, tree.size, True),
    ]
