"""A progress bar, for a terminal, once a run has taken long enough to need one."""

import sys
import time
from collections.abc import Callable

PATIENCE = 1.0  # seconds
WIDTH = 30


class Progress:
    """A progress bar. It is hidden while a result is reported, so that the two never mix.

    `count_rest` is asked once, and only if the bar is shown.
    """

    def __init__(self, count_rest: Callable[[], int]) -> None:
        self._count_rest = count_rest
        self._done = self._total = 0
        self._due = time.monotonic() + PATIENCE if sys.stderr.isatty() else None
        self._shown = ""

    def advance(self) -> None:
        done = self._done = self._done + 1
        if self._due is None or time.monotonic() < self._due:
            return
        self._total = self._total or done + self._count_rest()
        filled = WIDTH * done // self._total
        self._shown = f"[{'=' * filled:{WIDTH}}] {done}/{self._total} files"
        sys.stdout.flush()
        print(self._shown, end="\r", file=sys.stderr, flush=True)

    def hide(self) -> None:
        if self._shown:
            print(" " * len(self._shown), end="\r", file=sys.stderr, flush=True)
            self._shown = ""
