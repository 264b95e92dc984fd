# compiled
"""What the dialect and the style decide between them."""

from fastlex.languages import DIALECTS
from fastlex.tree import Tree
from fmt.style import Style


class Printer:
    tree: Tree
    style: Style
    is_machine_written: bool  # laid out as `JSON.stringify` does
    ends_lists_with_comma: bool
    has_bare_keys: bool
    picks_quotes: bool  # whichever need fewer escapes, rather than always double

    def __init__(self, tree: Tree, style: Style) -> None:
        dialect = DIALECTS[tree.dialect]
        self.tree = tree
        self.style = style
        self.is_machine_written = dialect.is_machine_written
        self.ends_lists_with_comma = dialect.has_trailing_commas and style.comma_in_literals
        self.has_bare_keys = dialect.has_bare_keys
        changes_keys = style.quote_props_as_needed or style.quote_props_consistently
        self.picks_quotes = dialect.has_bare_keys and (changes_keys or style.single_quote)
