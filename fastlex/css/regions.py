"""The YAML in front matter."""

from codecs import BOM_UTF8

from fastlex.regions import Region
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

FENCE = b"---"
MARKERS = (b"--- ", b"---\t", b"... ", b"...\t")


def find_regions(tree: Tree) -> list[Region]:
    if not tree.source.startswith((FENCE, BOM_UTF8 + FENCE)):
        return []
    return [_region_in(node) for node in root_of(tree).statements[:1] if node.kind == "FrontMatter"]


def _region_in(node: SyntaxNode) -> Region:
    """A `---` inside it would get a line of its own, and close it."""
    opening, _, text = node.tree.source[node.start : node.end - len(FENCE)].partition(b"\n")
    is_yaml = opening.removeprefix(FENCE).strip() in (b"", b"yaml")
    is_yaml = is_yaml and not any(line.startswith(MARKERS) for line in text.split(b"\n"))
    span = (node.start + len(opening) + 1, node.end - len(FENCE))
    return Region(node, "yaml" if is_yaml else None, span=span)
