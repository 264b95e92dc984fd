"""Deals items to forked workers while they are still being found, and gathers the results in order.

Only a few hundred items exist at a time, so memory does not grow with a repository.
"""

import select
import time
from collections import deque
from collections.abc import Iterator
from itertools import islice, repeat

from tagsmith.workers.forking import ForkedWorker, Work
from tagsmith.workers.pools import Results

LARGEST_HAND = 128  # items that are dealt at once
HANDS_AHEAD = 4  # for each worker. Hands shrink as the items run out, so that all end together.

# Waking up for each result would take a core from a worker. So while all have plenty to do, and
# results are small enough not to fill a pipe, the parent lets them gather.
PAUSE = 0.003  # seconds
PLENTY = LARGEST_HAND // 2
FEW_BYTES = 1 << 14


def forked_results(work: Work, items: Iterator[object], count: int) -> Results:
    dealer = _Dealer(work, items, count)
    try:
        while dealer.deal():
            dealer.exchange()
            while dealer.owners and dealer.owners[0].results:
                yield dealer.owners.popleft().results.popleft()
    finally:
        for worker in dealer.workers:
            worker.interrupt()
        for worker in dealer.workers:
            worker.bury()


class _Dealer:
    def __init__(self, work: Work, items: Iterator[object], count: int) -> None:
        self.workers = [ForkedWorker(work) for _ in range(count)]
        self.owners: deque[ForkedWorker] = deque()  # of each item that is dealt and not yielded
        self._items = items
        self._stock: list[object] = []
        self._is_stocking = True
        self._largest_read = 0

    def deal(self) -> bool:
        """Top up each worker. Return whether any result is still to come."""
        hands = HANDS_AHEAD * len(self.workers)
        wanted = min(LARGEST_HAND, LARGEST_HAND * hands - len(self._stock))
        found = list(islice(self._items, wanted))
        self._stock += found
        self._is_stocking = len(found) == LARGEST_HAND
        for worker in self.workers:
            size = len(self._stock) // hands + 1
            if self._stock and len(worker.open_items) <= size:
                hand, self._stock = self._stock[:size], self._stock[size:]
                worker.give(hand)
                self.owners.extend(repeat(worker, len(hand)))
        return bool(self.owners)

    def exchange(self) -> None:
        """Send and receive what the pipes allow. Wait for that unless there are items to find."""
        busy = [worker for worker in self.workers if worker.open_items]
        for worker in busy:
            worker.ensure_running(self.workers)
            worker.send()
        has_plenty = all(len(worker.open_items) >= PLENTY for worker in self.workers)
        if has_plenty and not self._is_stocking and self._largest_read < FEW_BYTES:
            time.sleep(PAUSE)
        by_pipe = {worker.result_pipe: worker for worker in busy}
        stalled = [worker.item_pipe for worker in busy if worker.unsent]
        readable = select.select(by_pipe, stalled, [], 0 if self._is_stocking else None)[0]
        self._largest_read = max((by_pipe[pipe].receive() for pipe in readable), default=0)
