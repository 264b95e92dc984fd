# compiled
"""What the printers know of the dialect, and of the statement that they are in."""

from fastlex.languages import DIALECTS
from fastlex.tree import Tree
from fmt.style import Style


class Printer:
    tree: Tree
    style: Style
    has_sass: bool
    has_less: bool
    is_preprocessed: bool  # either of those
    in_attribute: bool
    in_control_rule: bool  # the nearest at-rule is Sass's `@if`, `@else` or a loop
    in_variable: bool  # the value of `$name`
    follows_comment: bool  # a `//` comment stands between the colon and the value
    has_no_layout: bool  # Prettier cannot read this template, which so stays as written

    # Each is an `Answer` of `letter_case`.
    looks_up_capitals: int
    interpolates_selectors: int

    def __init__(self, tree: Tree, style: Style) -> None:
        dialect = DIALECTS[tree.dialect]
        self.tree = tree
        self.style = style
        self.has_sass = dialect.has_sass
        self.has_less = dialect.has_less
        self.is_preprocessed = dialect.has_sass or dialect.has_less
        self.in_attribute = dialect.is_attribute
