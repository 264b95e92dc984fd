"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor):
    html_comments: bool  # `<!--` and `-->` start comments, as in a script
    merge_fields: bool  # a `{! }` is part of the name, string or text that it stands in
    ends_at_fence: bool  # `---` is the end of the input, as in front matter
    def split_token(self, token: int) -> None:
        """Keep only the first byte of the current token, as for the `>>` of `A<B<C>>`."""

def spelling(token: int) -> str:
    """The text of a keyword or of punctuation."""
