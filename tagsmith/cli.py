"""The command line: picks a command, runs it, and turns its end into an exit code."""

import gc
import io
import os
import sys

from fastlex.loading import import_module
from fastlex.memory import keep_freed_memory
from tagsmith.commands.flags import Flags
from tagsmith.errors import FAILED, TagsmithError
from tagsmith.isolation import claim_names

# Each is a module of `tagsmith.commands` with `add_arguments(flags)` and `run(arguments)`.
COMMANDS = {
    "fmt": "format files",
    "init": "write tagsmith.toml from the settings of ESLint, oxlint or Biome",
    "lint": "find mistakes in files, and fix them",
    "lsp": "run the language server",
    "migrate": "rewrite draft TSRX files in the current edition",
    "parse": "print the syntax tree or the tokens of a file",
    "rule": "list the lint rules, or explain one",
}

# What a shell reports for a process that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

OBJECTS_BETWEEN_COLLECTIONS = 50_000


def run_and_exit() -> None:
    """The installed command. It spares the interpreter's clean-up, unless something waits on it."""
    status = run_process()
    if "atexit" in sys.modules or "threading" in sys.modules:
        sys.exit(status)
    for stream in (sys.stdout, sys.stderr):
        stream.flush()
    os._exit(status)


def run_process(argv: list[str] | None = None) -> int:
    """Run `main`, in a process that does nothing else.

    Collecting garbage during the imports and on the way out would take a tenth of a short run.
    """
    claim_names()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    keep_freed_memory()
    _buffer_output()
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
        from tagsmith.commands.parsing import command_in

        argv = [command_in(argv, COMMANDS)]
    name, *words = argv
    command = import_module(f"tagsmith.commands.{name}")
    flags = Flags()
    command.add_arguments(flags)
    arguments = flags.read_plainly(words)
    if arguments is None:
        from tagsmith.commands.parsing import CommandParser

        arguments = CommandParser(name, COMMANDS[name], flags).read(words)
    status: int = command.run(arguments)
    return status


def _buffer_output() -> None:
    """Give standard output a buffer if it has none.

    Containers often set PYTHONUNBUFFERED, which would cost a system call for each line.
    """
    stream = sys.stdout
    if stream and isinstance(stream.buffer, io.FileIO):
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(stream.buffer), stream.encoding)


def _prepare_streams() -> None:
    """Make the standard streams safe to use.

    A stream may be closed, and its encoding may lack a character of a name or a quoted line.
    """
    for name in ("stdin", "stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "r+"))  # noqa: SIM115, it lasts for the whole run
        elif name != "stdin" and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _abandon_output() -> None:
    """Send all further output nowhere, after a stream has failed.

    Python flushes both streams on its way out, and would complain a second time.
    """
    nowhere = os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, sys.stdout.fileno())
    os.dup2(nowhere, sys.stderr.fileno())
