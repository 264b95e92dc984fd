"""The code in a document: scripts, styles, event handlers, formulas and front matter."""

import re

from fastlex.html.code_nodes import nodes_with_code
from fastlex.html.script_types import dialect_in
from fastlex.languages import DIALECTS
from fastlex.regions import Region, script_options
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

FENCE = b"---"
QUOTES = {b"&quot;": b'"', b"&apos;": b"'"}
QUOTE_ENTITY = rb"&quot;|&apos;"
# To the parser of the code, `a &lt; b` is two statements. Inside a string it does no harm.
STRING = rb""""(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?"""
STRING_OR_URL = STRING + rb"|url\([^()]*\)"
ENTITY = rb"&(?:#?\w+;|(?:amp|gt|lt|quot)\b)"
QUOTING_ENTITY = rb"(?i)&(?:#0*(?:34|39|92)|#x0*(?:22|27|5c)|quot|bsol)\b"
CHARACTER_DATA = rb"(?s)\s*<!\[CDATA\[(.*)\]\]>\s*"
FIELD = b"\0"  # stands for a merge field
FIELD_AS_RULES = rb"(?m)^[ \t]*\0[ \t]*$"
SERVER_TAG = rb"(?i)<\s*(?:apex\s*[:/]|\w+:[a-z])"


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
    is_page = DIALECTS[tree.dialect].has_merge_fields
    return [_region_of(node, is_page) for node in nodes_with_code(tree, is_page)]


def _region_of(node: SyntaxNode, is_page: bool) -> Region:
    kind = node.kind
    if kind == "HTMLValue":
        return _attribute_region(node, is_page)
    if kind == "HTMLMergeField":
        return Region(node, "merge-field")
    if kind == "HTMLFrontMatter":
        return _front_matter_region(node)
    dialect = dialect_in(node.parent.opening_element)
    if is_page:
        return _page_region(node, dialect)
    edits = _margins(node) if dialect == "markdown" else ()
    return RawText(node, dialect, edits=edits, options=script_options(node))


def _source_of(node: SyntaxNode) -> bytes:
    return node.tree.source[node.start : node.end]


def _attribute_region(value: SyntaxNode, is_page: bool) -> Region:
    """With `{{` in it, a value is some template language's to read."""
    is_style = value.parent.name.word.lower() == "style"
    dialect = "css-attribute" if is_style else "event-handler"
    text, edits = _source_of(value), []
    if b"&" in text:
        edits = [
            (value.start + entity.start(), value.start + entity.end(), QUOTES[entity[0]])
            for entity in re.finditer(QUOTE_ENTITY, text)
        ]
        text = re.sub(QUOTE_ENTITY, lambda entity: QUOTES[entity[0]], text)
    is_readable = not (b"{{" in text and b"}}" in text) and not _has_escaped_code(text)
    is_readable = is_readable and value.tree.dialect != "html-template"
    options = {"singleQuote": True} if is_page else None
    return Region(value, dialect if is_readable else None, edits=edits, options=options)


def _has_escaped_code(text: bytes) -> bool:
    if b"&" not in text:
        return False
    outside_strings = re.sub(STRING_OR_URL, b"", text)
    return bool(re.search(QUOTING_ENTITY, text) or re.search(ENTITY, outside_strings))


def _front_matter_region(node: SyntaxNode) -> Region:
    opening, _, _ = _source_of(node).partition(b"\n")
    is_yaml = opening.startswith(FENCE) and opening[len(FENCE) :].strip() in (b"", b"yaml")
    if not is_yaml:
        return Region(node, None)
    span = (node.start + len(opening) + 1, node.end - len(FENCE))
    return Region(node, "yaml", span=span)


def _margins(node: SyntaxNode) -> list[tuple[int, int, bytes]]:
    """Edits that remove the indentation common to all lines, which Markdown would read as code."""
    text = _source_of(node)
    width = min(map(len, re.findall(rb"(?m)^[ \t]*(?=[^ \t\n])", text)), default=0)
    margins = re.finditer(rb"(?m)^[ \t]{1,%d}" % width, text) if width else ()
    return [(node.start + margin.start(), node.start + margin.end(), b"") for margin in margins]


def _page_region(node: SyntaxNode, dialect: str | None) -> Region:
    """Code stays as written if the server expands tags in it, or if XML has escaped it."""
    text = _source_of(node)
    section = re.fullmatch(CHARACTER_DATA, text)
    span = (node.start + section.start(1), node.start + section.end(1)) if section else None
    if re.search(SERVER_TAG, text) or (not section and _has_escaped_code(_without_fields(node))):
        dialect = None
    if dialect == "css":
        return _page_style_region(node, span)
    if dialect == "js":
        return RawText(node, "vfel", span=span)
    return RawText(node, dialect if dialect == "json" and not node.parts else None, span=span)


def _without_fields(node: SyntaxNode) -> bytes:
    edges = [
        node.start,
        *(edge for part in node.parts for edge in (part.start, part.end)),
        node.end,
    ]
    pieces = zip(edges[::2], edges[1::2], strict=True)
    return FIELD.join(node.tree.source[start:end] for start, end in pieces)


def _page_style_region(node: SyntaxNode, span: tuple[int, int] | None) -> Region:
    """A string with a merge field in it keeps its quotes, since the value may hold the others."""
    text = _without_fields(node)
    strings = re.findall(STRING, text)
    quotes = {string[:1] for string in strings if FIELD in string}
    return RawText(
        node,
        None if len(quotes) > 1 or re.search(FIELD_AS_RULES, text) else "css",
        span=span,
        holes=[(field.start, field.end) for field in node.parts],
        options={"singleQuote": b"'" in quotes} if quotes else None,
    )
