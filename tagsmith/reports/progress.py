"""A progress bar, for a terminal, once a run has taken long enough to need one."""

import sys
import time

PATIENCE = 1.0  # seconds
WIDTH = 30


class Progress:
    """Shown while waiting for a result and hidden while reporting it, so the two never mix."""

    def __init__(self, total: int) -> None:
        self._total = total
        self._due = time.monotonic() + PATIENCE if sys.stderr.isatty() else None
        self._shown = ""

    def show(self, done: int) -> None:
        if self._due is None or time.monotonic() < self._due:
            return
        filled = WIDTH * done // self._total
        self._shown = f"[{'=' * filled:{WIDTH}}] {done}/{self._total} files"
        sys.stdout.flush()
        print(self._shown, end="\r", file=sys.stderr, flush=True)

    def hide(self) -> None:
        if self._shown:
            print(" " * len(self._shown), end="\r", file=sys.stderr, flush=True)
            self._shown = ""
