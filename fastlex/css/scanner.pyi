"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor):
    limit: int  # where a selector or a value ends; to its goals, this is the end of the file
    space_before: bool  # false for `a/**/b`, though the tokens do not touch
    def stretch(self, token: int, end: int) -> None:
        """Replace the current token with one that reaches to a position."""

    def front_matter_end(self) -> int:
        """Where the front matter that starts at the current token ends, or zero."""
