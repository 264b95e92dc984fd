"""Formats each script of a page in place. No byte outside the scripts is touched."""

import re

from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from fmt.holes import render_layout
from fmt.style import Style

TAG = b"<script"
LINE_BREAK = re.compile(rb"\r\n|\r|\n")
INDENTATION = re.compile(rb"[ \t]*")


def print_page(tree: Tree, style: Style) -> bytes:
    first, *markup = markup_of(tree)
    written = bytearray(first)
    for script, following in zip(_scripts_of(tree), markup, strict=True):
        outer = _indentation_of_last_tag(written)  # the script before may have moved that tag
        written += _print_script(script, outer, style) + following
    return bytes(written)


def markup_of(tree: Tree) -> list[bytes]:
    """List the pieces of a page that stand before, between and after its scripts."""
    spans = ((script.start, script.end) for script in _scripts_of(tree))
    edges = [0, *(edge for span in spans for edge in span), len(tree.source)]
    return [tree.source[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]


def _scripts_of(tree: Tree) -> list[SyntaxNode]:
    return [script for script in root_of(tree).child_nodes if script.kind == "Program"]


def _print_script(script: SyntaxNode, outer: bytes, style: Style) -> bytes:
    """Print a script one step in from the line of its tag, to which the closing tag returns."""
    page = script.tree.source
    body = page[script.start : script.end]
    if not body.strip():
        return body
    line_break = LINE_BREAK.search(page, script.start) or LINE_BREAK.search(page)
    ending = line_break[0] if line_break else b"\n"
    margin = outer + style.indentation()
    code = render_layout(script, style.with_margin(margin)).rstrip().replace(b"\n", ending)
    return ending + margin + code + ending + outer if code else b""


def _indentation_of_last_tag(page: bytearray) -> bytes:
    tag = page.rfind(b"<")
    while tag > 0 and page[tag : tag + len(TAG)].lower() != TAG:
        tag = page.rfind(b"<", 0, tag)
    line_start = max(page.rfind(b"\n", 0, tag), page.rfind(b"\r", 0, tag)) + 1
    indentation = INDENTATION.match(page, line_start)
    return bytes(indentation[0]) if indentation else b""
