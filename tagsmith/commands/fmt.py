"""`tagsmith fmt`."""

import os
import sys
from argparse import ArgumentParser, Namespace
from functools import partial

from tagsmith.commands.arguments import add_file_arguments, add_style_arguments, batch_from
from tagsmith.commands.summaries import failure_annotations, tally_of
from tagsmith.errors import FAILED, FINE, FOUND
from tagsmith.files.discovery import Target
from tagsmith.files.reading import Source
from tagsmith.formatting import format_text
from tagsmith.reports.annotations import annotation
from tagsmith.reports.diffs import first_changed_line, unified_diff
from tagsmith.workers.batch import Batch


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and exit 1 if a file would change"
    )
    parser.add_argument("--diff", action="store_true", help="write nothing, and print the changes")
    parser.add_argument(
        "--output-format",
        choices=("text", "github"),
        default="text",
        help="how --check reports files (default: text)",
    )
    parser.add_argument(
        "--show-settings",
        action="store_true",
        help="print each file's settings and where they came from, and format nothing",
    )
    add_file_arguments(parser)
    add_style_arguments(parser)


def run(arguments: Namespace) -> int:
    batch = batch_from(arguments)
    if arguments.show_settings:
        return _show_settings(batch)
    writes = not (arguments.check or arguments.diff)
    if writes:
        batch.echo_ignored_input()
    changed = unchanged = 0
    for target, change in batch.run(partial(_format, writes, arguments.diff)):
        line, output = change
        sys.stdout.buffer.write(output)
        if line and arguments.check:
            _report_unformatted(target, line, arguments)
        changed += line > 0
        unchanged += line == 0
    if arguments.output_format == "github":
        sys.stdout.write(failure_annotations(batch))
    if not batch.is_piped:
        sys.stdout.flush()
        print(_summary(changed, unchanged, len(batch.failures), writes), file=sys.stderr)
    return FAILED if batch.failures else FOUND if changed and arguments.check else FINE


def _format(writes: bool, prints_diff: bool, target: Target, source: Source) -> tuple[int, bytes]:
    """The first line that changes, or zero, and what to print."""
    style = target.settings.style
    text = format_text(source.text, target.dialect, style, verify=writes or prints_diff)
    line = first_changed_line(source.text, text)
    if writes and source.is_piped:
        return line, source.encode(text)
    if line and writes:
        from tagsmith.files.writing import write_source

        write_source(source, text)
    if line and prints_diff:
        return line, unified_diff(target.path, source.text, text)
    return line, b""


def _report_unformatted(target: Target, line: int, arguments: Namespace) -> None:
    if arguments.output_format == "github":
        message = "This file is not formatted. Run `tagsmith fmt`"
        report = annotation("error", message, file=target.path, line=line, title="tagsmith fmt")
    elif arguments.diff:
        return
    else:
        report = f"Would reformat {target.path}"
    sys.stdout.buffer.write(os.fsencode(report + "\n"))


def _summary(changed: int, unchanged: int, errors: int, writes: bool) -> str:
    outcome = "reformatted" if writes else "would be reformatted"
    tally = tally_of({outcome: changed, "already formatted": unchanged}, errors)
    return tally or "No files to format: they are ignored, or of other languages"


def _show_settings(batch: Batch) -> int:
    from tagsmith.settings.explaining import explain

    for target in batch.targets:
        print(explain(target.path, target.dialect, target.settings), end="")
    if not batch.targets and not batch.failures:
        print(_summary(0, 0, 0, writes=False), file=sys.stderr)
    return FAILED if batch.failures else FINE
