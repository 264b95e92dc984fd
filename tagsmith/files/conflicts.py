"""Recognizes the markers of a merge that was never finished.

Markup and CSS could take them for text and reflow them, so this comes before any other work.
"""

from fastlex.languages import DIALECTS
from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.searching import has_run
from fmt.formatting import FormatError

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from re import Match

OPENING = b"<<<<<<<"
CONFLICT = rb"(?<![^\r\n])(<{7,})(?:[ \r\n])(?s:.*?)(?<=[\r\n])>{7,}(?![^ \r\n])"
FENCE = rb"(?m)^ *(`{3,}|~{3,})(?s:.*?)(?:^ *\1|\Z)"
MESSAGE = "This is a merge-conflict marker. Resolve the conflict first"


def has_conflict_marker(text: bytes) -> bool:
    return has_run(text, OPENING[0], len(OPENING))


def find_conflict(text: bytes, dialect: str) -> Problem | None:
    """The first marker of a merge conflict in a text, unless all of them are only quoted."""
    conflicts = _conflicts_in(text)
    if conflicts and not _are_quoted(conflicts, text, dialect):
        return _problem(conflicts[0])
    return None


def refuse_conflicts(text: bytes, dialect: str) -> None:
    if problem := find_conflict(text, dialect):
        raise FormatError(text, [problem])


def refuse_changed_conflicts(before: bytes, after: bytes) -> None:
    """Raise FormatError if formatting changed what looks like a merge conflict.

    Quoted markers may yet be real, in a template or a fence whose code gets formatted.
    """
    for conflict in _conflicts_in(before):
        if b"\n".join(conflict[0].splitlines()) not in b"\n".join(after.splitlines()):
            raise FormatError(before, [_problem(conflict)])


def _conflicts_in(text: bytes) -> "list[Match[bytes]]":
    if not has_conflict_marker(text):
        return []
    end = text.rfind(b">>>>>>>") + len(OPENING) + 1  # so that unclosed markers are not each tried

    import re

    return list(re.compile(CONFLICT).finditer(text, 0, end))


def _are_quoted(conflicts: "list[Match[bytes]]", text: bytes, dialect: str) -> bool:
    """Whether all the markers stand in a template, a comment or a fence.

    Anywhere else in a script they do not parse.
    """
    package = DIALECTS[dialect].package if dialect in DIALECTS else None

    import re

    if package == "markdown":
        fences = [fence.span() for fence in re.finditer(FENCE, text)]
        return all(
            any(start < each.start() and each.end() <= end for start, end in fences)
            for each in conflicts
        )
    return package == "js" and not parse(text, dialect).has_syntax_errors


def _problem(conflict: "Match[bytes]") -> Problem:
    return Problem(*conflict.span(1), MESSAGE)
