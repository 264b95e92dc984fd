"""Room to recurse. `a + b + c + ...` nests nothing in the source, but its tree is deep."""

import sys
from collections.abc import Callable

SHALLOW = 400  # levels that fit on any thread's stack
BYTES_PER_LEVEL = 1 << 10
MEBIBYTE = 1 << 20

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Protocol, TypeVar

    class Deep(Protocol):
        depth: int

    Result = TypeVar("Result")


def with_stack_for(tree: "Deep", work: "Callable[[], Result]") -> "Result":
    """Do work that recurses through a tree: here, or on a thread with a stack to match."""
    if tree.depth <= SHALLOW:
        return work()

    import threading
    from concurrent.futures import ThreadPoolExecutor

    usual = threading.stack_size((tree.depth * BYTES_PER_LEVEL // MEBIBYTE + 8) * MEBIBYTE)
    with ThreadPoolExecutor(max_workers=1) as executor:
        try:
            result = executor.submit(work)
        except RuntimeError as error:
            raise MemoryError from error
        finally:
            threading.stack_size(usual)
        return result.result()


def with_frames_for(tree: "Deep", frames: int, work: "Callable[[], Result]") -> "Result":
    """Do work in plain Python that may go so many frames past the usual limit of recursion."""
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(usual + frames)
    try:
        return with_stack_for(tree, work)
    finally:
        sys.setrecursionlimit(usual)
