"""Runs one piece of work over many items, on every core."""

import os
from collections.abc import Callable, Generator

Work = Callable[[int], object]

# Fewer items than these are done before a worker would have started.
ITEMS_PER_FORK = 8
ITEMS_PER_SPAWN = 200


class Lost:
    """Stands for the result of an item whose worker died. `processes` are those that died."""

    def __init__(self, cause: str, processes: list[int]) -> None:
        self.cause = cause
        self.processes = processes


def results_of(
    work: Work, count: int, warm_up: Callable[[], object] = lambda: None
) -> Generator[object, None, None]:
    """Yield `work(0)`, `work(1)` and so on, in order. `work` and its results must pickle.

    `warm_up` is called before forking, to load what every worker would. Closing the generator
    stops the workers.
    """
    can_fork = hasattr(os, "fork")
    workers = min(_usable_cores(), count // (ITEMS_PER_FORK if can_fork else ITEMS_PER_SPAWN))
    if workers < 2:
        yield from map(work, range(count))
    elif can_fork:
        from tagsmith.workers.forking import ForkedPool

        warm_up()
        yield from ForkedPool(work, count).results(workers)
    else:
        from tagsmith.workers.spawning import spawned_results

        yield from spawned_results(work, count, workers)


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
