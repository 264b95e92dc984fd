# compiled
"""Prints a whole file."""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.tree import Tree
from fmt.holes import keep_layout
from fmt.js.comments.placement import place_comments
from fmt.js.dispatch import print_node
from fmt.js.normalize import normalize
from fmt.js.printer import Printer
from fmt.js.snippets import lay_out_snippets
from fmt.js.statements import skip_empty
from fmt.js.unmoved import mark_unmoved
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render_file
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    printer = Printer(tree, style)
    return render_file(_print_file(printer), tree, style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    _lay_out_region(Printer(tree, style))


@entry_point
def note_unmoved(before: Tree, after: Tree) -> None:
    """Mark the statements of `after` that a second print may copy. See `fmt.js.unmoved`."""
    mark_unmoved(before, after)


def _print_file(p: Printer) -> Doc:
    _prepare(p)
    root = p.tree.root
    is_plain_list = root.kind == Kind.Program and not root.comments and not root.ignored
    script = (
        p.print_series(skip_empty(root.statements[0])) if is_plain_list else print_node(p, root)
    )
    return "" if is_empty(script) else [script, hardline]


def _lay_out_region(p: Printer) -> None:
    """Lay out each snippet, or else the whole program, with no final line break."""
    _prepare(p)
    if p.tree.root.first_child.kind == Kind.Snippet:
        lay_out_snippets(p)
    else:
        keep_layout(p.tree, print_node(p, p.tree.root))


def _prepare(p: Printer) -> None:
    normalize(p.tree)
    place_comments(p)
