"""The arguments that several commands share, and what they select."""

from fmt.options import CHOICES, DEFAULTS
from tagsmith import dialects
from tagsmith.commands.flags import HIDDEN, NEGATABLE, Arguments, BadValue, Flags
from tagsmith.files.choices import Lookup
from tagsmith.files.reading import encoding_named
from tagsmith.settings.prettier import SWITCHES
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings
from tagsmith.workers.batch import STANDARD_INPUT, Batch


def add_file_arguments(flags: Flags) -> None:
    flags.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help="files, folders, patterns and !patterns, or - for standard input (default: .)",
    )
    flags.add_argument(
        "--stdin-filepath",
        "--stdin-filename",
        metavar="PATH",
        help="the file that standard input stands for, which selects dialect and settings",
    )
    flags.add_argument("--stdin", action="store_true", help=HIDDEN)
    add_reading_arguments(flags)


def add_reading_arguments(flags: Flags) -> None:
    flags.add_argument(
        "--dialect",
        choices=dialects.NAMES,
        metavar="NAME",
        help=f"read every file as one of: {', '.join(dialects.NAMES)}",
    )
    flags.add_argument(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help="the encoding of files without a byte-order mark (default: utf-8)",
    )


def add_lookup_arguments(flags: Flags) -> Flags:
    """Add the flags that say where files and settings are looked for, and return their group.

    Each `dest` is an attribute of `Lookup`. A command adds its own flags to the group.
    """
    group = flags.add_argument_group("finding files and settings")
    group.add_argument(
        "--ignore-path",
        action="append",
        dest="ignore_paths",
        metavar="FILE",
        help="use this in place of .gitignore and .prettierignore",
    )
    group.add_argument("--with-node-modules", action="store_true", help="enter node_modules too")
    group.add_argument(
        "--no-error-on-unmatched-pattern",
        action="store_true",
        dest="allows_unmatched",
        help="pass over a path or a pattern that leads to no file",
    )
    return group


def add_idle_arguments(flags: Flags, switches: str, with_values: str) -> None:
    """Accept flags of other tools that change nothing here, such as those for a cache."""
    flags.add_argument(
        "--cache", "--no-cache", *switches.split(), action="store_true", dest="idle", help=HIDDEN
    )
    caching = ("--cache-location", "--cache-strategy", "--cache-file")
    flags.add_argument(*caching, *with_values.split(), dest="idle", help=HIDDEN)


def add_plugin_argument(flags: Flags) -> None:
    flags.add_argument(
        "--plugin",
        action="append",
        default=[],
        dest="plugins",
        metavar="MODULE",
        help="also use the rules of a Python module or .py file",
    )


def add_style_arguments(flags: Flags) -> None:
    group = flags.add_argument_group("style, overriding any settings file")
    for name, default in DEFAULTS.items():
        words = name.replace("HTML", "Html")
        flag = "--" + "".join(f"-{each.lower()}" if each.isupper() else each for each in words)
        choices = [each for each in CHOICES.get(name, ()) if isinstance(each, str)]
        summary = f"default: {str(default).lower()}"
        if isinstance(default, bool) or choices == [default]:  # whose other values are booleans
            group.add_argument(flag, dest=name, action=NEGATABLE, help=summary)
        elif isinstance(default, int):
            group.add_argument(flag, dest=name, type=_whole_number, metavar="N", help=summary)
        else:
            shown = "ORDER" if name.endswith("Order") else None  # too many choices to list
            group.add_argument(flag, dest=name, choices=choices, metavar=shown, help=summary)
    former_name = "--jsx-bracket-same-line"
    group.add_argument(former_name, dest="bracketSameLine", action=NEGATABLE, help=HIDDEN)


def resolver_from(arguments: Arguments) -> Resolver:
    given = {name: value for name, value in vars(arguments).items() if value is not None}
    flags = Settings("command line")
    flags.style = {name: given[name] for name in DEFAULTS if name in given}
    flags.unused_directives = given.get("unused_directives")
    flags.dialect = arguments.dialect
    flags.encoding = arguments.encoding
    flags.parser = given.get("parser")
    flags.switches = {name: given[name] for name in SWITCHES if name in given}
    flags.not_run = given.get("formatter_plugins", [])
    lookup = Lookup()
    vars(lookup).update({name: given[name] for name in given if hasattr(Lookup, name)})
    return Resolver(flags, needs_style=hasattr(arguments, "printWidth"), lookup=lookup)


def batch_from(arguments: Arguments) -> Batch:
    """The files that `add_file_arguments` selected."""
    paths = [*arguments.paths, STANDARD_INPUT] if arguments.stdin else arguments.paths
    return Batch(paths, resolver_from(arguments), arguments.stdin_filepath)


def _whole_number(text: str) -> int:
    if not text.isdecimal():
        raise BadValue(f"expected a whole number, not {text!r}")
    return int(text)


def _encoding(name: str) -> str:
    encoding = encoding_named(name)
    if not encoding:
        raise BadValue(f"unknown encoding {name!r}")
    return encoding
