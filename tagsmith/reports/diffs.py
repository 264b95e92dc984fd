"""How two texts differ."""

import os
import sys

from fastlex.searching import count_byte, shared_length
from tagsmith.reports.escaping import visible


def first_changed_line(before: bytes, after: bytes) -> int:
    """The first line in which two texts differ, counted from 1, or 0 if none does."""
    if before == after:
        return 0
    return count_byte(before, ord("\n"), shared_length(before, after)) + 1


def unified_diff(path: str, before: bytes, after: bytes) -> bytes:
    """A diff that `patch -p0` applies."""
    if before == after:
        return b""

    from tagsmith.reports.line_matching import LineMatcher

    name = _quoted(path)
    old, new = _lines(before), _lines(after)
    lines = [b"--- %s\n+++ %s\n" % (name, name)]
    for hunk in LineMatcher(old, new).get_grouped_opcodes():
        spans = _span(hunk[0][1], hunk[-1][2]), _span(hunk[0][3], hunk[-1][4])
        lines.append(b"@@ -%s +%s @@\n" % spans)
        for change, old_start, old_end, new_start, new_end in hunk:
            sign = b" " if change == "equal" else b"-"
            lines += [sign + line for line in old[old_start:old_end]]
            if change != "equal":
                lines += [b"+" + line for line in new[new_start:new_end]]
    diff = b"".join(lines)
    return _for_terminal(diff) if sys.stdout.isatty() else diff


def _quoted(path: str) -> bytes:
    """A path for a diff's header. One with control characters is quoted as Git does it."""
    name = os.fsencode(path)
    if path.isprintable():
        return name + b"\t" * (" " in path)  # a tab tells `patch` where the name ends

    import re

    return b'"%s"' % re.sub(rb'[^ -~]|["\\]', lambda byte: b"\\%03o" % byte[0][0], name)


def _for_terminal(diff: bytes) -> bytes:
    """A diff with its control characters escaped.

    Only a diff that is piped or saved will be applied, and must keep its control characters.
    """
    import re

    pieces = re.split(r"([\t\n])", diff.decode("utf-8", "replace"))
    pieces[::2] = map(visible, pieces[::2])
    return "".join(pieces).encode()


def _lines(text: bytes) -> list[bytes]:
    """Split at line feeds alone, as `patch` does."""
    *lines, last = text.split(b"\n")
    unended = [last + b"\n\\ No newline at end of file\n"] if last else []
    return [line + b"\n" for line in lines] + unended


def _span(start: int, end: int) -> bytes:
    """A range of lines as a hunk's header gives it. An empty one is named by the line before it."""
    return b"%d" % end if end - start == 1 else b"%d,%d" % (start + (end > start), end - start)
