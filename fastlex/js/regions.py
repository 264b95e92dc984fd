"""The templates that hold another language.

The node of a region is the template's first piece of text, since the printer keeps the layout of
the whole on the template itself.
"""

from fastlex.js.embedding_nodes import embedding_templates
from fastlex.regions import HOLE_START, Region
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

HOLE_OPENER_SIZE = len("${")


def find_regions(tree: Tree) -> list[Region]:
    return [_html_region(template) for template, _ in embedding_templates(tree)]


def _holes_of(template: SyntaxNode) -> list[tuple[int, int]]:
    """Each `${ }`. In a template in a template's script, those of the outer one count too."""
    source = template.tree.source
    holes, hole_start = [], 0
    for text in template.parts[::2]:
        if hole_start:
            holes.append((hole_start, text.start + 1))
        position = source.find(HOLE_START, text.start, text.end)
        while position >= 0:
            end = source.find(b"_", position + len(HOLE_START), text.end) + 1
            if not end or not source[position + len(HOLE_START) : end - 1].isdigit():
                break
            holes.append((position, end))
            position = source.find(HOLE_START, end, text.end)
        hole_start = text.end - HOLE_OPENER_SIZE
    return holes


def _html_region(template: SyntaxNode) -> Region:
    head = template.first_child
    span, holes = (template.start + 1, template.end - 1), _holes_of(template)
    region = Region(head, "html-template", span=span, holes=holes)
    if b"\\" not in region.text:
        return region
    from fastlex.js.escapes import cooking_edits

    edits = cooking_edits(template)
    dialect = None if edits is None else "html-template"
    return Region(head, dialect, span=span, holes=holes, edits=edits or ())
