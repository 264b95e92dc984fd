"""Lets forked workers share the summaries that they make, so that few are made twice."""

import os

from tagsmith.files.disk import Disk

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any

    from lint.project.files import Result, Summariser

HEADER_SIZE = 4


class SharedDisk(Disk):
    """Make this before forking. Each worker appends its summaries to one file in memory.

    No worker waits for another. Where the system has no such files, each makes its own summaries.
    """

    def __init__(self) -> None:
        super().__init__()
        self._parent = os.getpid()
        self._log = _file_in_memory()
        self._read_size = 0
        self._received: dict[tuple[str, str], Any] = {}

    def __del__(self) -> None:
        if self._log is not None:
            os.close(self._log)

    def summarise(self, make: "Summariser[Result]", paths: list[str]) -> "dict[str, Result | None]":
        if self._log is None or os.getpid() == self._parent:
            return super().summarise(make, paths)

        from random import sample

        name, made = f"{make.__module__}.{make.__qualname__}", {}
        for path in sample(paths, len(paths)):  # in one order, all would work on the same file
            self._receive(self._log)
            if (name, path) in self._received:
                made[path] = self._received[name, path]
            else:
                made |= super().summarise(make, [path])
                if "<" not in name:  # a lambda's or a local function's name may be another's too
                    _send(self._log, {(name, path): made[path]})
        return made

    def _receive(self, log: int) -> None:
        import pickle

        unread = os.pread(log, os.fstat(log).st_size - self._read_size, self._read_size)
        start = HEADER_SIZE
        while len(unread) >= (end := start + int.from_bytes(unread[start - HEADER_SIZE : start])):
            self._received |= pickle.loads(unread[start:end])
            start = end + HEADER_SIZE
        self._read_size += start - HEADER_SIZE


def _file_in_memory() -> int | None:
    try:
        return os.memfd_create("summaries")
    except (AttributeError, OSError):
        return None


def _send(log: int, summaries: object) -> None:
    import fcntl
    import pickle

    try:
        record = pickle.dumps(summaries)
        fcntl.fcntl(log, fcntl.F_SETFL, os.O_APPEND)  # so that no two writes overlap
        os.write(log, len(record).to_bytes(HEADER_SIZE) + record)
    except (pickle.PicklingError, AttributeError, TypeError, OSError):
        pass  # a plugin's summary may not be plain data, and then each worker makes its own
