"""The way in: parse, print, and prove that the result is the same program."""

from collections.abc import Sequence
from functools import lru_cache, partial

from fastlex.languages import DIALECTS
from fastlex.nest import Nest
from fastlex.parsing import parse, parse_in_little_memory
from fastlex.problem import Problem
from fastlex.stack import with_stack_for
from fastlex.tree import MAX_SOURCE_SIZE, Tree
from fmt.errors import UNSAFE_OUTPUT, FormatError, refuse_syntax_errors
from fmt.nesting import (
    find_difference,
    nest_to_print,
    note_unmoved,
    print_nest,
    regions_asked_for,
    required_regions,
)
from fmt.options import Options, Value
from fmt.style import Style

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fmt.sorting.step import Sorter

__all__ = [
    "UNSAFE_OUTPUT",
    "FormatError",
    "check_output",
    "describe_layout",
    "format_source",
    "format_until_change",
    "print_tree",
    "refuse_syntax_errors",
    "sort_source",
    "with_line_feeds",
]

LINE_ENDINGS = {"lf": b"\n", "crlf": b"\r\n", "cr": b"\r"}
CARRIAGE_RETURN = ord("\r")  # `in` is quicker with a number
MAX_PASSES = 4
WIDEST_FOR_OUTLINE = 4096  # a run of an outline might fit a wider line


def format_source(
    source: bytes,
    dialect: str,
    options: Options,
    verify: bool = True,
    margin: bytes = b"",
    sorters: "Sequence[Sorter]" = (),
) -> bytes:
    """Format UTF-8 source. Skip `verify` only if the result will never replace the source.

    `margin` starts every line but the first, for code that stands inside other text.
    `sorters` run first, and it is their result that the output is compared with.
    """
    nest, style = _nest_of(source, dialect, options), _style_of(margin, False, *options.items())
    if sorters:
        nest = _sorted(nest, sorters, options)
    printer = _settled if verify else print_nest
    output = with_stack_for(nest, lambda: printer(nest, style))
    if sorters and verify and output != nest.tree.source:  # an order may depend on the layout
        printed = _nest_of(output, nest.tree.dialect, options)
        if (again := _sorted(printed, sorters, options)) is not printed:
            output = with_stack_for(again, lambda: _settled(again, style))
    output = _with_line_endings(output, source, dialect, options)
    may_become_json = (dialect, nest.tree.dialect) == ("json-or-yaml", "yaml")
    if verify and may_become_json and parse(output, dialect).dialect != "yaml":
        return format_source(output, dialect, options, margin=margin)
    return output


def format_until_change(
    source: bytes, dialect: str, options: Options, sorters: "Sequence[Sorter]" = ()
) -> bytes:
    """Enough of the formatted text to show where it first differs from the source, if it does.

    The whole source is parsed, so the errors are those of `format_source` without `verify`.
    """
    written = _nest_of(source, dialect, options)
    nest = _sorted(written, sorters, options) if sorters else written
    style = _style_of(b"", nest is written, *options.items())
    output = with_stack_for(nest, lambda: print_nest(nest, style))
    return _with_line_endings(output, source, dialect, options)


def sort_source(
    source: bytes, dialect: str, options: Options, sorters: "Sequence[Sorter]"
) -> bytes:
    """Sort a source and leave its layout. Raises FormatError."""
    written = _nest_of(source, dialect, options)
    nest = _sorted(written, sorters, options)
    if nest is written:
        return source
    return _with_line_endings(nest.tree.source, source, dialect, {"endOfLine": "auto"})


def describe_layout(source: bytes, dialect: str, options: Options) -> bytes:
    """The document that a source is printed from, as the calls that would build it."""
    nest = _nest_of(source, dialect, options)
    return with_stack_for(nest, lambda: print_nest(nest, Style(options, b"", shows_layout=True)))


def print_tree(tree: Tree, options: Options) -> bytes:
    """Print a tree, once: the printer leaves its notes in the nodes."""
    return print_nest(_nest_for(tree, options), Style(options, b""))


def check_output(tree: Tree, output: bytes) -> Tree:
    """Parse `output`. Raise FormatError unless it has the same tree and the same comments."""
    return _checked(nest_to_print(tree), output).tree


@lru_cache(maxsize=32)
def _style_of(margin: bytes, stops_at_change: bool, *options: tuple[str, Value]) -> Style:
    """The style for some options. It is cached, as most files of a run share one."""
    return Style(dict(options), margin, stops_at_change=stops_at_change)


def _nest_of(source: bytes, dialect: str, options: Options) -> Nest:
    row = DIALECTS[dialect]
    source = source if row.keeps_line_endings else with_line_feeds(source)
    is_narrow = int(options.get("printWidth", 0)) < WIDEST_FOR_OUTLINE
    tree = (parse_in_little_memory if is_narrow else parse)(source, row.formatted_as)
    refuse_syntax_errors(tree)
    return _nest_for(tree, options)


def _sorted(nest: Nest, sorters: "Sequence[Sorter]", options: Options) -> Nest:
    from fmt.sorting.step import sorted_nest

    return sorted_nest(nest, sorters, lambda source: _nest_of(source, nest.tree.dialect, options))


def _parse_like(tree: Tree, output: bytes) -> Tree:
    """Parse a tree's output, as an outline if the tree is one."""
    if tree.language == "json":
        from fastlex.json.outline import is_outline, parse_outline

        if is_outline(tree):
            return parse_outline(output, tree.dialect)
    return parse(output, tree.dialect)


def _nest_for(tree: Tree, options: Options) -> Nest:
    is_off = options.get("embeddedLanguageFormatting") == "off"
    return nest_to_print(tree, required_regions if is_off else partial(regions_asked_for, options))


def _settled(nest: Nest, style: Style) -> bytes:
    """Print again and again until nothing moves, as some layouts depend on the input's lines."""
    output, latest = print_nest(nest, style), nest
    for passes in range(MAX_PASSES):
        if output == latest.tree.source:
            break
        latest = _checked(nest, output)
        if not passes and note_unmoved(nest, latest):
            if print_nest(latest, style) == output:
                break
            latest = _checked(nest, output)
        output = print_nest(latest, style)
    return latest.tree.source


def _checked(nest: Nest, output: bytes) -> Nest:
    source = nest.tree.source
    if len(output) > MAX_SOURCE_SIZE:
        reason = f"the result would be larger than {MAX_SOURCE_SIZE >> 20} MiB"
        raise FormatError(source, [Problem(0, 0, f"Left unformatted, as {reason}")])
    try:
        tree = _parse_like(nest.tree, output)
        refuse_syntax_errors(tree)
        after = nest_to_print(tree, nest.reading)
    except FormatError as error:
        position = _matching_position(source, output, error.problems[0].start)
        difference = Problem(position, position, f"the result would not parse ({error})")
    else:
        if not (found := find_difference(nest, after)):
            return after
        difference = found
    message = f"Left unformatted, as {difference.message}. This is a bug in tagsmith"
    raise FormatError(source, [Problem(difference.start, difference.end, message, UNSAFE_OUTPUT)])


def _matching_position(source: bytes, output: bytes, position: int) -> int:
    """Where a place in the output came from, judging by the letters and digits before it."""
    remaining = sum(chr(byte).isalnum() for byte in output[:position])
    for offset, byte in enumerate(source):
        if remaining == 0:
            return offset
        remaining -= chr(byte).isalnum()
    return len(source)


def with_line_feeds(source: bytes) -> bytes:
    if CARRIAGE_RETURN not in source:
        return source
    return source.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _with_line_endings(output: bytes, source: bytes, dialect: str, options: Options) -> bytes:
    option = options.get("endOfLine", "lf")
    if option == "lf" or DIALECTS[dialect].keeps_line_endings:
        return output
    return output.replace(b"\n", _line_ending(source, str(option)))


def _line_ending(source: bytes, option: str) -> bytes:
    if option != "auto":
        return LINE_ENDINGS[option]
    carriage_return = source.find(b"\r")
    if carriage_return < 0:
        return b"\n"
    return b"\r\n" if source.startswith(b"\r\n", carriage_return) else b"\r"
