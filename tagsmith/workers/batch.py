"""Runs a command's job on each of its files. One bad file never stops the others."""

import sys
from collections.abc import Callable, Iterator
from functools import partial

from tagsmith.errors import TagsmithError
from tagsmith.files.conflicts import refuse_conflicts
from tagsmith.files.discovery import Skip, Target, find_targets, given_file
from tagsmith.files.reading import Source, read_piped_source, read_source
from tagsmith.reports.failures import plain_errors
from tagsmith.reports.progress import Progress
from tagsmith.settings.resolving import Resolver
from tagsmith.workers.pools import Lost, results_of

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import TypeVar

    Result = TypeVar("Result")

STANDARD_INPUT = "-"
UNNAMED = "<stdin>"


class Batch:
    """The files of one run. `failures` holds the errors that have been reported so far."""

    def __init__(self, paths: list[str], resolver: Resolver, piped_path: str | None = None) -> None:
        self.targets: list[Target] = []
        self.failures: dict[str, TagsmithError] = {}  # by report, as many files may share one
        self.skips: list[Skip] = []
        self.is_piped = STANDARD_INPUT in paths or piped_path is not None
        if not self.is_piped:
            for found in find_targets(paths, resolver):
                self._take(found)
        elif set(paths) - {STANDARD_INPUT}:
            raise TagsmithError("Give either standard input or paths, not both")
        elif not (piped_path and resolver.is_ignored(piped_path)):
            self._take(given_file(piped_path or UNNAMED, resolver))

    def run(self, job: "Callable[[Target, Source], Result]") -> "Iterator[tuple[Target, Result]]":
        """Yield, in order, what a job returns for each file. Errors are reported, not yielded.

        The job may run in another process, so both it and its result must pickle.
        """
        work = partial(_attempt, job, self.targets, self.is_piped)
        results = results_of(work, len(self.targets), partial(_rehearse, job, self.targets))
        progress = Progress(len(self.targets))
        try:
            for done, (result, target) in enumerate(zip(results, self.targets, strict=True), 1):
                progress.hide()
                if isinstance(result, Lost):
                    self._fail(_clean_up_after(result, target))
                elif isinstance(result, TagsmithError):
                    self._fail(result)
                else:
                    yield target, result  # type: ignore[misc]
                progress.show(done)
        finally:
            results.close()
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


def _rehearse(job: Callable[[Target, Source], object], targets: list[Target]) -> None:
    """Load each language, by way of an empty text. A piped text is never written to a file."""
    from contextlib import suppress

    for target in {target.dialect: target for target in targets}.values():
        with suppress(Exception):  # the real files will report it
            job(target, Source(target.path, b"", is_piped=True))


def _attempt(
    job: Callable[[Target, Source], object], targets: list[Target], is_piped: bool, index: int
) -> object:
    target = targets[index]
    read = read_piped_source if is_piped else read_source
    try:
        with plain_errors(target.path):
            source = read(target.path, target.settings.encoding)
            refuse_conflicts(source.text, target.dialect)  # so that `lint` exits 2 as well
            return job(target, source)
    except TagsmithError as error:
        return error.with_traceback(None)  # which would keep the file's text alive
    except Exception as error:
        return TagsmithError(f"{error!r}. This is a bug in tagsmith", target.path)


def _clean_up_after(lost: Lost, target: Target) -> TagsmithError:
    from tagsmith.files.writing import discard_draft

    for process in lost.processes:
        discard_draft(target.path, process)
    return TagsmithError(f"The worker for this file died ({lost.cause})", target.path)
