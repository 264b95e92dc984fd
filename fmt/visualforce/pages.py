"""Formats each script of a page in place. No byte outside the scripts is touched."""

import re

from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.view import root_of
from fmt.formatting import UNSAFE_OUTPUT, FormatError, format_source, refuse_syntax_errors
from fmt.options import DEFAULTS, Options

TAG = b"<script"
LINE_BREAK = re.compile(rb"\r\n|\r|\n")
INDENTATION = re.compile(rb"[ \t]*")
ENDING_NAMES = {b"\n": "lf", b"\r\n": "crlf", b"\r": "cr"}


def format_page(source: bytes, options: Options, verify: bool) -> bytes:
    scripts = _find_scripts(source)
    markup = _outside(source, scripts)
    written = bytearray(markup[0])
    for script, following in zip(scripts, markup[1:], strict=True):
        outer = _indentation_of_last_tag(written)  # the script before may have moved that tag
        written += _format_script(source, script, outer, options, verify) + following
    output = bytes(written)
    if verify and output != source and _outside(output, _find_scripts(output)) != markup:
        message = "Left unformatted, as the markup would change. This is a bug in tagsmith"
        raise FormatError(source, [Problem(0, 0, message, UNSAFE_OUTPUT)])
    return output


def _find_scripts(source: bytes) -> list[tuple[int, int]]:
    tree = parse(source, "visualforce")
    refuse_syntax_errors(tree)
    children = root_of(tree).child_nodes
    return [(script.start, script.end) for script in children if script.kind == "Program"]


def _outside(source: bytes, scripts: list[tuple[int, int]]) -> list[bytes]:
    edges = [0, *(edge for script in scripts for edge in script), len(source)]
    return [source[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]


def _format_script(
    page: bytes, span: tuple[int, int], outer: bytes, options: Options, verify: bool
) -> bytes:
    """Indented one step from the line of its tag, to which the closing tag returns."""
    start, end = span
    body = page[start:end]
    if not body.strip():
        return body
    line_break = LINE_BREAK.search(page, start) or LINE_BREAK.search(page)
    ending = line_break[0] if line_break else b"\n"
    style = {**DEFAULTS, **options, "endOfLine": ENDING_NAMES[ending]}
    margin = outer + (b"\t" if style["useTabs"] else b" " * int(style["tabWidth"]))
    try:
        script = format_source(body, "vfel", style, verify, margin)
    except FormatError as error:
        problem = error.problems[0]
        raise FormatError(page, [Problem(start, start, problem.message, problem.rule)]) from None
    return ending + margin + script.rstrip() + ending + outer if script else b""


def _indentation_of_last_tag(page: bytearray) -> bytes:
    tag = page.rfind(b"<")
    while tag > 0 and page[tag : tag + len(TAG)].lower() != TAG:
        tag = page.rfind(b"<", 0, tag)
    line_start = max(page.rfind(b"\n", 0, tag), page.rfind(b"\r", 0, tag)) + 1
    indentation = INDENTATION.match(page, line_start)
    return bytes(indentation[0]) if indentation else b""
