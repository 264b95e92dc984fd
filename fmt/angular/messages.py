# compiled
"""ICU messages, such as `{count, plural, =0 {none} other {<b>some</b>}}`."""

from fastlex.node import Node, same_text
from fmt.html.children import print_child
from fmt.html.comparison import Comparison
from fmt.html.document import annotate
from fmt.html.equivalence import same_children
from fmt.html.printer import Printer
from fmt.html.tags import print_end, print_start
from fmt.html.whitespace import has_space_before
from fmt.layout.doc import Doc, group, indent, line, softline
from fmt.source import source_lines


def print_message(p: Printer, message: Node) -> Doc:
    tag = message.opening_element
    value = source_lines(p.tree, tag.expression.start, tag.expression.end)
    head: Doc = [value, ", ", source_lines(p.tree, tag.name.start, tag.name.end), ","]
    cases: list[Doc] = []
    for case in message.cases:
        cases += [line, _print_case(p, case)]
    return [print_start(p, message), group([head, indent(cases), softline]), print_end(p, message)]


def _print_case(p: Printer, case: Node) -> Doc:
    """Print a case. Its children borrow no tags, so lines break only at the spaces between them."""
    annotate(p, case)
    for child in case.children:
        child.space_before_matters = child.space_after_matters = False
    parts: list[Doc] = []
    for child in case.children:
        is_spaced = bool(child.previous) and has_space_before(p.tree, child)
        parts += [line if is_spaced else "", print_child(p, child)]
    name = case.opening_element.name
    content = group([indent([softline, parts]), softline]) if parts else ""
    return [source_lines(p.tree, name.start, name.end), " {", content, "}"]


def same_message(c: Comparison, old: Node, new: Node) -> bool:
    other = new.cases[0]
    for case in old.cases:
        if not _same_name(case, other) or not same_children(c, case, other):
            return False
        other = other.next
    return not other and _same_name(old, new)


def _same_name(old: Node, new: Node) -> bool:
    return same_text(old.opening_element.name, new.opening_element.name)
