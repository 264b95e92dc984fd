from fastlex.html.hooks import Syntax
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

def nodes_with_code(tree: Tree, syntax: Syntax) -> list[SyntaxNode]:
    """Scripts, styles, handlers, formulas and front matter, in the order of the source."""
