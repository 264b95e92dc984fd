"""Runs a command's job on each of its files. One bad file never stops the others."""

import gc
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain

from tagsmith.errors import TagsmithError
from tagsmith.files.discovery import Found, Skip, Target, find_targets, given_file
from tagsmith.files.reading import Source, read_piped_source, read_source
from tagsmith.reports.failures import plain_errors
from tagsmith.reports.progress import Progress
from tagsmith.settings.resolving import Resolver
from tagsmith.workers.pools import Lost, Results, Work, results_in_background, results_of

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import TypeVar

    Result = TypeVar("Result")

STANDARD_INPUT = "-"
UNNAMED = "<stdin>"
HEAD_START = 400  # files: about what one core formats while another finds ten thousand

# A few small objects in a cycle can keep a whole tree alive, which the collector does not count.
FILES_BETWEEN_COLLECTIONS = 7

Job = Callable[[Target, Source], object]


class Batch:
    """The files of one run. `failures` holds the errors that have been reported so far.

    The walk is made by `run` or `find_files`. Only after that are `targets` and `skips` whole.
    """

    def __init__(self, paths: list[str], resolver: Resolver, piped_path: str | None = None) -> None:
        self.targets: list[Target] = []
        self.failures: dict[str, TagsmithError] = {}  # by report, as many files may share one
        self.skips: list[Skip] = []
        self.is_piped = STANDARD_INPUT in paths or piped_path is not None
        self._walk: Found = iter(())
        if not self.is_piped:
            self._walk = find_targets(paths, resolver)
        elif set(paths) - {STANDARD_INPUT}:
            raise TagsmithError("Give either standard input or paths, not both")
        elif not (piped_path and resolver.is_ignored(piped_path)):
            self._take(given_file(piped_path or UNNAMED, resolver))

    def find_files(self, at_most: int | None = None) -> None:
        for found in self._walk:
            self._take(found)
            if len(self.targets) == at_most:
                return

    def run(self, job: "Callable[[Target, Source], Result]") -> "Iterator[tuple[Target, Result]]":
        """Yield, in order, what a job returns for each file. Errors are reported, not yielded.

        The job may run in another process, so both it and its result must pickle.
        """
        pools: list[Results] = []
        try:
            self._start(job, pools)
            yield from self._reported(chain(*pools))  # type: ignore[misc]
        finally:
            for results in pools:
                results.close()

    def _start(self, job: Job, pools: list[Results]) -> None:
        """The walk needs one core. In a long one, the others take up the first files meanwhile."""

        def work_from(first: int) -> tuple[Work, int, Callable[[], None]]:
            targets = self.targets[first:]
            work = partial(_attempt, job, targets, self.is_piped)
            return work, len(targets), partial(_rehearse, job, targets)

        self.find_files(HEAD_START)
        if len(self.targets) == HEAD_START and (early := results_in_background(*work_from(0))):
            pools.append(early)
        self.find_files()
        pools.append(results_of(*work_from(HEAD_START if pools else 0)))

    def _reported(self, results: Iterator[object]) -> Iterator[tuple[Target, object]]:
        progress = Progress(len(self.targets))
        try:
            for done, (result, target) in enumerate(zip(results, self.targets, strict=True), 1):
                progress.hide()
                if isinstance(result, Lost):
                    self._fail(_clean_up_after(result, target))
                elif isinstance(result, TagsmithError):
                    self._fail(result)
                else:
                    yield target, result
                progress.show(done)
        finally:
            progress.hide()

    def echo_ignored_input(self) -> None:
        """An editor replaces its buffer with our output, so an ignored file must come back."""
        if self.is_piped and not self.targets:
            sys.stdout.buffer.writelines(sys.stdin.buffer)

    def _take(self, found: Target | Skip | TagsmithError) -> None:
        if isinstance(found, Target):
            self.targets.append(found)
        elif isinstance(found, Skip):
            self.skips.append(found)
        else:
            self._fail(found)

    def _fail(self, error: TagsmithError) -> None:
        report = error.report()
        if report not in self.failures:
            self.failures[report] = error
            sys.stdout.flush()
            print(report, file=sys.stderr)


def _rehearse(job: Job, targets: list[Target]) -> None:
    """Load each language, by way of an empty text. A piped text is never written to a file."""
    from contextlib import suppress

    for target in {target.dialect: target for target in targets}.values():
        with suppress(Exception):  # the real files will report it
            job(target, Source(target.path, b"", is_piped=True))


def _attempt(job: Job, targets: list[Target], is_piped: bool, index: int) -> object:
    if (index + 1) % FILES_BETWEEN_COLLECTIONS == 0:
        gc.collect(0)
    target = targets[index]
    read = read_piped_source if is_piped else read_source
    try:
        with plain_errors(target.path):
            return job(target, read(target.path, target.settings.encoding))
    except TagsmithError as error:
        return error.with_traceback(None)  # which would keep the file's text alive
    except Exception as error:
        return TagsmithError(f"{error!r}. This is a bug in tagsmith", target.path)


def _clean_up_after(lost: Lost, target: Target) -> TagsmithError:
    from tagsmith.files.writing import discard_draft

    for process in lost.processes:
        discard_draft(target.path, process)
    return TagsmithError(f"The worker for this file died ({lost.cause})", target.path)
