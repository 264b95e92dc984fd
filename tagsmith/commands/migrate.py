"""`tagsmith migrate`."""

import sys
from collections import Counter
from functools import cache, partial

from lint.linter import Linter
from rules import built_in_rules
from tagsmith.commands.arguments import add_file_arguments, add_style_arguments, batch_from
from tagsmith.commands.flags import Arguments, Flags
from tagsmith.commands.summaries import tally_of
from tagsmith.errors import FAILED, FINE, FOUND
from tagsmith.files.conflicts import refuse_conflicts
from tagsmith.files.discovery import Target
from tagsmith.files.reading import Source
from tagsmith.files.writing import write_source
from tagsmith.linting import make_linter
from tagsmith.migration.migrating import ManualWork, migrate_source
from tagsmith.reports.diffs import unified_diff
from tagsmith.reports.frames import framed_error
from tagsmith.settings.projects import Projects

MIGRATED, CURRENT, MANUAL = "migrated", "already current", "left to port by hand"


def add_arguments(flags: Flags) -> None:
    flags.add_argument("--diff", action="store_true", help="write nothing, and print the changes")
    add_file_arguments(flags)
    add_style_arguments(flags)


def run(arguments: Arguments) -> int:
    batch = batch_from(arguments)
    if not batch.is_piped:
        batch.keep_only(lambda target: target.dialect.startswith("tsrx"))
    if not arguments.diff:
        batch.echo_ignored_input()
    counts: Counter[str] = Counter()
    for _, (outcome, output, report) in batch.run(partial(_migrate, arguments.diff)):
        counts[outcome] += 1
        sys.stdout.buffer.write(output)
        sys.stdout.flush()
        sys.stderr.write(report)
    if not batch.is_piped:
        print(_summary(counts, len(batch.failures), arguments.diff), file=sys.stderr)
    return FAILED if batch.failures else FOUND if counts[MANUAL] else FINE


def _migrate(prints_diff: bool, target: Target, source: Source) -> tuple[str, bytes, str]:
    """Migrate one file, and return the outcome, what to print, and the places to port by hand."""
    refuse_conflicts(source.text, target.dialect)
    text, report = source.text, ""
    try:
        if target.dialect.startswith("tsrx"):
            project = Projects().around(target.path, target.settings.framework)
            linter = _syntax_linter().within(project)
            text = migrate_source(text, target.dialect, target.settings.style, linter)
    except ManualWork as work:
        errors = [framed_error(target.path, work.source, [each]) for each in work.problems]
        report = "".join(f"{error.report()}\n" for error in errors)
    outcome = MANUAL if report else CURRENT if text == source.text else MIGRATED
    if prints_diff:
        diff = unified_diff(target.path, source.text, text) if outcome == MIGRATED else b""
        return outcome, diff, report
    if source.is_piped:
        return outcome, source.encode(text), report
    if outcome == MIGRATED:
        write_source(source, text)
    return outcome, b"", report


@cache
def _syntax_linter() -> Linter:
    return make_linter(built_in_rules(), select=["syntax"])


def _summary(counts: Counter[str], errors: int, prints_diff: bool) -> str:
    outcome = "would be migrated" if prints_diff else MIGRATED
    files = {outcome: counts[MIGRATED], MANUAL: counts[MANUAL], CURRENT: counts[CURRENT]}
    return tally_of(files, errors) or "No TSRX files to migrate"
