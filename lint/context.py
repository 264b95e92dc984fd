"""What a rule is given: the file, its own options, and the way to report."""

from collections.abc import Callable, Mapping
from functools import cached_property

from fastlex.languages import DIALECTS
from fastlex.tree import Tree
from fastlex.view import Token, comments_between, root_of
from lint.environments import Environment
from lint.findings import Finding, Fix, Place
from lint.frameworks import Framework, Project, framework_of

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from lint.hazards import Hazards
    from lint.settings.selection import Choice

    Result = TypeVar("Result")


class Context:
    """One for each file. The engine sets `choice` before it calls a rule.

    `since` is the release that first linted the place which is being checked.
    """

    choice: "Choice"

    def __init__(
        self, tree: Tree, project: Project | None = None, environment: Environment | None = None
    ) -> None:
        self.tree = tree
        self.project = project or Project()
        self.environment = environment or Environment()
        self.root = root_of(tree)
        self.source = tree.source
        self.dialect = tree.dialect
        self.since = DIALECTS[tree.dialect].since
        self.findings: list[Finding] = []
        self.memory: dict[object, Any] = {}
        self._vetted: dict[Fix, Fix | None] = {}  # many findings may share one long fix

    @property
    def options(self) -> "Mapping[str, Any]":
        return self.choice.options

    @cached_property
    def framework(self) -> Framework | None:
        """The one that compiles this file, if that is known."""
        return framework_of(self.root, self.project)

    def report(self, place: Place, message: str, fix: Fix | None = None) -> None:
        """A fix that would lose a comment is left out, and one near a directive becomes unsafe."""
        if fix and fix not in self._vetted:
            self._vetted[fix] = self._vet(fix)
        fix = fix and self._vetted[fix]
        rule, severity = self.choice.rule, self.choice.severity_in(self.since)
        finding = Finding(rule.name, rule.code_in(self.dialect), severity, message, place, fix)
        finding.is_new = self.choice.is_new_in(self.since)
        self.findings.append(finding)

    def text(self, start: int, end: int) -> str:
        return self.source[start:end].decode("utf-8", "surrogateescape")

    def comments(self, start: int, end: int) -> list[Token]:
        return comments_between(self.tree, start, end)

    @cached_property
    def _hazards(self) -> "Hazards":
        from lint.hazards import Hazards

        return Hazards(self.tree)

    def _vet(self, fix: Fix) -> Fix | None:
        if self._loses_comment(fix):
            return None
        if fix.safe and self._hazards.endanger(fix):
            return Fix(fix.title, *fix.edits, safe=False)
        return fix

    def _loses_comment(self, fix: Fix) -> bool:
        return any(
            all(comment.text not in kept.text for kept in fix.edits)
            for edit in fix.edits
            for comment in self.comments(edit.start, edit.end)
        )


def per_file(compute: "Callable[[Context], Result]") -> "Callable[[Context], Result]":
    """Remember a function's result for as long as one file is being linted."""

    def remembered(context: Context) -> "Result":
        if compute not in context.memory:
            context.memory[compute] = compute(context)
        result: Result = context.memory[compute]
        return result

    return remembered
