"""The scripts of a page, for the formatter, and its markup, for the linter."""

import re

from fastlex.languages import DIALECTS
from fastlex.regions import Region
from fastlex.tree import Tree
from fastlex.view import root_of
from fastlex.visualforce.markup import join_markup

CARRIAGE_RETURN = re.compile(rb"\r\n?")


class PageMarkup(Region):
    """The whole page, read as markup. Its tree is also the `body` of the page's own."""

    elements_since = 2
    is_fragment = True
    is_joined = True

    def parse(self, dialect: str) -> Tree:
        return join_markup(self.node.tree)

    def guests_among(self, regions: list[Region]) -> list[Region]:
        """The markup's regions without its scripts, which the page's own tree holds."""
        return [each for each in regions if not DIALECTS[each.dialect or "js"].has_jsx]


def find_regions(tree: Tree) -> list[Region]:
    """The scripts. A page keeps its own line endings, but a printer reads line feeds only."""
    return [
        Region(
            script,
            "vfel",
            edits=[
                (*ending.span(), b"\n")
                for ending in CARRIAGE_RETURN.finditer(tree.source, script.start, script.end)
            ],
            required=True,
        )
        for script in root_of(tree).child_nodes
        if script.kind == "Program"
    ]


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    return [PageMarkup(root_of(tree), "visualforce-markup", span=(0, len(tree.source)))]
