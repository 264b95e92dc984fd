"""What a rule is given: the file, its own options, and the way to report."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from fastlex.languages import DIALECTS
from fastlex.releases import FIRST
from fastlex.tree import Tree
from fastlex.view import Token, comments_between, root_of
from lint.environments import Environment
from lint.findings import Finding, Fix, Place, wording_of
from lint.frameworks import Framework, Project, framework_of

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from fastlex.namespaces import Namespace
    from fastlex.regions import Region
    from lint.hazards import Hazards
    from lint.settings.selection import Choice

    Result = TypeVar("Result")


class Context:
    """What a rule knows of one tree: a file's, or that of a region in it, such as a script.

    The engine sets `choice` before it calls a rule. `since` is the release that first linted the
    place which is being checked, and `elements_since` is the same for its elements and comments.

    The context of a region has a `host`, and is among its `guests`. Its offsets count from the
    start of the region's text. `dialects` has its own, then those of its hosts in other languages.
    """

    choice: "Choice"
    host: "Context | None" = None
    region: "Region | None" = None
    namespace: "Namespace | None" = None
    guests: "Sequence[Context]" = ()

    def __init__(
        self, tree: Tree, project: Project | None = None, environment: Environment | None = None
    ) -> None:
        self.tree = tree
        self.project = project or Project()
        self.environment = environment or Environment()
        self.root = root_of(tree)
        self.source = tree.source
        self.dialect = tree.dialect
        self.dialects: tuple[str, ...] = (tree.dialect,)
        self.since = self.elements_since = DIALECTS[tree.dialect].since if self.root else FIRST
        self.findings: list[Finding] = []
        self.memory: dict[object, Any] = {}
        self._vetted: dict[Fix, Fix | None] = {}  # many findings may share one long fix

    def for_guest(self, region: "Region", tree: Tree) -> "Context":
        """The context for the tree of one of this one's regions."""
        guest = Context(tree, self.project, self.environment)
        guest.host, guest.region, guest.namespace = self, region, region.namespace
        guest.since = max(self.since, guest.since, region.since)
        guest.elements_since = max(self.elements_since, guest.elements_since, region.elements_since)
        if region.is_joined:
            guest.dialect = self.dialect
        inner = guest
        while inner.host and inner is not inner.document:
            inner = inner.host
            guest.dialects += (inner.tree.dialect,) * (inner.tree.language != tree.language)
        return guest

    @property
    def document(self) -> "Context":
        """The context of the file, or of the nearest region that stands alone, such as a fence."""
        is_part = self.region and not self.region.stands_alone
        return self.host.document if self.host and is_part else self

    def offset_in(self, outer: "Context", offset: int) -> int:
        """Where a place in this context's source is in that of a context around it."""
        if self is outer or not (self.host and self.region):
            return offset
        return self.host.offset_in(outer, self.region.host_offset(offset))

    def close(self) -> None:
        """Break the circles of references, so that the trees are freed at once."""
        for guest in self.guests:
            guest.close()
        self.guests, self.tree.seams = (), None
        self.memory.clear()

    @property
    def options(self) -> "Mapping[str, Any]":
        return self.choice.options

    @cached_property
    def framework(self) -> Framework | None:
        """The framework that compiles this file, if that is known."""
        if self.host and self.host.root and self.tree.language != "js":
            return self.host.framework
        return framework_of(self.root, self.project)

    def report(self, place: Place, message: str, fix: Fix | None = None) -> None:
        """Add a finding of the rule that is running."""
        fix = fix and self.vetted(fix)
        rule, severity = self.choice.rule, self.choice.severity_in(self.since)
        finding = Finding(rule.name, rule.code_in(self.dialect), severity, message, place, fix)
        finding.is_new = self.choice.is_new_in(self.since)
        self.findings.append(finding)

    def vetted(self, fix: Fix) -> Fix | None:
        """The fix, made unsafe if it is near a directive. None if it would lose a comment."""
        if fix not in self._vetted:
            self._vetted[fix] = self._vet(fix)
        return self._vetted[fix]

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
        if fix.safe and (self._hazards.endanger(fix) or self._changes_reactivity(fix)):
            return Fix(fix.title, *fix.edits, safe=False)
        return fix

    def _changes_reactivity(self, fix: Fix) -> bool:
        if not (self.namespace and self.namespace.is_reactive):
            return False

        from lint.js.reactivity import changes_reactive_statement

        return changes_reactive_statement(self, fix)

    def _loses_comment(self, fix: Fix) -> bool:
        return any(
            all(wording_of(comment) not in kept.text for kept in fix.edits)
            for edit in fix.edits
            for comment in self.comments(edit.start, edit.end)
        )


def per_file(compute: "Callable[[Context], Result]") -> "Callable[[Context], Result]":
    """Remember a function's result for as long as one tree is being linted."""

    def remembered(context: Context) -> "Result":
        if compute not in context.memory:
            context.memory[compute] = compute(context)
        result: Result = context.memory[compute]
        return result

    return remembered
