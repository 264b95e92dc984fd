from fastlex.tree import Tree
from fastlex.view import SyntaxNode

def embedding_templates(tree: Tree) -> list[tuple[SyntaxNode, str]]:
    """The templates that hold another language, each with that language's name, in source order."""
