"""Something wrong at a place in a source text."""

SYNTAX_ERROR = "syntax-error"


class Problem:
    """An error in a source. `start` and `end` are offsets into its UTF-8 bytes.

    A `blocking` problem leaves the tree incomplete. Any other is an early error that the parser
    noticed on its way: the program is invalid, but it can be formatted. `too_deep` says that
    the parser gave up at one of its limits, so the source may be valid.
    """

    __slots__ = ("blocking", "end", "message", "rule", "start", "too_deep")

    def __init__(
        self,
        start: int,
        end: int,
        message: str,
        rule: str = SYNTAX_ERROR,
        blocking: bool = True,
        too_deep: bool = False,
    ) -> None:
        self.start = start
        self.end = end
        self.message = message
        self.rule = rule
        self.blocking = blocking
        self.too_deep = too_deep

    def __repr__(self) -> str:
        return f"Problem({self.start}, {self.end}, {self.message!r}, {self.rule!r})"
