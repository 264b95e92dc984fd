"""Workers made by `fork`. They start in a millisecond, with the languages already imported.

All of them draw item numbers from one pipe, so none idles while work is left. Each sends its
results back through a pipe of its own.
"""

import gc
import os
import pickle
import select
import signal
import sys
import time

from tagsmith.workers.pools import Lost, Results, Work

NUMBER_SIZE = 4
TICKETS_PER_WRITE = select.PIPE_BUF // NUMBER_SIZE  # such a write is never split
READ_SIZE = 1 << 16

# Waking up for each result would take a core from a worker. So while many items are left, and
# results are small enough not to fill a pipe, the parent lets them gather.
PAUSE = 0.005  # seconds
MANY_ITEMS_PER_WORKER = 32
FEW_BYTES = READ_SIZE // 4


class ForkedPool:
    def __init__(self, work: Work, count: int) -> None:
        self._work = work
        self._count = count
        self._issued = self._finished = self._last_read = 0
        self._tickets, self._dispenser = os.pipe()
        os.set_blocking(self._dispenser, False)
        self._workers: dict[int, tuple[int, bytearray]] = {}  # by pipe: process, unread bytes
        self._results: dict[int, object] = {}
        self._lost = Lost("", [])

    def results(self, workers: int) -> Results:
        """The first `next` starts the workers, and gives None."""
        try:
            self._issue_tickets()
            for _ in range(workers):
                self._start_worker()
            yield None
            for index in range(self._count):
                while index not in self._results and self._workers:
                    self._wait()
                yield self._results.pop(index, self._lost)
        finally:
            self._stop()

    def _issue_tickets(self) -> None:
        batch = range(self._issued, min(self._issued + TICKETS_PER_WRITE, self._count))
        os.write(self._dispenser, b"".join(index.to_bytes(NUMBER_SIZE) for index in batch))
        self._issued = batch.stop
        if self._issued == self._count:
            os.close(self._dispenser)

    def _start_worker(self) -> None:
        reader, writer = os.pipe()
        process = os.fork()
        if process == 0:
            self._become_worker(reader, writer)
        os.close(writer)
        self._workers[reader] = (process, bytearray())

    def _become_worker(self, reader: int, writer: int) -> None:
        status = 1
        gc.freeze()  # a collection would copy each page that the parent's objects are on
        try:
            if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
                signal.signal(signal.SIGINT, signal.SIG_DFL)  # stop at once, even inside C code
            for pipe in [reader, *self._workers, *self._unfinished_dispenser()]:
                os.close(pipe)
            with open(writer, "wb") as results:
                while ticket := os.read(self._tickets, NUMBER_SIZE):
                    result = pickle.dumps(self._work(int.from_bytes(ticket)))
                    results.write(ticket + len(result).to_bytes(NUMBER_SIZE) + result)
                    results.flush()
            status = 0
        except BrokenPipeError:
            pass  # the parent is gone
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)
        finally:
            os._exit(status)

    def _wait(self) -> None:
        items_left = self._count - self._finished
        if self._last_read < FEW_BYTES and items_left > MANY_ITEMS_PER_WORKER * len(self._workers):
            time.sleep(PAUSE)
        self._last_read = 0
        readable, writable, _ = select.select(self._workers, self._unfinished_dispenser(), [])
        if writable:
            self._issue_tickets()
        for pipe in readable:
            if received := os.read(pipe, READ_SIZE):
                self._receive(self._workers[pipe][1], received)
            else:
                self._bury(pipe)

    def _receive(self, unread: bytearray, received: bytes) -> None:
        unread += received
        self._last_read = max(self._last_read, len(received))
        header = 2 * NUMBER_SIZE
        while len(unread) >= (end := header + int.from_bytes(unread[NUMBER_SIZE:header])):
            self._results[int.from_bytes(unread[:NUMBER_SIZE])] = pickle.loads(unread[header:end])
            self._finished += 1
            del unread[:end]

    def _bury(self, pipe: int) -> None:
        """A worker that died takes one item with it. Another takes over the rest."""
        process, _ = self._workers.pop(pipe)
        os.close(pipe)
        status = os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
        if status != 0:
            self._lost.cause = signal.strsignal(-status) or "" if status < 0 else f"exit {status}"
            self._lost.processes.append(process)
            if len(self._lost.processes) <= self._count:
                self._start_worker()

    def _stop(self) -> None:
        for pipe, (process, _) in self._workers.items():
            os.kill(process, signal.SIGTERM)
            os.close(pipe)
        for process, _ in self._workers.values():
            os.waitpid(process, 0)
        for pipe in [self._tickets, *self._unfinished_dispenser()]:
            os.close(pipe)

    def _unfinished_dispenser(self) -> list[int]:
        return [self._dispenser] if self._issued < self._count else []
