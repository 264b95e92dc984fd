from fastlex.tree import Tree
from fastlex.view import SyntaxNode

def nodes_with_code(tree: Tree, is_page: bool) -> list[SyntaxNode]:
    """Scripts, styles, handlers, formulas and front matter, in the order of the source."""
