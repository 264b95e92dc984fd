"""Workers for systems without `fork`. Each is a new interpreter."""

import signal
from collections.abc import Generator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import active_children, get_context

from tagsmith.workers.pools import Lost, Work

_work: Work


def spawned_results(work: Work, count: int, workers: int) -> Generator[object, None, None]:
    """A worker that dies breaks the pool, and every item still open is reported as lost."""
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _prepare, (work,))
    try:
        futures = [pool.submit(_perform, index) for index in range(count)]
        lost = Lost("cause unknown", [child.pid for child in active_children() if child.pid])
        for future in futures:
            yield lost if isinstance(future.exception(), BrokenProcessPool) else future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare(work: Work) -> None:
    """The work is sent once, not with each item. On Ctrl-C a worker finishes its file."""
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _perform(index: int) -> object:
    return _work(index)
