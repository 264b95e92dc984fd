# compiled
"""How a page is printed and compared otherwise than HTML."""

from fastlex.node import Node, spells
from fastlex.visualforce_markup.merge_fields import FIELD_OPENER_SIZE, holds_only_a_name
from fmt.html.comparison import Comparison
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.html.sameness import Spacing, same_characters
from fmt.html.shapes import attribute_named, is_element
from fmt.html.whitespace import Rendering
from fmt.html.words import holds, skip_blanks, trimmed
from fmt.layout.doc import Doc, flat_width, hardline
from fmt.source import source_lines, source_text, spans_lines

TAB_COLUMNS = 4  # as in Salesforce's editors. Pages often mix tabs with spaces.


class Layout(HtmlLayout):
    def __init__(self) -> None:
        self.tab_columns = TAB_COLUMNS

    def is_block(self, r: Rendering, element: Node) -> bool:
        is_panel = is_element(element, "apex:outputpanel")
        return is_panel and spells(attribute_named(element, "layout").value, "block")

    def keeps_content(self, r: Rendering, element: Node) -> bool:
        """Whether an element is a page that produces something other than HTML, such as CSV."""
        if not is_element(element, "apex:page"):
            return False
        named = attribute_named(element, "contenttype").value
        return bool(named) and not holds(r.tree, named.start, named.end, "html")

    def keeps_quotes(self, attribute: Node) -> bool:
        return True

    def print_interpolation(self, p: Printer, interpolation: Node) -> Doc:
        return _print_merge_field(p, interpolation)

    def print_code(self, p: Printer, raw_text: Node, code: Doc) -> Doc:
        if p.tree.has_text(skip_blanks(p.tree, raw_text.start, raw_text.end), "<![CDATA["):
            return ["<![CDATA[", hardline, code, hardline, "]]>"]
        return code

    def same_interpolation(self, c: Comparison, old: Node, new: Node) -> bool:
        """Whether two fields are alike. `fmt.nesting` compares those that hold more than a name."""
        return same_characters(c, old, new, Spacing.Anywhere)


def _print_merge_field(p: Printer, field: Node) -> Doc:
    """A formula that its author spread over lines stays so, if it is too long for one."""
    if field.printed is not None:
        printed: Doc = field.printed
        is_long = flat_width(printed) > p.style.print_width
        if not (is_long and spans_lines(p.tree, field.start, field.end)):
            return printed
    name = trimmed(p.tree, field.start + FIELD_OPENER_SIZE, field.end - 1)
    if not p.style.formats_embedded or not holds_only_a_name(p.tree, field):
        return source_lines(p.tree, field.start, field.end)
    opener = source_text(p.tree, field.start, field.start + FIELD_OPENER_SIZE)
    return [opener, source_text(p.tree, name.start, name.end), "}"]
