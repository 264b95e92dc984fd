"""The code in a document: scripts, styles, event handlers and front matter."""

import re

from fastlex.front_matter_region import front_matter_region
from fastlex.html.code_nodes import nodes_with_code, snippets_in
from fastlex.html.hooks import syntax_of
from fastlex.html.script_types import dialect_in
from fastlex.regions import Region, script_options
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.snippets import Snippet

QUOTES = {b"&quot;": b'"', b"&apos;": b"'"}
QUOTE_ENTITY = rb"&quot;|&apos;"
# To the parser of the code, `a &lt; b` is two statements. Inside a string it does no harm.
STRING = rb""""(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?"""
STRING_OR_URL = STRING + rb"|url\([^()]*\)"
ENTITY = rb"&(?:#?\w+;|(?:amp|gt|lt|quot)\b)"
QUOTING_ENTITY = rb"(?i)&(?:#0*(?:34|39|92)|#x0*(?:22|27|5c)|quot|bsol)\b"


class RawText(Region):
    """A script or a style. One that cannot be read still takes the indentation of its element."""

    is_read = False

    def parse(self, dialect: str) -> Tree:
        tree = super().parse(dialect)
        self.is_read = not tree.has_syntax_errors
        return tree

    def has_text_of(self, other: Region) -> bool:
        if self.is_read:
            return super().has_text_of(other)
        return _bare_lines(self.text) == _bare_lines(other.text)


def _bare_lines(text: bytes) -> list[bytes]:
    return [line.strip() for line in text.strip().split(b"\n")]


def find_regions(tree: Tree) -> list[Region]:
    return [region_of(node) for node in code_nodes_of(tree)]


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    from fastlex.html.scripts import page_regions

    return page_regions(tree, regions)


def code_nodes_of(tree: Tree) -> list[SyntaxNode]:
    """The nodes that are regions, by the hooks of the tree's dialect."""
    return nodes_with_code(tree, syntax_of(tree.dialect))


def snippets_of(tree: Tree) -> "list[Snippet]":
    """Each `HTMLSnippet` of a tree, with the form that the hooks of its dialect give it."""
    return snippets_in(tree, syntax_of(tree.dialect))


def region_of(node: SyntaxNode) -> Region:
    """The region that plain HTML makes of a value, a script, a style or front matter."""
    kind = node.kind
    if kind == "HTMLValue":
        return _attribute_region(node)
    if kind == "HTMLFrontMatter":
        return front_matter_region(node)
    dialect = dialect_in(node.parent.opening_element)
    edits = margins_of(node) if dialect == "markdown" else ()
    return RawText(node, dialect, edits=edits, options=script_options(node))


def _source_of(node: SyntaxNode) -> bytes:
    return node.tree.source[node.start : node.end]


def _attribute_region(value: SyntaxNode) -> Region:
    """The region of a style or a handler. With `{{` in it, a value is a template's to read."""
    is_style = value.parent.name.word.lower() == "style"
    dialect = "css-attribute" if is_style else "event-handler"
    text, edits = _source_of(value), []
    if b"&" in text:
        edits = [
            (value.start + entity.start(), value.start + entity.end(), QUOTES[entity[0]])
            for entity in re.finditer(QUOTE_ENTITY, text)
        ]
        text = re.sub(QUOTE_ENTITY, lambda entity: QUOTES[entity[0]], text)
    is_readable = not (b"{{" in text and b"}}" in text) and not has_escaped_code(text)
    return Region(value, dialect if is_readable else None, edits=edits)


def has_escaped_code(text: bytes) -> bool:
    if b"&" not in text:
        return False
    outside_strings = re.sub(STRING_OR_URL, b"", text)
    return bool(re.search(QUOTING_ENTITY, text) or re.search(ENTITY, outside_strings))


def margins_of(node: SyntaxNode) -> list[tuple[int, int, bytes]]:
    """Edits that remove the indentation common to all lines, which Markdown would read as code."""
    text = _source_of(node)
    width = min(map(len, re.findall(rb"(?m)^[ \t]*(?=[^ \t\n])", text)), default=0)
    margins = re.finditer(rb"(?m)^[ \t]{1,%d}" % width, text) if width else ()
    return [(node.start + margin.start(), node.start + margin.end(), b"") for margin in margins]
