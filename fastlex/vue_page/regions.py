"""A page holds the code of plain HTML, and the snippets of a component."""

from fastlex.html.regions import code_nodes_of, region_of
from fastlex.html.snippet_regions import with_snippets
from fastlex.regions import Region
from fastlex.tree import Tree


def find_regions(tree: Tree) -> list[Region]:
    return with_snippets(tree, [region_of(node) for node in code_nodes_of(tree)], "js")


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    from fastlex.vue.scripts import page_with_template

    return page_with_template(tree, regions)
