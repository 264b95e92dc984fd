from fastlex.tree import Tree
from fastlex.view import SyntaxNode
from lint.rule import Filter

class Matcher:
    def __init__(self, language: str, filters: list[Filter]) -> None:
        """Compile filters. Raises LookupError for a name that the language lacks."""

    def match(self, tree: Tree) -> dict[int, list[SyntaxNode]]:
        """By the index of each filter that accepts any nodes, those nodes in source order."""
