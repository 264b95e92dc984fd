from fastlex.html.hooks import Syntax
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

def nodes_with_code(tree: Tree, syntax: Syntax) -> list[SyntaxNode]:
    """List the scripts, styles, handlers, interpolations and front matter, in source order."""
