"""Runs a command's job on each of its files. One bad file never stops the others."""

import sys
from collections.abc import Callable, Iterator
from functools import partial

from fmt.formatting import FormatError
from tagsmith.errors import TagsmithError
from tagsmith.files.discovery import Target, find_targets, named_target
from tagsmith.files.reading import TOO_LARGE, Source, read_piped_source, read_source
from tagsmith.frames import describe_problems
from tagsmith.settings.resolving import Resolver
from tagsmith.workers import Lost, results_of

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import TypeVar

    Result = TypeVar("Result")

STANDARD_INPUT = "-"


class Batch:
    """The files of one run. `failures` counts those that could not be handled."""

    def __init__(self, paths: list[str], resolver: Resolver, piped_path: str | None = None) -> None:
        self.failures = 0
        self.targets: list[Target] = []
        self.is_piped = STANDARD_INPUT in paths or (piped_path is not None and not paths)
        if self.is_piped:
            self.targets.append(named_target(piped_path or "<stdin>", resolver))
            return
        for found in find_targets(paths or ["."], resolver):
            if isinstance(found, Target):
                self.targets.append(found)
            else:
                self._fail(found)

    def run(self, job: "Callable[[Target, Source], Result]") -> "Iterator[tuple[Target, Result]]":
        """Yield, in order, what a job returns for each file. Errors are reported, not yielded.

        The job may run in another process, so both it and its result must pickle.
        """
        work = partial(_attempt, job, self.targets, self.is_piped)
        for target, result in zip(self.targets, results_of(work, len(self.targets)), strict=True):
            if isinstance(result, Lost):
                self._fail(_clean_up_after(result, target))
            elif isinstance(result, TagsmithError):
                self._fail(result)
            else:
                yield target, result  # type: ignore[misc]

    def _fail(self, error: TagsmithError) -> None:
        self.failures += 1
        print(error.report(), file=sys.stderr)


class _Framed(TagsmithError):
    def report(self) -> str:
        return self.message.rstrip("\n")


def _attempt(
    job: Callable[[Target, Source], object], targets: list[Target], is_piped: bool, index: int
) -> object:
    target = targets[index]
    read = read_piped_source if is_piped else read_source
    try:
        return job(target, read(target.path, target.settings.encoding))
    except TagsmithError as error:
        return error
    except FormatError as error:
        return _Framed(describe_problems(target.path, error.source, error.problems))
    except OverflowError:
        return TagsmithError(TOO_LARGE, target.path)
    except MemoryError:
        return TagsmithError("There is not enough memory for this file", target.path)
    except Exception as error:
        return TagsmithError(f"{error!r}. This is a bug in tagsmith", target.path)


def _clean_up_after(lost: Lost, target: Target) -> TagsmithError:
    from tagsmith.files.writing import discard_draft

    for process in lost.processes:
        discard_draft(target.path, process)
    return TagsmithError(f"The worker for this file died ({lost.cause})", target.path)
