"""Something wrong at a place in a source text."""

SYNTAX_ERROR = "syntax-error"
TOO_DEEP = "Nesting is deeper than 500 levels"  # what each parser says when it gives up


class Problem:
    """`start` and `end` are offsets into the UTF-8 source.

    A `blocking` problem leaves the tree incomplete. Any other is an early error that the parser
    noticed on its way: the program is invalid, but it can be formatted.
    """

    __slots__ = ("blocking", "end", "message", "rule", "start")

    def __init__(
        self, start: int, end: int, message: str, rule: str = SYNTAX_ERROR, blocking: bool = True
    ) -> None:
        self.start = start
        self.end = end
        self.message = message
        self.rule = rule
        self.blocking = blocking

    def __repr__(self) -> str:
        return f"Problem({self.start}, {self.end}, {self.message!r}, {self.rule!r})"
