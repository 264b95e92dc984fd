"""`tagsmith lsp`."""

import os
import sys
from argparse import ArgumentParser, Namespace
from contextlib import redirect_stdout

from tagsmith.commands.arguments import add_plugin_argument
from tagsmith.errors import FINE
from tagsmith.linting import Linters
from tagsmith.settings.plugins import available_rules


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--stdio",
        action="store_true",
        help="accepted because editors pass it: the server always uses standard input and output",
    )
    add_plugin_argument(parser)


def run(arguments: Namespace) -> int:
    from tagsmith.lsp.server import server

    protocol = open(os.dup(sys.stdout.fileno()), "wb")  # noqa: SIM115, the server closes it
    with redirect_stdout(sys.stderr):  # a rule that prints must not break the protocol
        server.linters = Linters(available_rules(tuple(arguments.plugins)))
        server.start_io(stdout=protocol)
    return FINE
