"""Replays a corpus under LeakSanitizer, which is too slow to leave on while fuzzing.

python leaks.py TARGET FOLDER
"""

import atexit
import ctypes
import sys
from contextlib import suppress
from pathlib import Path

from properties import check_input

target, folder = sys.argv[1:]
for path in Path(folder, "corpus").iterdir():
    with suppress(Exception):  # `failures.py` reports these
        check_input(path.read_bytes(), target)

# No frame is running by then, and Python has yet to abandon what it never frees.
atexit.register(ctypes.CDLL(None).__lsan_do_leak_check)
