# compiled
"""What every printer is handed."""

from fastlex.js.tokens import Token
from fastlex.languages import DIALECTS
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.js.statements import print_listed_statement
from fmt.layout.doc import Doc, if_break
from fmt.layout.series import ItemPrinter
from fmt.source import blank_line_after, next_token_start, skip_spaces
from fmt.style import Style

# The role in which a function is printed. No other node has more than one layout.
PLAIN = 0
HUGGED_FIRST = 1  # the first argument, kept on the line of the call
HUGGED_LAST = 2
ASSIGNED = 3
ENDS_ASSIGNMENT_CHAIN = 4


class Printer(ItemPrinter):
    tree: Tree
    style: Style
    typescript: bool
    tsrx: bool
    draft: bool
    astro: bool
    in_attribute: bool  # between double quotes, as an event handler is
    form: int  # the `Form` of the snippet that is being printed, or zero
    semicolons: bool
    comma_in_calls: bool
    single_quote: bool
    merge_fields: bool
    needs_arrow_comma: bool  # `<T,>() => {}`, where `<T>` would be an element or is reserved
    is_example: bool  # in a Markdown fence
    cannot_hug: bool  # set by a hugged function whose signature must break
    in_table: bool  # printing the cells of a Jest table

    def __init__(self, tree: Tree, style: Style) -> None:
        self.tree = tree
        self.style = style
        dialect = DIALECTS[tree.dialect]
        self.typescript = dialect.has_types or "hasTypeScriptKeys" in style.options
        self.tsrx = dialect.has_templates
        self.in_attribute = tree.dialect == "event-handler"
        self.semicolons = style.semicolons
        self.single_quote = style.single_quote
        self.comma_in_calls = style.comma_in_calls
        self.draft = dialect.is_draft
        self.astro = tree.dialect == "astro"
        self.merge_fields = dialect.has_merge_fields
        self.needs_arrow_comma = tree.dialect != "ts" or "needsArrowComma" in style.options
        self.is_example = bool(style.options.get("isExample"))

    def print_item(self, node: Node) -> Doc:
        return print_listed_statement(self, node)

    def semicolon(self) -> Doc:
        return ";" if self.semicolons else ""

    def literal_comma(self) -> Doc:
        return if_break(",") if self.style.comma_in_literals else ""

    def call_comma(self) -> Doc:
        return if_break(",") if self.comma_in_calls else ""

    def next_byte(self, position: int) -> int:
        """The first byte of the next token."""
        return self.tree.byte(next_token_start(self.tree, position))

    def blank_line_follows(self, node: Node) -> bool:
        return self.blank_line_from(node.end)

    def blank_line_from(self, position: int) -> bool:
        """Whether the next line is empty, with only separators and comments left on this one."""
        while True:
            position = skip_spaces(self.tree, position)
            byte = self.tree.byte(position)
            if byte in (ord(","), ord(";")):
                position += 1
                continue
            if byte != ord("/"):
                return blank_line_after(self.tree, position)
            leaf = self.tree.leaf_at(position)
            if self.tree.leaf_kind(leaf) not in (Token.LineComment, Token.BlockComment):
                return False
            position = self.tree.leaf_end(leaf)
