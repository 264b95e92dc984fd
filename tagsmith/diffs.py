"""How two texts differ."""

import os

STRIDES = (1024, 32, 1)  # comparing slices is far quicker than a loop over bytes


def first_changed_line(before: bytes, after: bytes) -> int:
    """Counted from 1. Zero if the texts are the same."""
    if before == after:
        return 0
    same = 0
    for step in STRIDES:
        while before[same : same + step] == after[same : same + step]:
            same += step
    return before.count(b"\n", 0, same) + 1


def unified_diff(path: str, before: bytes, after: bytes) -> bytes:
    """A diff that `patch -p0` applies."""
    import difflib

    name = os.fsencode(path)
    ending = b"\t" * (b" " in name)  # tells `patch` where the name ends
    old, new = _lines(before), _lines(after)
    lines = difflib.diff_bytes(difflib.unified_diff, old, new, name + ending, name + ending)
    return b"".join(
        line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n"
        for line in lines
    )


def _lines(text: bytes) -> list[bytes]:
    """Split at line feeds alone, as `patch` does."""
    *lines, last = text.split(b"\n")
    return [line + b"\n" for line in lines] + ([last] if last else [])
