# compiled
"""Prints a whole Domex file."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.doc import Doc, hardline, is_empty
from fmt.domex.comments import line_break_before, print_comments
from fmt.domex.expressions import print_declarations
from fmt.render import render
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_program(tree), style)


def _print_program(tree: Tree) -> Doc:
    first, last = tree.root.first_child, tree.root.last_child
    header = print_comments(tree, 0, first.start if first else tree.size, True)
    if not first:
        return "" if is_empty(header) else [header, hardline]
    return [
        header,
        "" if is_empty(header) else line_break_before(tree, first.start, True),
        print_declarations(tree, tree.root),
        print_comments(tree, last.end, tree.size, True),
        hardline,
    ]
