"""The code in a template: its scripts and styles."""

from fastlex.html.regions import code_nodes_of, region_of
from fastlex.regions import Region
from fastlex.tree import Tree


def find_regions(tree: Tree) -> list[Region]:
    """Attributes stay as written, since a hole may stand for any part of their code."""
    regions = [region_of(node) for node in code_nodes_of(tree)]
    for region in regions:
        if region.node.kind == "HTMLValue":
            region.dialect = None
    return regions


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """The regions to lint, as in a page. Most templates have none, and need not load that."""
    if not regions:
        return regions

    from fastlex.html.scripts import page_regions

    return page_regions(tree, regions, is_partial=True)
