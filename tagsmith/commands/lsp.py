"""`tagsmith lsp`."""

import os
import sys
from contextlib import redirect_stdout

from tagsmith.commands.arguments import add_plugin_argument
from tagsmith.commands.flags import Arguments, Flags
from tagsmith.linting import Linters
from tagsmith.settings.plugins import available_rules


def add_arguments(flags: Flags) -> None:
    flags.add_argument(
        "--stdio",
        action="store_true",
        help="accepted because editors pass it: the server always uses standard input and output",
    )
    add_plugin_argument(flags)


def run(arguments: Arguments) -> int:
    import asyncio

    from tagsmith.lsp.server import server
    from tagsmith.lsp.session import Session

    # A rule that prints must not break the protocol.
    with open(os.dup(sys.stdout.fileno()), "wb") as protocol, redirect_stdout(sys.stderr):
        server.linters = Linters(available_rules(tuple(arguments.plugins)))
        return asyncio.run(Session(server, sys.stdin.buffer, protocol).serve())
