"""A finding with its file, lines and columns: what every output format starts from."""

import re
from bisect import bisect_right

from lint.findings import Finding


class Record:
    """Lines and columns count from 1, columns in characters. The end is exclusive."""

    def __init__(self, path: str, lines: "Lines", finding: Finding, unsafe: bool) -> None:
        self.path = path
        self.finding = finding
        self.line, self.column = lines.position_of(finding.start)
        self.end_line, self.end_column = lines.position_of(finding.end)
        self.fixable = finding.is_fixable(unsafe)


class Lines:
    """Finds many positions in one text, each without counting from the start."""

    def __init__(self, text: bytes) -> None:
        self._text = text
        self._is_ascii = text.isascii()
        self._starts = [0, *(match.end() for match in re.finditer(rb"\r\n?|\n", text))]

    def position_of(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        start = self._starts[line - 1]
        if self._is_ascii:
            return line, offset - start + 1
        return line, len(self._text[start:offset].decode("utf-8", "replace")) + 1


def records_of(path: str, text: bytes, findings: list[Finding], unsafe: bool) -> list[Record]:
    if not findings:
        return []
    lines = Lines(text)
    return [Record(path, lines, finding, unsafe) for finding in findings]
