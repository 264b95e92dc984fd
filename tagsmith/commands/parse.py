"""`tagsmith parse`."""

import sys
from collections.abc import Iterator

from fastlex.parsing import parse_joined
from fastlex.view import SyntaxNode, Token, root_of, tokens_of
from fmt.formatting import describe_layout
from tagsmith.commands.arguments import add_reading_arguments, resolver_from
from tagsmith.commands.flags import Arguments, Flags
from tagsmith.dialects import PYTHON
from tagsmith.errors import FAILED, FINE, TagsmithError
from tagsmith.files.discovery import named_target
from tagsmith.files.reading import read_piped_source, read_source
from tagsmith.reports.frames import framed_error
from tagsmith.workers.batch import STANDARD_INPUT, UNNAMED

DEEPEST_INDENT = 100  # a chain of 100,000 operands would otherwise print gigabytes of spaces


def add_arguments(flags: Flags) -> None:
    flags.add_argument("file", metavar="FILE", help="a file, or - for standard input")
    stage = flags.add_argument_group(is_exclusive=True)
    stage.add_argument("--json", action="store_true", help="print the tree as JSON")
    stage.add_argument("--tokens", action="store_true", help="print the tokens, not the tree")
    stage.add_argument("--layout", action="store_true", help="print the formatter's document")
    add_reading_arguments(flags)


def run(arguments: Arguments) -> int:
    is_piped = arguments.file == STANDARD_INPUT
    target = named_target(UNNAMED if is_piped else arguments.file, resolver_from(arguments))
    if target.dialect == PYTHON:
        raise TagsmithError("Only fmt and lint look inside Python files", target.path)
    read = read_piped_source if is_piped else read_source
    tree = parse_joined(read(target.path, target.settings.encoding).text, target.dialect)
    if arguments.layout and not tree.has_syntax_errors:
        layout = describe_layout(tree.source, target.dialect, target.settings.style)
        print(layout.decode(errors="replace"))
        return FINE
    if arguments.json:
        from tagsmith.trees.writing import json_of

        sys.stdout.writelines(json_of(tree))
        print()
    else:
        lines = _listing(tokens_of(tree)) if arguments.tokens else _outline(root_of(tree))
        sys.stdout.writelines(f"{line}\n" for line in lines)
    sys.stdout.flush()
    if tree.problems:
        print(framed_error(target.path, tree.source, tree.problems).report(), file=sys.stderr)
    return FAILED if tree.has_syntax_errors else FINE


def _listing(tokens: list[Token]) -> Iterator[str]:
    for token in tokens:
        yield f"{token.kind} {token.start}..{token.end} {token.text!r}"


def _outline(root: SyntaxNode) -> Iterator[str]:
    pending = [(root, 0)]
    while pending:
        node, depth = pending.pop()
        children = node.child_nodes
        words = [node.field and f"{node.field}:", node.kind, f"{node.start}..{node.end}"]
        words += [node.operator, *node.flags, "" if children else repr(node.text)]
        yield "  " * min(depth, DEEPEST_INDENT) + " ".join(filter(None, words))
        pending += [(child, depth + 1) for child in reversed(children)]
