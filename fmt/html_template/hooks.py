# compiled
"""How a tagged template is printed and compared otherwise than a file of HTML."""

from fastlex.characters import is_space
from fastlex.node import Node
from fmt.holes import is_placeholder
from fmt.html.attributes import print_value
from fmt.html.borrowing import last_of_run
from fmt.html.comparison import Comparison
from fmt.html.document import print_markup
from fmt.html.equivalence import same_markup
from fmt.html.gaps import print_space_before
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.html.sameness import same_gap_before
from fmt.layout.doc import Doc, hardline, indent, text_of
from fmt.template_escapes import escaped_for_template


class Layout(HtmlLayout):
    def print_region(self, p: Printer) -> Doc:
        return print_template(p)

    def print_value(self, p: Printer, attribute: Node) -> Doc:
        return text_of(attribute.value) if has_bare_hole(attribute) else print_value(p, attribute)

    def same_markup(self, c: Comparison) -> bool:
        return (c.tree.root.ignored or same_edges(c)) and same_markup(c)


def has_bare_hole(attribute: Node) -> bool:
    """Whether an attribute is like `a=${b}`, which may mean something else in quotes."""
    return attribute.value.end == attribute.end and is_placeholder(attribute.value)


def print_template(p: Printer) -> Doc:
    """Print all between the backticks. The whitespace at either end may show, so it stays."""
    markup = escaped_for_template(print_markup(p), p.escapes_script_end)
    if not p.tree.root.children:
        return ""
    starts_with_space = is_space(p.tree.byte(0))
    ends_with_space = is_space(p.tree.byte(p.tree.size - 1))
    if p.style.ignore_html_whitespace:
        return [indent([hardline, markup]), hardline]
    before = print_space_before(p, p.tree.root.children[0].start) if starts_with_space else ""
    after = print_space_before(p, p.tree.size) if ends_with_space else ""
    if (starts_with_space and ends_with_space) or (
        p.layout.reads_line_breaks and starts_with_space
    ):
        return [indent([before, markup]), after]
    if last_of_run(p, p.tree.root.children[0]).next:
        markup = indent(markup)
    if p.layout.reads_line_breaks:
        return [markup, after]
    return [" " if starts_with_space else "", markup, " " if ends_with_space else ""]


def same_edges(c: Comparison) -> bool:
    """Whether two templates have the same whitespace at their ends, which may touch other text."""
    if not same_gap_before(c, c.tree.root.children[0].start, c.after.root.children[0].start):
        return False
    if c.tree.root.children and not same_gap_before(c, c.tree.size, c.after.size):
        return False
    if is_space(c.tree.byte(0)) != is_space(c.after.byte(0)):
        return False
    return is_space(c.tree.byte(c.tree.size - 1)) == is_space(c.after.byte(c.after.size - 1))
