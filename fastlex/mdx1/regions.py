"""The blocks of JSX and the modules, beside the regions that any Markdown has."""

from fastlex.markdown.prefixes import prefixes_in
from fastlex.markdown.regions import WITHOUT_BLOCKS
from fastlex.markdown.regions import find_regions as find_markdown_regions
from fastlex.regions import Region, Replacement
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree
from fastlex.view import root_of

# A block may hold several elements and text, so it is read as the children of one more element.
OPENING, CLOSING = b"<$>", b"</$>"


def find_regions(tree: Tree) -> list[Region]:
    snippets: list[Snippet] = []
    edits: list[Replacement] = []
    for block in root_of(tree).descendants("Markup", "Module", outside=WITHOUT_BLOCKS):
        start, end = block.start, block.end
        if block.kind == "Module":
            snippets.append((block, Form.Module | Form.StrictText, start, end))
            continue
        start = tree.source.index(b"<", start)
        snippets.append((block, Form.Children | Form.StrictText, start, end))
        edits += [(start, start, OPENING), (end, end, CLOSING)]
        if block.parent.kind != "Document":
            edits += [prefix for prefix in prefixes_in(block) if prefix[0] > start]
    regions = find_markdown_regions(tree)
    return [*regions, Snippets(snippets, "js", edits)] if snippets else regions
