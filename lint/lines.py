"""Where the lines of a source start."""

from itertools import accumulate


def line_starts(source: bytes) -> list[int]:
    """Each offset that follows a line break, after 0. `bisect_right` then gives a line's number."""
    starts = [0, *accumulate(map(len, source.splitlines(keepends=True)))]
    return starts if source.endswith((b"\n", b"\r")) or not source else starts[:-1]
