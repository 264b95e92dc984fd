"""Runs one piece of work over many items, on every core."""

import os
from collections.abc import Callable, Generator

Work = Callable[[int], object]
Results = Generator[object, None, None]

# Fewer items than these are done before a worker would have started.
ITEMS_PER_FORK = 8
ITEMS_PER_SPAWN = 200


class Lost:
    """Stands for the result of an item whose worker died. `processes` are those that died."""

    def __init__(self, cause: str, processes: list[int]) -> None:
        self.cause = cause
        self.processes = processes


def results_of(work: Work, count: int, warm_up: Callable[[], object] = lambda: None) -> Results:
    """`work(0)`, `work(1)` and so on, in order. `work` and its results must pickle.

    `warm_up` is called before forking, to load what every worker would. Forked workers start at
    once. Closing the generator stops them.
    """
    workers = min(
        _usable_cores(), count // (ITEMS_PER_FORK if hasattr(os, "fork") else ITEMS_PER_SPAWN)
    )
    if workers < 2:
        return (work(index) for index in range(count))
    if hasattr(os, "fork"):
        return _forked(work, count, warm_up, workers)

    from tagsmith.workers.spawning import spawned_results

    return (result for result in spawned_results(work, count, workers))


def results_in_background(work: Work, count: int, warm_up: Callable[[], object]) -> Results | None:
    """The same, on the cores that this process does not need. None if there is no way."""
    spare_cores = _usable_cores() - 1
    can_start = hasattr(os, "fork") and spare_cores
    return _forked(work, count, warm_up, spare_cores) if can_start else None


def _forked(work: Work, count: int, warm_up: Callable[[], object], workers: int) -> Results:
    from tagsmith.workers.forking import ForkedPool

    warm_up()
    results = ForkedPool(work, count).results(workers)
    next(results)
    return results


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
