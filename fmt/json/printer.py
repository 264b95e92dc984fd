# compiled
"""What the dialect and the style decide between them."""

from fastlex.json.kinds import Kind
from fastlex.json.outline import RunReader, is_outline
from fastlex.languages import DIALECTS
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.json.arrays import print_element
from fmt.json.objects import print_entry
from fmt.json.runs import print_run
from fmt.layout.doc import Doc
from fmt.layout.series import ItemPrinter
from fmt.style import Style


class Printer(ItemPrinter):
    tree: Tree
    style: Style
    runs: RunReader  # this and the next are only set for an outline
    run_printer: "Printer"
    is_nested: bool  # in a region or a run, where a series cannot be
    is_machine_written: bool  # laid out as `JSON.stringify` does
    ends_lists_with_comma: bool
    has_bare_keys: bool
    picks_quotes: bool  # whichever need fewer escapes, rather than always double

    def __init__(self, tree: Tree, style: Style, is_nested: bool) -> None:
        dialect = DIALECTS[tree.dialect]
        self.tree = tree
        self.style = style
        self.is_nested = is_nested
        if is_outline(tree):
            self.runs = RunReader(Tree(tree.source, "json", tree.dialect))
            self.run_printer = Printer(self.runs.tree, style, True)
        self.is_machine_written = dialect.is_machine_written
        self.ends_lists_with_comma = dialect.has_trailing_commas and style.comma_in_literals
        self.has_bare_keys = dialect.has_bare_keys
        changes_keys = style.quote_props_as_needed or style.quote_props_consistently
        self.picks_quotes = dialect.has_bare_keys and (changes_keys or style.single_quote)

    def print_item(self, node: Node) -> Doc:
        if node.kind == Kind.Run:
            return print_run(self, node)
        if node.kind == Kind.Property:
            return print_entry(self, node, not node.next)
        return print_element(self, node, not node.next)

    def is_in_outline(self) -> bool:
        """Whether the object or array at hand is a large one, outside any run."""
        return self.tree.root.is_outline

    def print_contents(self, container: Node, is_broken: bool) -> Doc:
        first = container.first_child
        return (
            self.print_series(first) if is_broken and not self.is_nested else self.print_all(first)
        )
