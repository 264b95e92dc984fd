"""The file that is being migrated, and the places in it that need a person."""

from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.view import SyntaxNode as Node
from fastlex.view import Token, comments_between, root_of, tokens_between

MANUAL_MIGRATION = "manual-migration"


class Draft:
    """A file in the draft edition, and the places where its rewrite was refused.

    A rewrite that refuses goes on as best it can, so that one run reports every place.
    """

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.root = root_of(tree)
        # Answers that every level of nesting asks for again
        self.free_names: dict[Node, frozenset[str]] = {}
        self.guards: dict[Node, bool] = {}
        self._refusals: dict[int, Problem] = {}

    @property
    def refusals(self) -> list[Problem]:
        return [self._refusals[start] for start in sorted(self._refusals)]

    def refuse(self, place: Node | Token, message: str) -> None:
        problem = Problem(place.start, place.end, message, MANUAL_MIGRATION)
        self._refusals.setdefault(place.start, problem)

    def text(self, start: int, end: int) -> str:
        return self.tree.source[start:end].decode()

    def comments(self, start: int, end: int) -> list[Token]:
        return comments_between(self.tree, start, end)

    def comment_lines(self, start: int, end: int) -> str:
        """The comments of a stretch of source that is otherwise dropped."""
        return "".join(f"{comment.text}\n" for comment in self.comments(start, end))

    def after_colon(self, case: Node) -> int:
        return self.keyword(":", case.test.end if case.test else case.start, case.end).end

    def keyword(self, word: str, start: int, end: int) -> Token:
        return next(token for token in tokens_between(self.tree, start, end) if token.text == word)
