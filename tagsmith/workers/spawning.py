"""Workers for systems without `fork`. Each is a new interpreter."""

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing import active_children, get_context

from tagsmith.isolation import claim_names
from tagsmith.workers.pools import Lost, Results

claim_names()  # a new worker imports this module first, and then those of its work

_work: Callable[..., object]
_items: Sequence[object]

SAFE_PATH = "PYTHONSAFEPATH"


@contextmanager
def _without_working_folder() -> Iterator[None]:
    """Processes that start meanwhile import nothing from the working folder."""
    before = os.environ.get(SAFE_PATH)
    os.environ[SAFE_PATH] = before or "1"
    try:
        yield
    finally:
        if before is None:
            del os.environ[SAFE_PATH]


def spawned_results(work: Callable[..., object], items: Sequence[object], workers: int) -> Results:
    """Yield what `work` returns for each item, from a pool of new processes.

    A worker that dies breaks the pool, and every item still open is reported as lost.
    """
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _prepare, (work, items))
    try:
        with _without_working_folder():
            futures = [pool.submit(_perform, index) for index in range(len(items))]
        lost = Lost("cause unknown", [child.pid for child in active_children() if child.pid])
        for future in futures:
            yield lost if isinstance(future.exception(), BrokenProcessPool) else future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare(work: Callable[..., object], items: Sequence[object]) -> None:
    """Start a worker with the work and all the items.

    Items come at once, as they share their settings. On Ctrl-C a worker finishes its file.
    """
    global _work, _items
    _work, _items = work, items
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _perform(index: int) -> object:
    return _work(_items[index])
