"""Runs one piece of work over many items, on every core."""

import os
from collections.abc import Callable, Iterator

Work = Callable[[int], object]

ITEMS_PER_WORKER = 8  # fewer are done sooner than a worker starts


class Lost:
    """Stands for the result of an item whose worker died. `processes` are those that died."""

    def __init__(self, cause: str, processes: list[int]) -> None:
        self.cause = cause
        self.processes = processes


def results_of(work: Work, count: int) -> Iterator[object]:
    """Yield `work(0)`, `work(1)` and so on, in order. `work` and its results must pickle."""
    workers = min(_usable_cores(), count // ITEMS_PER_WORKER)
    if workers < 2 or not hasattr(os, "fork"):
        return map(work, range(count))

    from tagsmith.forking import ForkedPool

    return ForkedPool(work, count).results(workers)


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
