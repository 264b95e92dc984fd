# compiled
"""What the dialect and the style decide between them."""

from fastlex.json.kinds import Kind
from fastlex.languages import DIALECTS
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.json.arrays import print_element
from fmt.json.objects import print_entry
from fmt.layout.doc import Doc
from fmt.layout.series import ItemPrinter
from fmt.style import Style


class Printer(ItemPrinter):
    tree: Tree
    style: Style
    is_nested: bool
    is_machine_written: bool  # laid out as `JSON.stringify` does
    ends_lists_with_comma: bool
    has_bare_keys: bool
    picks_quotes: bool  # whichever need fewer escapes, rather than always double

    def __init__(self, tree: Tree, style: Style, is_nested: bool) -> None:
        dialect = DIALECTS[tree.dialect]
        self.tree = tree
        self.style = style
        self.is_nested = is_nested
        self.is_machine_written = dialect.is_machine_written
        self.ends_lists_with_comma = dialect.has_trailing_commas and style.comma_in_literals
        self.has_bare_keys = dialect.has_bare_keys
        changes_keys = style.quote_props_as_needed or style.quote_props_consistently
        self.picks_quotes = dialect.has_bare_keys and (changes_keys or style.single_quote)

    def print_item(self, node: Node) -> Doc:
        return print_entry(self, node) if node.kind == Kind.Property else print_element(self, node)

    def print_contents(self, container: Node, is_broken: bool) -> Doc:
        first = container.first_child
        return (
            self.print_series(first) if is_broken and not self.is_nested else self.print_all(first)
        )
