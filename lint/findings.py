"""What a rule reports, and the edits that mend it. Offsets count bytes of the UTF-8 source."""

from fastlex.view import SyntaxNode, Token


class Span:
    """A stretch of the source that is no single node or token."""

    __slots__ = ("end", "start")

    def __init__(self, start: int, end: int) -> None:
        self.start = start
        self.end = end


Place = SyntaxNode | Token | Span


class Edit:
    __slots__ = ("end", "start", "text")

    def __init__(self, start: int, end: int, text: str) -> None:
        self.start = start
        self.end = end
        self.text = text


def replace(place: Place, text: str) -> Edit:
    return Edit(place.start, place.end, text)


def remove(place: Place) -> Edit:
    return Edit(place.start, place.end, "")


def insert(offset: int, text: str) -> Edit:
    return Edit(offset, offset, text)


def wording_of(comment: Token) -> str:
    """What a fix must keep of a comment. In WML, it may change one form for the other."""
    if comment.tree.language != "wml":
        return comment.text
    opener, closer = ("{#", "#}") if comment.text.startswith("{#") else ("<!--", "-->")
    return comment.text.removeprefix(opener).removesuffix(closer)


class Fix:
    """Edits that are made together or not at all. A `safe` fix keeps the program's behaviour."""

    __slots__ = ("edits", "safe", "title")

    def __init__(self, title: str, *edits: Edit, safe: bool = True) -> None:
        self.title = title
        self.edits = sorted(edits, key=lambda edit: (edit.start, edit.end))
        self.safe = safe


class Finding:
    """One report. `severity` is "error" or "warning". `code` is the language's, as TSRX1002.

    `too_deep` says that the parser gave up at one of its limits, and the file went unchecked.
    `is_new` says that its rule or its place is newer than the settings, so that it fails no run.
    `is_in_template` says that it is in text which a script holds, such as a tagged template.
    """

    __slots__ = (
        "code",
        "end",
        "fix",
        "is_in_template",
        "is_new",
        "message",
        "rule",
        "severity",
        "start",
        "too_deep",
    )

    def __init__(
        self,
        rule: str,
        code: str | None,
        severity: str,
        message: str,
        place: Place,
        fix: Fix | None,
    ) -> None:
        self.rule = rule
        self.code = code
        self.severity = severity
        self.message = message
        self.start = place.start
        self.end = place.end
        self.fix = fix
        self.too_deep = False
        self.is_new = False
        self.is_in_template = False

    def is_fixable(self, unsafe: bool = False) -> bool:
        return self.fix is not None and (self.fix.safe or unsafe)

    def __repr__(self) -> str:
        return f"<{self.rule} {self.start}..{self.end} {self.message!r}>"


class Findings(list[Finding]):
    """The findings of a file. `passed_over` counts the scripts in it that could not be checked."""

    passed_over = 0
