"""Why a source was left unformatted."""

from fastlex.problem import Problem
from fastlex.tree import Tree

UNSAFE_OUTPUT = "unsafe-output"


class FormatError(Exception):
    """The source does not parse, or formatting would have changed its meaning.

    The offsets of `problems` are into `source`, whose line endings may have been changed.
    """

    def __init__(self, source: bytes, problems: list[Problem]) -> None:
        super().__init__(problems[0].message)
        self.source = source
        self.problems = problems


def refuse_syntax_errors(tree: Tree) -> None:
    if tree.has_syntax_errors:
        raise FormatError(tree.source, [problem for problem in tree.problems if problem.blocking])
