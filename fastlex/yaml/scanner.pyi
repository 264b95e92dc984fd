"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor):
    # The parser sets these two before it consumes the token that changes them.
    block_column: int  # of the innermost block collection, or -1 outside any
    flow_depth: int  # how many brackets and braces are open

    takes_any_indentation_in_flow: bool
    line_start: int  # of the last token that was the first on its line
    indentation: int  # the spaces that start that line
    def follows_tab(self) -> bool:
        """Whether the blanks right before the token include a tab."""

    def is_one_short_line(self, start: int, end: int) -> bool:
        """Whether a range is fit to be a key with no `?`: 1,024 characters at most."""
