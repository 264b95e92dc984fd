"""`tagsmith lsp`."""

from argparse import ArgumentParser, Namespace

from tagsmith.errors import FINE


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--stdio",
        action="store_true",
        help="accepted because editors pass it: the server always uses standard input and output",
    )


def run(arguments: Namespace) -> int:
    from tagsmith.lsp.server import server

    server.start_io()
    return FINE
