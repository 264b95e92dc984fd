"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor):
    limit: int  # where a selector or a value ends; to its goals, this is the end of the file
    space_before: bool  # false for `a/**/b`, though the tokens do not touch
    is_preprocessed: bool  # SCSS or Less
    has_sass: bool
    has_less: bool
    has_holes: bool
    allows_addresses: bool  # in this statement, the `//` of `https://a` starts no comment
    def variable_name_end(self) -> int:
        """Where the name ends if the at-keyword starts `@name: value`, or zero."""

    def colon_after(self, position: int) -> int:
        """Where a colon stands next, past white space and comments, or zero."""

    def stretch(self, token: int, end: int) -> None:
        """Replace the current token with one that reaches to a position."""
