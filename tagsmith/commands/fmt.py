"""`tagsmith fmt`."""

import os
import sys
from collections import Counter
from functools import partial

from fastlex.languages import DIALECTS
from tagsmith.commands.arguments import (
    add_file_arguments,
    add_idle_arguments,
    add_lookup_arguments,
    add_style_arguments,
    batch_from,
)
from tagsmith.commands.flags import HIDDEN, NEGATABLE, Arguments, BadValue, Flags
from tagsmith.commands.summaries import failure_annotations, print_summary, tally_of
from tagsmith.errors import FAILED, FINE, FOUND
from tagsmith.files.discovery import Target
from tagsmith.files.reading import Source
from tagsmith.formatting import format_file
from tagsmith.reports.diffs import first_changed_line, unified_diff
from tagsmith.reports.escaping import visible_path
from tagsmith.reports.omissions import plugins_not_run, why_no_files
from tagsmith.workers.batch import Batch

LOG_LEVELS = ("silent", "error", "warn", "log", "debug")
CHANGED, UNCHANGED, OPTED_OUT = "changed", "already formatted", "left alone by a pragma setting"


def add_arguments(flags: Flags) -> None:
    switch = partial(flags.add_argument, action="store_true")
    switch("-c", "--check", help="write nothing, and exit 1 if a file would change")
    switch("-l", "--list-different", help="like --check, but print only the files' names")
    switch("-w", "--write", help="write the files, even with --check or --list-different")
    switch("--diff", help="write nothing, and print the changes")
    flags.add_argument(
        "--output-format",
        choices=("text", "github"),
        default="text",
        help="how --check reports files (default: text)",
    )
    flags.add_argument(
        "--log-level",
        "--loglevel",
        choices=LOG_LEVELS,
        default="log",
        metavar="LEVEL",
        help="warn drops the summary, error also the files of --check, and silent everything",
    )
    switch(
        "--show-settings",
        help="print each file's settings and where they came from, and format nothing",
    )
    add_file_arguments(flags)
    _add_settings_arguments(flags)
    add_style_arguments(flags)
    add_idle_arguments(flags, "--color --no-color --no-experimental-ternaries", "--threads")


def _add_settings_arguments(flags: Flags) -> None:
    add = add_lookup_arguments(flags).add_argument
    add("--config", metavar="FILE", help="use these settings of Prettier, oxfmt or tagsmith")
    add("--no-config", dest="uses_config", action="store_false", help="read no settings files")
    add(
        "--no-editorconfig",
        dest="uses_editorconfig",
        action="store_false",
        help="read no .editorconfig",
    )
    add(
        "--config-precedence",
        choices=("cli-override", "file-override", "prefer-file"),
        metavar="WHO",
        help="cli-override (default), file-override or prefer-file",
    )
    add(
        "-u",
        "--ignore-unknown",
        dest="allows_unknown",
        action="store_true",
        help="pass over named files of unknown languages",
    )
    add("--parser", type=_parser, metavar="NAME", help="like --dialect, with Prettier's names")
    add("--plugin", action="append", default=[], dest="formatter_plugins", help=HIDDEN)
    for flag, name, summary in (
        ("--require-pragma", "requirePragma", "format only files that start with @format"),
        ("--check-ignore-pragma", "checkIgnorePragma", "leave files that start with @noformat"),
    ):
        add(flag, dest=name, action=NEGATABLE, help=summary)


def _parser(name: str) -> str:
    known = dict.fromkeys(each for dialect in DIALECTS.values() for each in dialect.parsers)
    if name not in known:
        raise BadValue(f"tagsmith has no parser {name!r}. Choose from {', '.join(known)}")
    return name


def run(arguments: Arguments) -> int:
    if arguments.log_level != "silent":
        return _run(arguments)

    from contextlib import redirect_stderr

    with open(os.devnull, "w") as nowhere, redirect_stderr(nowhere):
        return _run(arguments)


def _run(arguments: Arguments) -> int:
    # `prettier --parser babel < a.js` names no path, and does not mean the whole folder.
    arguments.stdin |= bool(arguments.parser and not arguments.paths)
    batch = batch_from(arguments)
    if arguments.show_settings:
        return _show_settings(batch)
    checks = arguments.check or arguments.list_different
    writes = not arguments.diff and (not checks or (arguments.write and not batch.is_piped))
    if writes:
        batch.echo_ignored_input()
    counts: Counter[str] = Counter()
    plugins: dict[str, None] = {}
    for target, (line, output) in batch.run(partial(_format, writes, arguments.diff)):
        if (settings := target.settings).not_run:
            not_run = settings.sorting.not_run if settings.sort_options else settings.not_run
            plugins |= dict.fromkeys(not_run)
        if output:
            sys.stdout.buffer.write(output)
        if line and checks:
            _report_unformatted(target, line, arguments, writes)
        counts[OPTED_OUT if line is None else CHANGED if line else UNCHANGED] += 1
    if arguments.output_format == "github":
        sys.stdout.write(failure_annotations(batch))
    if _logs("log", arguments):
        print_summary(batch, _summary(counts, batch, writes), plugins_not_run(plugins))
    return (
        FAILED if batch.failures else FOUND if counts[CHANGED] and checks and not writes else FINE
    )


def _format(
    writes: bool, prints_diff: bool, target: Target, source: Source
) -> tuple[int | None, bytes]:
    """Format one file, and return the first line that changes and what to print.

    The line is 0 if none would change, and None if the file opts out.
    """
    until_change = not (writes or prints_diff)
    text = format_file(source.text, target.dialect, target.settings, until_change, target.path)
    if text is None:
        return None, source.saved if writes and source.is_piped else b""
    line = first_changed_line(source.text, text)
    if writes and source.is_piped:
        return line, source.encode(text)
    if line and writes:
        from tagsmith.files.writing import write_source

        write_source(source, text)
    if line and prints_diff:
        return line, unified_diff(target.path, source.text, text)
    return line, b""


def _report_unformatted(target: Target, line: int, arguments: Arguments, writes: bool) -> None:
    if arguments.output_format == "github" and not writes:
        from tagsmith.reports.annotations import annotation

        message = "This file is not formatted. Run `tagsmith fmt`"
        report = annotation("error", message, file=target.path, line=line, title="tagsmith fmt")
    elif arguments.diff or not _logs("warn", arguments):
        return
    elif arguments.list_different:
        report = visible_path(target.path)
    else:
        report = f"{'Reformatted' if writes else 'Would reformat'} {visible_path(target.path)}"
    sys.stdout.buffer.write(os.fsencode(report + "\n"))


def _logs(level: str, arguments: Arguments) -> bool:
    return LOG_LEVELS.index(arguments.log_level) >= LOG_LEVELS.index(level)


def _summary(counts: Counter[str], batch: Batch, writes: bool) -> str:
    outcome = "reformatted" if writes else "would be reformatted"
    files = {outcome: counts[CHANGED], UNCHANGED: counts[UNCHANGED], OPTED_OUT: counts[OPTED_OUT]}
    tally = tally_of(files, len(batch.failures))
    return tally or f"No files to format: {why_no_files(batch.skips)}"


def _show_settings(batch: Batch) -> int:
    from tagsmith.settings.explaining import explain

    targets = list(batch.targets())
    for target in targets:
        print(explain(target.path, target.dialect, target.settings), end="")
    if not targets and not batch.failures:
        print(_summary(Counter(), batch, writes=False), file=sys.stderr)
    return FAILED if batch.failures else FINE
