# compiled
"""How a component is read otherwise than a Visualforce page."""

from fastlex.tree import Tree
from fastlex.visualforce_markup.hooks import Syntax as PageSyntax


class Syntax(PageSyntax):
    def opens_field(self, tree: Tree, position: int) -> bool:
        """`{#a}` is read once, where `{!a}` stays bound."""
        return tree.has_text(position, "{!") or tree.has_text(position, "{#")
