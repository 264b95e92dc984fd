"""The code in a template: its styles and scripts, and all of its expressions as one region."""

from fastlex.html.regions import code_nodes_of, region_of
from fastlex.html.snippet_regions import with_snippets
from fastlex.regions import Region
from fastlex.tree import Tree


def find_regions(tree: Tree) -> list[Region]:
    return with_snippets(tree, [region_of(node) for node in code_nodes_of(tree)], "ts")


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    from fastlex.angular.scripts import template_regions

    return template_regions(tree, regions)
