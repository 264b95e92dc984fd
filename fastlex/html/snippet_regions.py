"""The snippets of a tree as one region, as the formatter reads them."""

import re

from fastlex.html.regions import QUOTE_ENTITY, QUOTES, has_escaped_code, snippets_of
from fastlex.regions import Region, Replacement
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree

ENTITY_START = re.compile(rb"&(?:#|\w+;|(?:amp|gt|lt|quot)\b)")


def with_snippets(tree: Tree, regions: list[Region], dialect: str) -> list[Region]:
    """Add one region for all the snippets of a tree, if it has any."""
    snippets = snippets_of(tree)
    if not snippets:
        return regions
    edits: list[Replacement] = []
    if ENTITY_START.search(tree.source):
        snippets = [_with_entities(snippet, edits) for snippet in snippets]
    return [*regions, Snippets(snippets, dialect, edits)]


def _with_entities(snippet: Snippet, edits: list[Replacement]) -> Snippet:
    """Decode the quotes of a value. A snippet in which other entities are code is left unread."""
    node, form, start, end = snippet
    text = node.tree.source[start:end]
    if not ENTITY_START.search(text):
        return snippet
    if form & Form.InAttribute:
        for entity in re.finditer(QUOTE_ENTITY, text):
            edits.append((start + entity.start(), start + entity.end(), QUOTES[entity[0]]))
        text = re.sub(QUOTE_ENTITY, lambda entity: QUOTES[entity[0]], text)
    is_escaped = has_escaped_code(text) or b"&apos;" in text
    return (node, Form.Unread, start, end) if is_escaped else snippet
