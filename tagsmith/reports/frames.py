"""Places in a source text, as people read them: line, column, and the code around them."""

from fastlex.problem import Problem
from tagsmith.errors import TagsmithError
from tagsmith.reports.escaping import visible_path

CONTEXT_LINES = 2
WIDEST = 120  # a minified file has lines of any length
MOST_PROBLEMS = 5  # later errors mostly follow from the first


def position_of(source: bytes, offset: int) -> tuple[int, int]:
    """The line and the column of a byte offset, both from 1. Columns count characters."""
    line_feeds = source.count(b"\n", 0, offset)
    lone_returns = source.count(b"\r", 0, offset) - source.count(b"\r\n", 0, offset)
    before = source[_line_start(source, offset) : offset]
    return line_feeds + lone_returns + 1, len(_text(before)) + 1


def framed_error(path: str, source: bytes, problems: list[Problem]) -> TagsmithError:
    """The first problem of a file as an error, with its frame and the next few problems."""
    first, *others = (_framed(path, source, problem) for problem in problems[:MOST_PROBLEMS])
    reports = [first.details, *(error.report() for error in others)]
    if len(problems) > MOST_PROBLEMS:
        reports.append(f"{visible_path(path)}: and {len(problems) - MOST_PROBLEMS} more")
    first.details = "\n".join(reports)
    return first


def _framed(path: str, source: bytes, problem: Problem) -> TagsmithError:
    error = TagsmithError(problem.message, path, *position_of(source, problem.start))
    error.details = code_frame(source, problem.start, problem.end)
    return error


def code_frame(source: bytes, start: int, end: int, first_line: int = 1) -> str:
    """The line that holds `start`, underlined, below the lines that lead up to it."""
    number, column = position_of(source, start)
    number += first_line - 1
    *context, line = _lines_up_to(source, start)
    skipped = max(0, column - WIDEST // 2) if len(line) > WIDEST else 0
    marked = _text(source[start : min(end, start + WIDEST)]).partition("\n")[0]
    gutter = len(str(number)) + 2
    rows = [
        f"{row:>{gutter}} | {_printable(text[skipped : skipped + WIDEST])}".rstrip()
        for row, text in enumerate([*context, line], number - len(context))
    ]
    indent = _width(line[skipped : column - 1])
    underline = _width(line[column - 1 : min(column - 1 + len(marked), skipped + WIDEST)])
    return "\n".join([*rows, f"{'':>{gutter}} | {' ' * indent}{'^' * max(underline, 1)}"])


def _lines_up_to(source: bytes, offset: int) -> list[str]:
    start = _line_start(source, offset)
    lines = [_line_at(source, start)]
    while start > 0 and len(lines) <= CONTEXT_LINES:
        start = _line_start(source, start - (2 if source.endswith(b"\r\n", 0, start) else 1))
        lines.insert(0, _line_at(source, start))
    return lines


def _line_start(source: bytes, offset: int) -> int:
    line_feed = source.rfind(b"\n", 0, offset)
    return max(line_feed, source.rfind(b"\r", line_feed + 1, offset)) + 1


def _line_at(source: bytes, start: int) -> str:
    end = source.find(b"\n", start)
    return _text(source[start : end if end >= 0 else None].partition(b"\r")[0])


def _text(source: bytes) -> str:
    return source.decode("utf-8", "replace")


def _printable(text: str) -> str:
    """A line for a code frame, without tabs or characters that could move the cursor."""
    text = text.replace("\t", "    ")
    return text if text.isprintable() else "".join(c if c.isprintable() else "?" for c in text)


def _width(text: str) -> int:
    if text.isascii():
        return len(_printable(text))

    from unicodedata import combining, east_asian_width

    return sum(
        0 if combining(character) else 2 if east_asian_width(character) in "WF" else 1
        for character in _printable(text)
    )
