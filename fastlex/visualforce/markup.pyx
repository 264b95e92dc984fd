"""Joins the tree of a page to that of its markup, so that the two are seen as one.

The markup is the page's `body`. The formula of each of its merge fields is parsed into the page's
tree, and is that field's `expression`. No error in either is reported, since it stands in the way
of neither linting nor formatting the scripts.
"""

from fastlex.node cimport Node, detach
from fastlex.tree cimport Tree
from fastlex.view cimport join, view
from fastlex.visualforce.formulas cimport parse_markup_formula
from fastlex.visualforce.scanner cimport FormulaScanner

from fastlex.parsing import parse
from fastlex.view import kind_names


def join_markup(Tree page not None):
    cdef Tree markup = parse(page.source, "visualforce-markup")
    cdef FormulaScanner scanner = FormulaScanner(page)
    cdef int report_count = page.report_count
    join(view(page, page.root), "body", view(markup, markup.root))
    join_formulas(scanner, markup, markup.root, kind_names("html").index("HTMLMergeField"))
    scanner.copy_leaves(page.size)
    page.report_count = report_count
    if page.arena.exhausted:
        raise MemoryError
    return markup


cdef int join_formulas(FormulaScanner scanner, Tree markup, Node node, int field_kind) except -1:
    """Join those under a node, and cut the page's leaves at the edges of each node."""
    cdef Node formula, child, following = node.first_child
    cut_leaf(scanner, node.start)
    if node.kind == field_kind:
        formula = parse_markup_formula(scanner, node.start, node.end)
        if formula:
            join(view(markup, node), "expression", view(scanner.tree, formula))
    while following:
        child, following = following, following.next_sibling
        if child.kind != field_kind or scanner.is_in_markup(child.start):
            join_formulas(scanner, markup, child, field_kind)
        else:
            detach(child)  # a parsed script has merge fields of its own
    cut_leaf(scanner, node.end)
    return 0


cdef void cut_leaf(FormulaScanner scanner, int position) noexcept:
    if scanner.is_in_markup(position):
        scanner.copy_leaves(position)
