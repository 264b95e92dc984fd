"""The way in: from a source text to its findings."""

from fastlex.loading import import_module
from fastlex.nest import Nest, has_gaps
from fastlex.parsing import parse, parse_in_little_memory
from fastlex.problem import Problem
from fastlex.releases import FIRST
from fastlex.stack import with_frames_for
from fastlex.tree import Tree
from lint.context import Context
from lint.environments import Environment
from lint.findings import Finding, Findings, Place, Span
from lint.guests import (
    add_guests,
    findings_in_host,
    is_passed_over,
    members_of,
    with_examples,
    without_examples,
)
from lint.options import SettingError
from lint.planning import Plan, RuleError
from lint.project import Project
from lint.rule import SYNTAX
from lint.settings.configuring import comments_opening_with, rule_settings_in
from lint.settings.selection import Choice, Selection
from lint.settings.setting import OFF, WARNING

__all__ = ["Linter", "RuleError"]

# language: the module whose `check_early_errors(context)` adds to the problems of a tree
EARLY_ERRORS = {"js": "lint.js.analysis"}

# The names under which the engine itself reports comments.
INVALID, UNUSED = "invalid-directive", "unused-directive"

# A parser takes its source for a file.
FILE_END, REGION_END = "the end of the file", "the end of the embedded code"

FRAMES_PER_LEVEL = 4  # what a rule may use to recurse through one level of a tree


class Linter:
    """Lints any number of files with one selection of rules.

    `unused_directives` is the severity of a comment that silences nothing. With `lints_fences`,
    the examples in Markdown are linted too.
    """

    def __init__(
        self,
        selection: Selection,
        environment: Environment | None = None,
        unused_directives: str = OFF,
        lints_fences: bool = False,
    ) -> None:
        self.choices = {choice.rule.name: choice for choice in selection}
        self.project = Project()
        self._since = FIRST
        self.reading = with_examples if lints_fences else without_examples
        self._languages = {name for each in self.choices.values() for name in each.rule.languages}
        self._selection = selection
        reads_json = any("json" in choice.rule.languages for choice in self.choices.values())
        self._parse = parse if reads_json else parse_in_little_memory
        self._environment = environment or Environment()
        self._unused_directives = unused_directives
        self._plans: dict[tuple[str, tuple[str, ...], bool], Plan] = {}
        self._revisions: dict[str, Linter] = {}

    def within(self, project: Project, since: int = FIRST) -> "Linter":
        """The same linter, for a file of one project. The two share all that they have prepared.

        `since` is the release that first linted the file, where that is later than its dialect's.
        """
        linter = object.__new__(type(self))
        vars(linter).update(vars(self), project=project, _since=since)
        return linter

    def read(self, source: bytes, dialect: str) -> Nest:
        """Parse UTF-8 source, and the regions in it that are linted. Raises what `parse` raises."""
        return Nest(self._parse(source, dialect), self.reading)

    def lint(self, source: bytes, dialect: str) -> Findings:
        """The findings in UTF-8 source, in its order. Raises RuleError, and what `read` raises."""
        return self.lint_nest(self.read(source, dialect))

    def lint_tree(self, tree: Tree) -> Findings:
        return self.lint_nest(Nest(tree, self.reading))

    def lint_nest(self, nest: Nest) -> Findings:
        """Lint a nest, once: the early errors of each tree are added to its problems."""
        context, findings = Context(nest.tree, self.project, self._environment), Findings()
        context.since = context.elements_since = max(context.since, self._since)
        if nest.guests:
            add_guests(context, nest, self._languages)
        frames = nest.depth * FRAMES_PER_LEVEL
        with_frames_for(nest, frames, lambda: self._lint_document(context, findings))
        findings += sorted(context.findings, key=lambda finding: (finding.start, finding.end))
        context.close()
        return findings

    def is_syntax(self, finding: Finding) -> bool:
        """Whether a finding is a syntax error. Its rule may be one that a comment turned on."""
        return finding.rule not in (INVALID, UNUSED) and self._selection.is_syntax(finding.rule)

    def _lint_document(self, document: Context, outcome: Findings) -> None:
        """Lint a file, or a region that stands alone: all that one comment can reach."""
        members = members_of(document) if document.guests else [document]
        linter = self
        for member in members:
            for comment, _, text in comments_opening_with(member.tree, "eslint"):
                try:
                    linter = linter._revised(text)
                except SettingError as error:
                    message = f"This comment is not applied. {error.message}"
                    member.findings.append(self._remark(INVALID, WARNING, message, comment, member))
        linter._lint_inwards(document, outcome)
        linter._apply_directives(document, members)

    def _lint_inwards(self, context: Context, outcome: Findings) -> None:
        """Check a tree and its guests, and leave all their findings with its context."""
        if context.region and is_passed_over(context):
            outcome.passed_over += context.tree.language == "js"
        elif context.root:  # a Python file has no tree of ours
            self._check(context)
        for guest in context.guests:
            lint = self._lint_document if guest.document is guest else self._lint_inwards
            try:
                lint(guest, outcome)
            except RuleError as error:
                error.offset = guest.offset_in(context, error.offset)
                raise
            context.findings += findings_in_host(guest)

    def _revised(self, comment: str) -> "Linter":
        """The linter for a file whose comment sets rules. A project's files tend to repeat one."""
        if comment not in self._revisions:
            selection = self._selection.revised(rule_settings_in(comment))
            self._revisions[comment] = Linter(selection, self._environment, self._unused_directives)
        return self._revisions[comment]

    def _check(self, context: Context) -> None:
        tree, region = context.tree, context.region
        if tree.language in EARLY_ERRORS:
            import_module(EARLY_ERRORS[tree.language]).check_early_errors(context)
        is_excused = region and tree.has_syntax_errors and region.excuses_errors(tree)
        for problem in () if is_excused else tree.problems:
            if context.namespace and _is_resolved_by_host(context, problem):
                continue
            context.choice = self._choice_for(problem)
            mender = context.choice.rule.mender
            fix = mender(context, problem) if mender else None
            message = problem.message.replace(FILE_END, REGION_END) if region else problem.message
            context.report(Span(problem.start, problem.end), message, fix)
            finding = context.findings[-1]
            finding.too_deep = problem.too_deep and not (region and finding.is_new)
        self._plan_for(context).run(context)

    def _apply_directives(self, document: Context, members: list[Context]) -> None:
        """Drop the findings that comments silence, and report the comments that silence none."""
        severity = self._unused_directives
        if not document.findings and severity == OFF:
            return

        from lint.suppressions import Silence

        silence = Silence(document, members)
        document.findings = [
            each
            for each in document.findings
            if each.rule not in self.choices
            or not silence.covers(each, self.choices[each.rule].rule)
        ]
        is_whole = not document.tree.has_syntax_errors and not any(
            each.tree.has_syntax_errors and each.tree.language == "js" for each in members
        )
        if severity != OFF and is_whole:
            for directive, why in silence.unused(self._selection.can_judge):
                place = Span(directive.start, directive.end)
                document.findings.append(self._remark(UNUSED, severity, why, place, directive.home))

    def _remark(self, name: str, severity: str, text: str, place: Place, home: Context) -> Finding:
        """A finding of the engine's own, about a comment in the tree of `home`."""
        is_new = home.elements_since > self._selection.release
        finding = Finding(name, None, WARNING if is_new else severity, text, place, None)
        finding.is_new = is_new
        return finding

    def _choice_for(self, problem: Problem) -> Choice:
        if problem.rule not in self.choices:
            cause = LookupError("a parser reported this name, but there is no such rule")
            raise RuleError(problem.rule, cause, problem.start)
        return self.choices[problem.rule]

    def _plan_for(self, context: Context) -> Plan:
        """The rules for a tree. Where it has parts missing, most would raise false alarms."""
        language, dialects, is_broken = key = (
            context.tree.language,
            context.dialects,
            has_gaps(context.tree),
        )
        if key not in self._plans:
            choices = [
                choice
                for choice in self.choices.values()
                if choice.rule.applies_to(language, *dialects)
                and (choice.rule.group == SYNTAX or not is_broken)
            ]
            names = {choice.rule.name for choice in choices}
            running = (choice for choice in choices if choice.rule.gives_way_to not in names)
            self._plans[key] = Plan(language, running)
        return self._plans[key]


def _is_resolved_by_host(context: Context, problem: Problem) -> bool:
    from lint.js.globals import exports_name_of_host

    return exports_name_of_host(context, problem)
