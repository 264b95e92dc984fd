"""The YAML in front matter."""

from codecs import BOM_UTF8

from fastlex.front_matter_region import front_matter_region
from fastlex.regions import Region
from fastlex.tree import Tree
from fastlex.view import root_of

OPENINGS = (b"---", b"+++", BOM_UTF8 + b"---", BOM_UTF8 + b"+++")


def find_regions(tree: Tree) -> list[Region]:
    if not tree.source.startswith(OPENINGS):
        return []
    first = root_of(tree).statements[:1]
    return [front_matter_region(node) for node in first if node.kind == "FrontMatter"]
