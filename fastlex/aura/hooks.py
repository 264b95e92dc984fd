# compiled
"""How a component is read otherwise than a Visualforce page."""

from fastlex.tree import Tree
from fastlex.visualforce_markup.hooks import Syntax as PageSyntax


class Syntax(PageSyntax):
    def opens_field(self, tree: Tree, position: int) -> bool:
        """Whether a field opens here: the bound `{!a}`, or `{#a}`, which is read once."""
        return tree.has_text(position, "{!") or tree.has_text(position, "{#")
