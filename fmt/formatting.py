"""The way in: parse, print, and prove that the result is the same program."""

from collections.abc import Callable
from importlib import import_module

from fastlex.parsing import LANGUAGES, parse
from fastlex.problem import Problem
from fastlex.stack import with_stack_for
from fastlex.tree import Tree
from fmt.doc import Workspace
from fmt.options import Options
from fmt.style import Style

LINE_ENDINGS = {"lf": b"\n", "crlf": b"\r\n", "cr": b"\r"}
MAX_PASSES = 4
UNSAFE_OUTPUT = "unsafe-output"


class FormatError(Exception):
    """The source does not parse, or formatting would have changed its meaning.

    The offsets of `problems` are into `source`, whose line endings may have been changed.
    """

    def __init__(self, source: bytes, problems: list[Problem]) -> None:
        super().__init__(problems[0].message)
        self.source = source
        self.problems = problems


def format_source(
    source: bytes, dialect: str, options: Options, verify: bool = True, margin: bytes = b""
) -> bytes:
    """Format UTF-8 source. Skip `verify` only if the result will never replace the source.

    `margin` starts every line but the first, for code that stands inside other text.
    """
    if dialect == "visualforce":
        from fmt.visualforce.pages import format_page

        return format_page(source, options, verify)
    tree = parse(with_line_feeds(source), dialect)
    refuse_syntax_errors(tree)
    output = with_stack_for(tree, lambda: _format_tree(tree, Style(options, margin), verify))
    ending = _line_ending(source, str(options.get("endOfLine", "lf")))
    return output if ending == b"\n" else output.replace(b"\n", ending)


def refuse_syntax_errors(tree: Tree) -> None:
    if tree.has_syntax_errors:
        raise FormatError(tree.source, [problem for problem in tree.problems if problem.blocking])


def _format_tree(tree: Tree, style: Style, verify: bool) -> bytes:
    """Some layouts depend on where the input breaks its lines, so print until nothing moves."""
    output = _print(tree, style)
    latest = tree
    for _ in range(MAX_PASSES if verify else 0):
        if output == latest.source:
            break
        latest = check_output(tree, output)
        output = _print(latest, style)
    return latest.source if verify else output


def print_tree(tree: Tree, options: Options) -> bytes:
    """Print a tree, once: the printer leaves its notes in the nodes."""
    return _print(tree, Style(options, b""))


def _print(tree: Tree, style: Style) -> bytes:
    printer: Callable[[Tree, Style], bytes] = _module_for(tree, "document").print_tree
    with Workspace():
        return printer(tree, style)


def check_output(tree: Tree, output: bytes) -> Tree:
    """Parse `output`. Raise FormatError unless it has the same tree and the same comments."""
    reparsed = parse(output, tree.dialect)
    if reparsed.has_syntax_errors:
        error = next(problem for problem in reparsed.problems if problem.blocking)
        position = _matching_position(tree.source, output, error.start)
        difference = Problem(position, position, f"the result would not parse ({error.message})")
    else:
        difference = _module_for(tree, "equivalence").find_difference(tree, reparsed)
    if difference:
        message = f"Left unformatted, as {difference.message}. This is a bug in tagsmith"
        raise FormatError(
            tree.source, [Problem(difference.start, difference.end, message, UNSAFE_OUTPUT)]
        )
    return reparsed


def _module_for(tree: Tree, name: str):  # type: ignore[no-untyped-def]
    return import_module(f"fmt.{LANGUAGES[tree.dialect]}.{name}")


def _matching_position(source: bytes, output: bytes, position: int) -> int:
    """Where a place in the output came from, judging by the letters and digits before it."""
    remaining = sum(chr(byte).isalnum() for byte in output[:position])
    for offset, byte in enumerate(source):
        if remaining == 0:
            return offset
        remaining -= chr(byte).isalnum()
    return len(source)


def with_line_feeds(source: bytes) -> bytes:
    return source.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in source else source


def _line_ending(source: bytes, option: str) -> bytes:
    if option != "auto":
        return LINE_ENDINGS[option]
    carriage_return = source.find(b"\r")
    if carriage_return < 0:
        return b"\n"
    return b"\r\n" if source.startswith(b"\r\n", carriage_return) else b"\r"
