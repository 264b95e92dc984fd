"""Shrinks and prints the inputs that a run has saved, and deletes those that now pass.

python failures.py TARGET FOLDER
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

from properties import check_input
from targets import dialects_of

MOST_ALIKE = 10


def failure_of(data, target):
    try:
        check_input(data, target)
    except Exception as error:
        return re.sub(r"`.*`", "...", repr(error))
    return None


def shrunk(data, target):
    """Cut ever smaller pieces of the source, as long as it fails alike."""
    failure, size = failure_of(data, target), len(data) // 2
    while size:
        start = 1
        while start < len(data):
            shorter = data[:start] + data[start + size :]
            if failure_of(shorter, target) == failure:
                data = shorter
            else:
                start += size
        size //= 2
    return data


def main(target, folder):
    failing = defaultdict(list)
    for path in Path(folder).glob("failed-*"):
        if failure := failure_of(path.read_bytes(), target):
            failing[failure].append(path.read_bytes())
        else:
            path.unlink()
    dialects = dialects_of(target)
    samples = [data for alike in failing.values() for data in sorted(alike, key=len)[:MOST_ALIKE]]
    for data in sorted({shrunk(data, target) for data in samples}):
        variant, dialect = divmod(data[0], len(dialects))
        print(f"{dialects[dialect]}, variant {variant}: {data[1:]!r}\n  {failure_of(data, target)}")
    print(f"{target}: {sum(map(len, failing.values()))} failing inputs")
    return int(bool(failing))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
