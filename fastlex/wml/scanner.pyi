"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor):
    in_interpolation: bool  # only there is `}}` one token
    def split_token(self, token: int) -> None:
        """Keep only the first byte of the current token, as for the `>=` of `<b>=</b>`."""

def spelling(token: int) -> str:
    """The text of a keyword or of punctuation."""
