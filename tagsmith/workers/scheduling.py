"""Gives items to forked workers while more are being found, and gathers the results in order.

Only a few hundred items exist at a time, so memory does not grow with a repository.
"""

import select
import time
from collections import deque
from collections.abc import Iterator
from itertools import islice, repeat

from tagsmith.workers.forking import ForkedWorker, Work
from tagsmith.workers.pools import Results

LARGEST_CHUNK = 128  # items that a worker is given at once
CHUNKS_AHEAD = 4  # for each worker. Chunks shrink as the items run out, so that all end together.

# Waking up for each result would take a core from a worker. So while all have plenty to do, and
# results are small enough not to fill a pipe, the parent lets them gather.
PAUSE = 0.003  # seconds
PLENTY = LARGEST_CHUNK // 2
FEW_BYTES = 1 << 14


def forked_results(work: Work, items: Iterator[object], count: int) -> Results:
    scheduler = _Scheduler(work, items, count)
    try:
        while scheduler.assign():
            scheduler.exchange()
            while scheduler.owners and scheduler.owners[0].results:
                yield scheduler.owners.popleft().results.popleft()
    finally:
        for worker in scheduler.workers:
            worker.interrupt()
        for worker in scheduler.workers:
            worker.wait()


class _Scheduler:
    def __init__(self, work: Work, items: Iterator[object], count: int) -> None:
        self.workers = [ForkedWorker(work) for _ in range(count)]
        self.owners: deque[ForkedWorker] = deque()  # of each item that is assigned and not yielded
        self._items = items
        self._queue: list[object] = []
        self._is_finding = True
        self._largest_read = 0

    def assign(self) -> bool:
        """Give more items to each worker that runs low.

        Return whether any result is still to come.
        """
        chunks = CHUNKS_AHEAD * len(self.workers)
        wanted = min(LARGEST_CHUNK, LARGEST_CHUNK * chunks - len(self._queue))
        found = list(islice(self._items, wanted))
        self._queue += found
        self._is_finding = len(found) == LARGEST_CHUNK
        for worker in self.workers:
            size = len(self._queue) // chunks + 1
            if self._queue and len(worker.open_items) <= size:
                chunk, self._queue = self._queue[:size], self._queue[size:]
                worker.give(chunk)
                self.owners.extend(repeat(worker, len(chunk)))
        return bool(self.owners)

    def exchange(self) -> None:
        """Send and receive what the pipes allow. Wait for that unless there are items to find."""
        busy = [worker for worker in self.workers if worker.open_items]
        for worker in busy:
            worker.ensure_running(self.workers)
            worker.send()
        has_plenty = all(len(worker.open_items) >= PLENTY for worker in self.workers)
        if has_plenty and not self._is_finding and self._largest_read < FEW_BYTES:
            time.sleep(PAUSE)
        by_pipe = {worker.result_pipe: worker for worker in busy}
        stalled = [worker.item_pipe for worker in busy if worker.unsent]
        readable = select.select(by_pipe, stalled, [], 0 if self._is_finding else None)[0]
        self._largest_read = max((by_pipe[pipe].receive() for pipe in readable), default=0)
