"""Formats the snippets of a Python file, each at the indentation that its author gave it."""

import re
from functools import partial

from fastlex.parsing import parse
from fastlex.searching import shared_length
from fmt.formatting import FormatError, check_output, format_source
from fmt.options import DEFAULTS, Options
from tagsmith.embedded.snippets import Snippet, python_tree, rewrite, snippets_in


def format_python(source: bytes, style: Options) -> bytes:
    snippets = snippets_in(python_tree(source))
    return rewrite(source, snippets, partial(_format_in_place, source, style))


def _format_in_place(source: bytes, style: Options, snippet: Snippet) -> bytes:
    if not snippet.text.strip():
        return snippet.text
    try:
        try:
            return _format(snippet, style, _margin_of(snippet))
        except FormatError:
            # Either the margin is part of a template literal, or this gives the error's place.
            return _format(snippet, style, b"")
    except FormatError as error:
        problems = [snippet.host_problem(problem) for problem in error.problems]
        raise FormatError(source, problems) from None


def _format(snippet: Snippet, style: Options, margin: bytes) -> bytes:
    options = {**DEFAULTS, **style, "endOfLine": "lf"}
    used = len(margin.expandtabs(int(options["tabWidth"])))
    options["printWidth"] = max(int(options["printWidth"]) - used, 1)
    code = format_source(re.sub(rb"(?m)^" + margin, b"", snippet.text), snippet.dialect, options)
    code = re.sub(rb"(?m)^(?=.)", margin, code).rstrip(b"\n")
    if b"\n" in snippet.text or b"\n" in code:
        closing_line = re.search(rb"\n[ \t]*\Z", snippet.text)
        opening_line = b"" if snippet.starts_a_line else b"\n"
        code = opening_line + code + (closing_line[0] if closing_line else b"\n" + margin)
    if margin and code != snippet.text:
        check_output(parse(snippet.text, snippet.dialect), code)
    return code


def _margin_of(snippet: Snippet) -> bytes:
    """The indentation that all lines share. Taking it off and putting it back changes nothing."""
    lines = snippet.text.split(b"\n")[0 if snippet.starts_a_line else 1 :]
    indents = [line[: len(line) - len(line.lstrip(b" \t"))] for line in lines if line.strip()]
    first, last = min(indents, default=b""), max(indents, default=b"")
    return first[: shared_length(first, last)]
