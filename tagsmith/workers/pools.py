"""Runs one piece of work over many items, on every core."""

import os
from collections.abc import Callable, Generator, Iterator
from itertools import chain, islice

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import TypeVar

    Item = TypeVar("Item")

Results = Generator[object, None, None]

# Fewer items than these are done before a worker would have started.
ITEMS_PER_FORK = 8
ITEMS_PER_SPAWN = 200


class Lost:
    """Stands for the result of an item whose worker died. It was one of `processes`."""

    def __init__(self, cause: str, processes: list[int]) -> None:
        self.cause = cause
        self.processes = processes


def results_of(
    work: "Callable[[Item], object]",
    items: "Iterator[Item]",
    warm_up: "Callable[[list[Item]], object]" = len,
) -> Results:
    """What `work` returns for each item, in order. The work, items and results must pickle.

    `warm_up` is given the first items before forking, to load what every worker would. Closing the
    generator stops the workers.
    """
    items_per_worker = ITEMS_PER_FORK if hasattr(os, "fork") else ITEMS_PER_SPAWN
    first = list(islice(items, items_per_worker * _usable_cores()))
    workers = len(first) // items_per_worker
    if workers < 2:
        yield from map(work, chain(first, items))
    elif hasattr(os, "fork"):
        from tagsmith.workers.scheduling import forked_results

        warm_up(first)
        yield from forked_results(work, chain(first, items), workers)
    else:
        from tagsmith.workers.spawning import spawned_results

        yield from spawned_results(work, [*first, *items], workers)


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
