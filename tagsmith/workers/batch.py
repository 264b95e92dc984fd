"""Runs a command's job on each of its files. One bad file never stops the others."""

import gc
import sys
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

from fastlex.releases import FIRST
from tagsmith.errors import TagsmithError
from tagsmith.files.discovery import Found, Skip, Target, find_targets, given_file
from tagsmith.files.reading import Source, read_piped_source, read_source
from tagsmith.reports.failures import plain_errors
from tagsmith.reports.progress import Progress
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings
from tagsmith.workers.pools import Lost, results_of

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import TypeVar

    Result = TypeVar("Result")

STANDARD_INPUT = "-"
UNNAMED = "<stdin>"

# A few small objects in a cycle can keep a whole tree alive, which the collector does not count.
FILES_BETWEEN_COLLECTIONS = 7
_files_attempted = count(1)

Job = Callable[[Target, Source], object]
Task = tuple[str, str, Settings, int]  # a target, in the form that is quickest to pickle


class Batch:
    """The files of one run, which are found as it goes.

    `failures` holds the errors that have been reported so far, and `skips` what was passed over.
    """

    def __init__(self, paths: list[str], resolver: Resolver, piped_path: str | None = None) -> None:
        self.failures: dict[str, TagsmithError] = {}  # by report, as many files may share one
        self.skips: list[Skip] = []
        self.is_piped = STANDARD_INPUT in paths or piped_path is not None
        self._is_input_ignored = False
        self._begun: deque[Target | TagsmithError] = deque()  # found, and not yet reported
        self._walk: Found = iter(())
        if not self.is_piped:
            self._walk = find_targets(paths, resolver)
        elif set(paths) - {STANDARD_INPUT}:
            raise TagsmithError("Give either standard input or paths, not both")
        else:
            is_ignored = piped_path and resolver.is_ignored(piped_path)
            found = [] if is_ignored else [given_file(piped_path or UNNAMED, resolver)]
            self._is_input_ignored = not any(isinstance(each, Target) for each in found)
            self._walk = iter(found)

    def keep_only(self, is_wanted: Callable[[Target], bool]) -> None:
        self._walk = (
            each for each in self._walk if not isinstance(each, Target) or is_wanted(each)
        )

    def targets(self) -> Iterator[Target]:
        """Yield each target and report the walk's errors, for a command that reads no file."""
        for _ in self._tasks():
            yield self._next_target()
        self._report_walk()

    def run(self, job: "Callable[[Target, Source], Result]") -> "Iterator[tuple[Target, Result]]":
        """Yield, in order, what a job returns for each file. Errors are reported, not yielded.

        The job may run in another process, so both it and its result must pickle.
        """
        work = partial(_attempt, job, read_piped_source if self.is_piped else read_source)
        results = results_of(work, self._tasks(), partial(_warm_up, job))
        progress = Progress(self._count_unreported)
        try:
            for result in results:
                progress.hide()
                target = self._next_target()
                if isinstance(result, Lost):
                    self._fail(_clean_up_after(result, target))
                elif isinstance(result, TagsmithError):
                    self._fail(result, is_excused=target.since > (target.settings.release or FIRST))
                else:
                    yield target, result  # type: ignore[misc]
                progress.advance()
        finally:
            progress.hide()
            results.close()
        self._report_walk()

    def echo_ignored_input(self) -> None:
        """Print the piped text unchanged, if its file is ignored.

        An editor replaces its buffer with our output, so an ignored file must come back.
        """
        if self._is_input_ignored:
            sys.stdout.buffer.writelines(sys.stdin.buffer)

    def _tasks(self) -> Iterator[Task]:
        while found := next(self._walk, None):
            if isinstance(found, Skip):
                self.skips.append(found)
                continue
            self._begun.append(found)
            if isinstance(found, Target):
                yield found.path, found.dialect, found.settings, found.since

    def _next_target(self) -> Target:
        """Take the next target to report, after reporting the errors that were found before it.

        The walk's own errors wait their turn, so that every run reports in the same order.
        """
        while isinstance(found := self._begun.popleft(), TagsmithError):
            self._fail(found)
        return found

    def _report_walk(self) -> None:
        for found in self._begun:
            if isinstance(found, TagsmithError):
                self._fail(found)

    def _count_unreported(self) -> int:
        """The number of files that are still to be reported. To count them finishes the walk."""
        rest = list(self._walk)
        self._walk = iter(rest)
        return sum(isinstance(each, Target) for each in (*self._begun, *rest))

    def _fail(self, error: TagsmithError, is_excused: bool = False) -> None:
        """Report an error. One in a file that is newer to the walk than the settings is excused."""
        report = error.report()
        if report not in self.failures:
            if not is_excused:
                self.failures[report] = error
            sys.stdout.flush()
            print(report, file=sys.stderr)


def _warm_up(job: Job, tasks: list[Task]) -> None:
    """Load each language, by running the job on an empty piped text, which is never written."""
    from contextlib import suppress

    for task in {task[1]: task for task in tasks}.values():
        with suppress(Exception):  # the real files will report it
            job(Target(*task), Source(task[0], b"", is_piped=True))


def _attempt(job: Job, read: Callable[[str, str | None], Source], task: Task) -> object:
    if next(_files_attempted) % FILES_BETWEEN_COLLECTIONS == 0:
        gc.collect(0)
    target = Target(*task)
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
