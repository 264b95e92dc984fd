"""A worker made by `fork`. It starts in a millisecond, with the languages already imported.

It reads pickled lists of items from one pipe, and writes each result, after its size, to another.
"""

import gc
import os
import pickle
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable

from tagsmith.workers.pools import Lost

Work = Callable[..., object]

HEADER_SIZE = 4
READ_SIZE = 1 << 16


class ForkedWorker:
    """One worker process, with the items that it has been given and their results.

    If its process dies, that costs the one item at hand. A new process takes over the rest.
    """

    def __init__(self, work: Work) -> None:
        self.open_items: deque[object] = deque()
        self.results: deque[object] = deque()
        self.unsent = bytearray()
        self.item_pipe = self.result_pipe = -1
        self._work = work
        self._process = 0
        self._unread = bytearray()

    def give(self, items: list[object]) -> None:
        self.open_items += items
        self.unsent += pickle.dumps(items)

    def ensure_running(self, workers: Iterable["ForkedWorker"]) -> None:
        if self._process:
            return
        items, self.item_pipe = os.pipe()
        self.result_pipe, results = os.pipe()
        self._process = os.fork()
        if not self._process:
            for worker in workers:
                worker._close_pipes()
            _serve(self._work, items, results)
        os.close(items)
        os.close(results)
        os.set_blocking(self.item_pipe, False)  # the worker may be waiting for us to read

    def send(self) -> None:
        try:
            while self.unsent:
                del self.unsent[: os.write(self.item_pipe, self.unsent)]
        except (BlockingIOError, BrokenPipeError):
            pass  # the pipe is full, or `receive` is about to learn of a death

    def receive(self) -> int:
        """Read the results that have come, and return the number of bytes."""
        received = os.read(self.result_pipe, READ_SIZE)
        if not received:
            self._replace()
        unread, start = self._unread, HEADER_SIZE
        unread += received
        while len(unread) >= (end := start + int.from_bytes(unread[start - HEADER_SIZE : start])):
            self.results.append(pickle.loads(unread[start:end]))
            self.open_items.popleft()
            start = end + HEADER_SIZE
        del unread[: start - HEADER_SIZE]
        return len(received)

    def interrupt(self) -> None:
        if self._process:
            os.kill(self._process, signal.SIGTERM)
        self._close_pipes()

    def wait(self) -> str:
        """Wait for the process to end, and return why it did."""
        status = os.waitstatus_to_exitcode(os.waitpid(self._process, 0)[1]) if self._process else 0
        self._process = 0
        return signal.strsignal(-status) or "" if status < 0 else f"exit {status}"

    def _replace(self) -> None:
        processes = [self._process]
        self._close_pipes()
        self.results.append(Lost(self.wait(), processes))
        self.open_items.popleft()
        self.unsent = bytearray(pickle.dumps(list(self.open_items)))
        self._unread.clear()

    def _close_pipes(self) -> None:
        if self.item_pipe >= 0:
            os.close(self.item_pipe)
            os.close(self.result_pipe)
        self.item_pipe = self.result_pipe = -1


def _serve(work: Work, item_pipe: int, result_pipe: int) -> None:
    """Work on items until their pipe closes, as the new process. This never returns."""
    status = 1
    gc.freeze()  # a collection would copy each page that the parent's objects are on
    try:
        if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
            signal.signal(signal.SIGINT, signal.SIG_DFL)  # stop at once, even inside C code
        with open(item_pipe, "rb") as items, open(result_pipe, "wb") as results:
            while items.peek():
                for item in pickle.load(items):
                    result = pickle.dumps(work(item))
                    results.write(len(result).to_bytes(HEADER_SIZE) + result)
                    results.flush()
        status = 0
    except BrokenPipeError:
        pass  # the parent is gone
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
    finally:
        os._exit(status)
