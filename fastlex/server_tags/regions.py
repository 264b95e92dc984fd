"""The code in a file of HTML. The formatter leaves alone any that has a server's tags in it."""

from fastlex.html import regions as plain
from fastlex.regions import Region
from fastlex.tree import Tree


def find_regions(tree: Tree) -> list[Region]:
    """What the server prints may be any part of the code, or hold either sort of quote."""
    regions = plain.find_regions(tree)
    for region in regions:
        if region.node.parts:
            region.dialect = None
    return regions


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """The linter reads such code too, and passes over the tags in it."""
    has_tags = any(region.node.parts for region in regions)
    return plain.regions_to_lint(tree, plain.find_regions(tree) if has_tags else regions)
