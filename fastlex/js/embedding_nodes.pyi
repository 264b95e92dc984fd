from fastlex.tree import Tree
from fastlex.view import SyntaxNode

def embedding_templates(tree: Tree) -> list[tuple[SyntaxNode, str]]:
    """Each with the name of its language, in the order of the source."""
