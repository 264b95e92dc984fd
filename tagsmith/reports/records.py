"""A finding with its file, lines and columns: what every output format starts from."""

from bisect import bisect_right

from lint.findings import Finding
from lint.lines import Widths, line_starts
from tagsmith.reports.frames import CONTEXT_LINES, WIDEST, code_frame

EXCERPT = 8 * WIDEST  # bytes on each side of a place that are enough for its frame


class Record:
    """A finding, placed in its file.

    Lines and columns count from 1, columns in characters. The end is exclusive.
    """

    def __init__(self, path: str, lines: "Lines", finding: Finding, unsafe: bool) -> None:
        self.path = path
        self.finding = finding
        self.line, self.column = lines.position_of(finding.start)
        self.end_line, self.end_column = lines.position_of(finding.end)
        self.fixable = finding.is_fixable(unsafe)


class Lines:
    """Finds many places in one text, each without reading it from the start."""

    def __init__(self, text: bytes) -> None:
        self._text = text
        self._starts = line_starts(text)
        self._widths = Widths(text)

    def position_of(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, self._widths.between(self._starts[line - 1], offset) + 1

    def frame_of(self, start: int, end: int) -> str:
        line = bisect_right(self._starts, start)
        first_line = max(line - CONTEXT_LINES, 1)
        if start - self._starts[first_line - 1] > EXCERPT:
            first_line = line
        cut = max(self._starts[first_line - 1], start - EXCERPT)
        return code_frame(self._text[cut : start + EXCERPT], start - cut, end - cut, first_line)


def records_of(path: str, text: bytes, findings: list[Finding], unsafe: bool) -> list[Record]:
    lines = Lines(text)
    return [Record(path, lines, finding, unsafe) for finding in findings]
