"""`tagsmith parse`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, root_of, tokens_of
from tagsmith.batch import STANDARD_INPUT
from tagsmith.commands.arguments import add_reading_arguments, resolver_from
from tagsmith.errors import FAILED, FINE
from tagsmith.files.discovery import named_target
from tagsmith.files.reading import read_piped_source, read_source
from tagsmith.frames import describe_problems

DEEPEST_INDENT = 100  # a chain of 100,000 operands would otherwise print gigabytes of spaces


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a file, or - for standard input")
    parser.add_argument("--tokens", action="store_true", help="print the tokens, not the tree")
    add_reading_arguments(parser)


def run(arguments: Namespace) -> int:
    is_piped = arguments.file == STANDARD_INPUT
    target = named_target("<stdin>" if is_piped else arguments.file, resolver_from(arguments))
    read = read_piped_source if is_piped else read_source
    tree = parse(read(target.path, target.settings.encoding).text, target.dialect)
    if arguments.tokens:
        lines = (f"{leaf.kind} {leaf.start}..{leaf.end} {leaf.text!r}" for leaf in tokens_of(tree))
        sys.stdout.writelines(f"{line}\n" for line in lines)
    else:
        sys.stdout.writelines(f"{line}\n" for line in _outline(root_of(tree)))
    sys.stdout.flush()
    sys.stderr.write(describe_problems(target.path, tree.source, tree.problems))
    return FAILED if tree.has_syntax_errors else FINE


def _outline(root: SyntaxNode) -> Iterator[str]:
    pending = [(root, 0)]
    while pending:
        node, depth = pending.pop()
        children = node.child_nodes
        words = [node.field and f"{node.field}:", node.kind, f"{node.start}..{node.end}"]
        words += [node.operator, *node.flags, None if children else repr(node.text)]
        yield "  " * min(depth, DEEPEST_INDENT) + " ".join(filter(None, words))
        pending += [(child, depth + 1) for child in reversed(children)]
