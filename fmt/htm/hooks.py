# compiled
"""Beside a tag or a hole, htm keeps a space and drops a line break. So each stays what it is."""

from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.gaps import Gap
from fmt.html.shapes import is_preformatted
from fmt.html.whitespace import Rendering
from fmt.html_template.hooks import Layout as TemplateLayout
from fmt.source import spans_lines

HOLE_START = "tagsmith_hole_"  # as in `fastlex.regions`
HOLE_START_SIZE = 14


class Layout(TemplateLayout):
    def __init__(self) -> None:
        self.reads_line_breaks = True

    def fixed_gap(self, tree: Tree, start: int, end: int) -> int:
        if _is_within_text(tree, start, end):
            return Gap.Space
        return Gap.Break if spans_lines(tree, start, end) else Gap.Unbroken

    def keeps_content(self, r: Rendering, element: Node) -> bool:
        """Whether content stays as written, as in `<pre>`, where a line break would show."""
        return is_preformatted(r.syntax, element)

    def keeps_quotes(self, attribute: Node) -> bool:
        """Keep every value's quotes, since htm decodes no entities."""
        return True


def _is_within_text(tree: Tree, start: int, end: int) -> bool:
    if start == 0 or end == tree.size or tree.byte(start - 1) == ord(">"):
        return False
    is_beside_hole = _follows_hole(tree, start) or tree.has_text(end, HOLE_START)
    return tree.byte(end) != ord("<") and not is_beside_hole


def _follows_hole(tree: Tree, position: int) -> bool:
    """Whether a placeholder ends at a position: `HOLE_START`, a number and an underscore."""
    number = position - 1
    while ord("0") <= tree.byte(number - 1) <= ord("9"):
        number -= 1
    has_start = tree.has_text(number - HOLE_START_SIZE, HOLE_START)
    return has_start and tree.byte(position - 1) == ord("_")
