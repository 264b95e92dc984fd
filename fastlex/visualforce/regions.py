"""The scripts of a page."""

import re

from fastlex.regions import Region
from fastlex.tree import Tree
from fastlex.view import root_of

CARRIAGE_RETURN = re.compile(rb"\r\n?")


def find_regions(tree: Tree) -> list[Region]:
    """A page keeps its own line endings, but a printer reads line feeds only."""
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
