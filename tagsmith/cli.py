"""The command line: picks a command, runs it, and turns its end into an exit code."""

import argparse
import gc
import io
import os
import sys
from functools import partial
from importlib import import_module

from tagsmith import __version__
from tagsmith.commands.parsing import CommandParser
from tagsmith.errors import FAILED, TagsmithError

# Each is a module of `tagsmith.commands` with `add_arguments(parser)` and `run(arguments)`.
COMMANDS = {
    "fmt": "format files",
    "init": "write tagsmith.toml from the settings of ESLint, oxlint or Biome",
    "lint": "find mistakes in files, and fix them",
    "lsp": "run the language server",
    "migrate": "rewrite draft TSRX files in the current edition",
    "parse": "print the syntax tree or the tokens of a file",
    "rule": "list the lint rules, or explain one",
}

# Left to find the width itself, argparse would import `shutil` on every run.
HELP_LAYOUT = partial(argparse.HelpFormatter, width=80, max_help_position=30)

# What a shell reports for a process that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

OBJECTS_BETWEEN_COLLECTIONS = 50_000


def run_process(argv: list[str] | None = None) -> int:
    """`main`, for a process that does nothing else.

    Collecting garbage during the imports and on the way out would take a tenth of a short run.
    """
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    status = main(argv)
    gc.freeze()
    return status


def main(argv: list[str] | None = None) -> int:
    _prepare_streams()
    try:
        status = _run(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
    except TagsmithError as error:
        print(error.report(), file=sys.stderr)
        return FAILED
    except MemoryError:
        print("error: There is not enough memory", file=sys.stderr)
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _abandon_output()
        return PIPE_CLOSED
    except OSError as error:
        print(f"error: {error.strerror or error}", file=sys.stderr)
        _abandon_output()
        return FAILED
    return status


def _run(argv: list[str]) -> int:
    if not argv or argv[0] not in COMMANDS:
        argv = [_overview().parse_args(argv).command]
    name, summary = argv[0], COMMANDS[argv[0]]
    command = import_module(f"tagsmith.commands.{name}")
    parser = CommandParser(
        prog=f"tagsmith {name}",
        description=f"{summary[0].upper()}{summary[1:]}.",
        formatter_class=HELP_LAYOUT,
        allow_abbrev=False,
    )
    command.add_arguments(parser)
    status: int = command.run(parser.read(name, argv[1:]))
    return status


def _overview() -> argparse.ArgumentParser:
    """The parser for `--help`, `--version` and mistakes. It imports no command."""
    parser = argparse.ArgumentParser(
        prog="tagsmith", description="Format and lint markup inside code."
    )
    parser.add_argument("-V", "--version", action="version", version=f"tagsmith {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def _prepare_streams() -> None:
    """A stream may be closed, and its encoding may lack a character of a name or a quoted line."""
    for name in ("stdin", "stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "r+"))  # noqa: SIM115, it lasts for the whole run
        elif name != "stdin" and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _abandon_output() -> None:
    """Python flushes both streams on its way out, and would complain a second time."""
    nowhere = os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, sys.stdout.fileno())
    os.dup2(nowhere, sys.stderr.fileno())
