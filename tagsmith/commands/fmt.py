"""`tagsmith fmt`."""

import sys
from argparse import ArgumentParser, Namespace
from functools import partial

from fmt.formatting import format_source
from tagsmith.commands.arguments import add_file_arguments, add_style_arguments, batch_from
from tagsmith.diffs import unified_diff
from tagsmith.errors import FAILED, FINE, FOUND
from tagsmith.files.discovery import Target
from tagsmith.files.reading import Source


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and exit 1 if a file would change"
    )
    parser.add_argument("--diff", action="store_true", help="write nothing, and print the changes")
    add_file_arguments(parser)
    add_style_arguments(parser)


def run(arguments: Namespace) -> int:
    batch = batch_from(arguments)
    changed = 0
    job = partial(_format, arguments.check, arguments.diff)
    for target, (is_changed, output) in batch.run(job):
        changed += is_changed
        sys.stdout.buffer.write(output)
        if is_changed and arguments.check and not arguments.diff:
            print(f"Would reformat {target.path}")
    if batch.failures:
        return FAILED
    return FOUND if changed and arguments.check else FINE


def _format(check: bool, diff: bool, target: Target, source: Source) -> tuple[bool, bytes]:
    """Whether the file changes, and what to print."""
    text = format_source(source.text, target.dialect, target.settings.style, diff or not check)
    is_changed = text != source.text
    if diff:
        return is_changed, unified_diff(target.path, source.text, text) if is_changed else b""
    if source.is_piped and not check:
        return is_changed, source.encode(text)
    if is_changed and not check:
        from tagsmith.files.writing import write_source

        write_source(source, text)
    return is_changed, b""
