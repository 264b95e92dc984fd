"""The code in a page: scripts and styles with merge fields in them, and formulas."""

import re

from fastlex.html.regions import STRING, RawText, code_nodes_of, has_escaped_code, region_of
from fastlex.html.script_types import dialect_in
from fastlex.namespaces import Namespace
from fastlex.regions import SCRIPT_END, STYLE_END, Region
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

CHARACTER_DATA = rb"(?s)\s*<!\[CDATA\[(.*)\]\]>\s*"
FIELD = b"\0"  # stands for a merge field
FIELD_AS_RULES = rb"(?m)^[ \t]*\0[ \t]*$"
SERVER_TAG = rb"(?i)<\s*(?:apex\s*[:/]|\w+:[a-z])"


def find_regions(tree: Tree) -> list[Region]:
    return [_region_of(node) for node in code_nodes_of(tree)]


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """The scripts and styles. A merge field may stand for any part of one, and name any global."""
    from fastlex.html.scripts import AttributeCode

    page = Namespace(is_global=True, is_exposed=True, has_alternatives=True)
    linted: list[Region] = []
    for region in regions:
        if region.node.kind == "HTMLValue":
            linted.append(AttributeCode(region.node, "css-attribute"))
        elif region.node.kind == "HTMLRawText":
            region.namespace = page if region.dialect == "vfel" else None
            region.is_fragment = bool(region.node.parts)
            region.terminator = STYLE_END if region.dialect == "css" else SCRIPT_END
            linted.append(region)
    return linted


def _region_of(node: SyntaxNode) -> Region:
    if node.kind == "HTMLMergeField":
        return Region(node, "merge-field")
    if node.kind == "HTMLRawText":
        return _raw_text_region(node, dialect_in(node.parent.opening_element))
    style = region_of(node)
    style.options = {"singleQuote": True}
    return style


def _raw_text_region(node: SyntaxNode, dialect: str | None) -> Region:
    """Code stays as written if the server expands tags in it, or if XML has escaped it."""
    text = node.tree.source[node.start : node.end]
    section = re.fullmatch(CHARACTER_DATA, text)
    span = (node.start + section.start(1), node.start + section.end(1)) if section else None
    if re.search(SERVER_TAG, text) or (not section and has_escaped_code(_without_fields(node))):
        dialect = None
    if dialect == "css":
        return _style_region(node, span)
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


def _style_region(node: SyntaxNode, span: tuple[int, int] | None) -> Region:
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
