"""What several commands say at the end of a run."""

from tagsmith.reports.annotations import annotation
from tagsmith.workers.batch import Batch


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def tally_of(files: dict[str, int], errors: int) -> str:
    """As in `2 files reformatted, 1 error`. What never happened is left out."""
    parts = [f"{counted(count, 'file')} {outcome}" for outcome, count in files.items() if count]
    if errors:
        parts.append(counted(errors, "error"))
    return ", ".join(parts)


def failure_annotations(batch: Batch) -> str:
    return "".join(
        annotation("error", error.message, file=error.path, line=error.line) + "\n"
        for error in batch.failures.values()
    )
