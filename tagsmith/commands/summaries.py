"""What several commands say at the end of a run."""

import sys
from collections.abc import Iterable

from tagsmith.reports.omissions import counted, omissions
from tagsmith.workers.batch import Batch


def print_summary(batch: Batch, summary: str, notes: Iterable[str] = ()) -> None:
    """Print what a run passed over, and then its last line. A piped run has neither."""
    if not batch.is_piped:
        sys.stdout.flush()
        print(*notes, *omissions(batch.skips), summary, sep="\n", file=sys.stderr)


def tally_of(files: dict[str, int], errors: int) -> str:
    """A summary such as `2 files reformatted, 1 error`, without the counts that are zero."""
    parts = [f"{counted(count, 'file')} {outcome}" for outcome, count in files.items() if count]
    if errors:
        parts.append(counted(errors, "error"))
    return ", ".join(parts)


def failure_annotations(batch: Batch) -> str:
    from tagsmith.reports.annotations import annotation

    return "".join(
        annotation("error", error.message, file=error.path, line=error.line) + "\n"
        for error in batch.failures.values()
    )
