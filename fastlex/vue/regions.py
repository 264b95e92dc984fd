"""The code in a component, as the formatter reads it: its blocks, and its snippets."""

from fastlex.html.regions import code_nodes_of, region_of
from fastlex.html.script_types import dialect_in
from fastlex.html.snippet_regions import with_snippets
from fastlex.languages import dialect_named
from fastlex.regions import Region
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of


def find_regions(tree: Tree) -> list[Region]:
    regions = [_region_of(node) for node in code_nodes_of(tree)]
    for region in regions:
        if region.dialect == "ts":
            region.options = {**(region.options or {}), "needsArrowComma": True}
    languages = {attributes_of(each).get("lang") for each in blocks_named(tree, "script")}
    return with_snippets(tree, regions, "ts" if languages & {"ts", "typescript"} else "js")


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    from fastlex.vue.scripts import component_regions

    return component_regions(tree, regions)


def blocks_named(tree: Tree, name: str) -> list[SyntaxNode]:
    return [block for block in root_of(tree).children if block.opening_element.name.word == name]


def attributes_of(element: SyntaxNode) -> dict[str, str]:
    return {each.name.word: each.value.word for each in element.opening_element.attributes}


def is_verbatim(node: SyntaxNode) -> bool:
    """Whether a tag or a text is under `v-pre`."""
    while node := node.parent:
        if "v-pre" in attributes_of(node):
            return True
    return False


def _region_of(node: SyntaxNode) -> Region:
    block = node.parent
    if node.kind != "HTMLRawText" or block.opening_element.name.word in ("script", "style"):
        return region_of(node)
    attributes = attributes_of(block)
    if attributes.get("src"):
        return Region(node, None)
    if attributes.get("type") and not attributes.get("lang"):
        return Region(node, dialect_in(block.opening_element))
    return Region(node, dialect_named(attributes.get("lang", "")))
