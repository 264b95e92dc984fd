"""`tagsmith lsp`."""

import os
import sys
from contextlib import redirect_stdout

from tagsmith.commands.arguments import add_plugin_argument
from tagsmith.commands.flags import Arguments, Flags


def add_arguments(flags: Flags) -> None:
    flags.add_argument(
        "--stdio",
        action="store_true",
        help="accepted because editors pass it: the server always uses standard input and output",
    )
    flags.add_argument(
        "--fix", action="store_true", help="when formatting a document, make the fixes first"
    )
    flags.add_argument(
        "--unsafe-fixes",
        action="store_true",
        help="when making all fixes, also make those that may change behaviour",
    )
    add_plugin_argument(flags)


def run(arguments: Arguments) -> int:
    import asyncio

    from tagsmith.lsp.handlers import server
    from tagsmith.lsp.session import Session

    server.plugins = arguments.plugins
    server.fixes_when_formatting = arguments.fix
    server.makes_unsafe_fixes = arguments.unsafe_fixes
    # A rule that prints must not break the protocol.
    with open(os.dup(sys.stdout.fileno()), "wb") as protocol, redirect_stdout(sys.stderr):
        return asyncio.run(Session(server, sys.stdin.buffer, protocol).serve())
