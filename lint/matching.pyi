from fastlex.tree import Tree
from fastlex.view import SyntaxNode
from lint.rule import Interest

class Matcher:
    def __init__(self, language: str, interests: list[Interest]) -> None:
        """Raises LookupError for a kind or an operator that the language does not have."""

    def match(self, tree: Tree) -> list[list[SyntaxNode]]:
        """For each interest, its nodes in source order."""
