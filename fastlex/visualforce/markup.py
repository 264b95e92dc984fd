# compiled
"""Gives the tree of a page its `body`: a copy of its markup's tree, with the formulas parsed.

The scripts stay the page's `children`, so the body overlaps them. No error in the markup is
reported, since it stands in the way of neither linting nor formatting the scripts.
"""

from fastlex.js.kinds import Kind
from fastlex.node import Node, attach, detach
from fastlex.tree import Tree
from fastlex.visualforce.formulas import parse_merge_field
from fastlex.visualforce.scanner import FormulaScanner


def add_markup(p: FormulaScanner, markup: Tree) -> None:
    report_count = p.checkpoint().report_count
    p.tree.root.body = _copy(p, markup.root, Kind.HTMLDocument - markup.root.kind)
    p.copy_leaves(p.tree.size)
    p.forget_errors(report_count)


def _copy(p: FormulaScanner, original: Node, kind_offset: int) -> Node:
    kind = original.kind if original.kind == Kind.Error else original.kind + kind_offset
    node = p.tree.new_node(kind, original.start, original.end)
    node.self_closing = original.self_closing
    node.is_svg = original.is_svg
    _cut_leaf(p, node.start)
    if kind == Kind.HTMLMergeField:
        p.enter_markup_field(node.start, node.end)
        node.expression = detach(parse_merge_field(p).expression)
    for child in original.child_nodes:
        # A parsed script has merge fields of its own.
        if child.kind + kind_offset != Kind.HTMLMergeField or p.is_in_markup(child.start):
            attach(node, child.field, _copy(p, child, kind_offset))
    _cut_leaf(p, node.end)
    return node


def _cut_leaf(p: FormulaScanner, position: int) -> None:
    if p.is_in_markup(position):
        p.copy_leaves(position)
