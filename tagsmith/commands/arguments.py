"""The arguments that several commands share, and what they select."""

import re
from argparse import ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace

from fmt.options import CHOICES, DEFAULTS
from tagsmith import dialects
from tagsmith.files.reading import encoding_named
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings
from tagsmith.workers.batch import Batch


def add_file_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help="files and folders, or - for standard input (default: .)",
    )
    parser.add_argument(
        "--stdin-filepath",
        metavar="PATH",
        help="the file that standard input stands for, which selects dialect and settings",
    )
    add_reading_arguments(parser)


def add_reading_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--dialect",
        choices=dialects.NAMES,
        metavar="NAME",
        help=f"read every file as one of: {', '.join(dialects.NAMES)}",
    )
    parser.add_argument(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help="the encoding of files without a byte-order mark (default: utf-8)",
    )


def add_plugin_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--plugin",
        action="append",
        default=[],
        dest="plugins",
        metavar="MODULE",
        help="also use the rules of a Python module or .py file",
    )


def add_style_arguments(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("style, overriding any settings file")
    for name, default in DEFAULTS.items():
        flag = "--" + re.sub("([A-Z])", r"-\1", name).lower()
        summary = f"default: {str(default).lower()}"
        if isinstance(default, bool):
            group.add_argument(flag, dest=name, action=BooleanOptionalAction, help=summary)
        elif isinstance(default, int):
            group.add_argument(flag, dest=name, type=_whole_number, metavar="N", help=summary)
        else:
            group.add_argument(flag, dest=name, choices=CHOICES[name], help=summary)


def resolver_from(arguments: Namespace) -> Resolver:
    given = {name: value for name, value in vars(arguments).items() if value is not None}
    flags = Settings("command line")
    flags.style = {name: given[name] for name in DEFAULTS if name in given}
    flags.unused_directives = given.get("unused_directives")
    flags.dialect = arguments.dialect
    flags.encoding = arguments.encoding
    return Resolver(flags, needs_style="printWidth" in arguments)


def batch_from(arguments: Namespace) -> Batch:
    """The files that `add_file_arguments` selected."""
    return Batch(arguments.paths, resolver_from(arguments), arguments.stdin_filepath)


def _whole_number(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f"expected a whole number, not {text!r}")
    return int(text)


def _encoding(name: str) -> str:
    encoding = encoding_named(name)
    if not encoding:
        raise ArgumentTypeError(f"unknown encoding {name!r}")
    return encoding
