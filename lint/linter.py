"""The way in: from a source text to its findings."""

from fastlex.loading import import_module
from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.stack import with_frames_for
from fastlex.tree import Tree
from lint.context import Context
from lint.environments import Environment
from lint.findings import Finding, Span
from lint.frameworks import Project
from lint.options import SettingError
from lint.planning import Plan, RuleError
from lint.rule import SYNTAX
from lint.settings.configuring import comments_opening_with, rule_settings_in
from lint.settings.selection import Choice, Selection
from lint.settings.setting import OFF, WARNING

__all__ = ["Linter", "RuleError"]

# language: the module whose `check_early_errors(context)` adds to the problems of a tree
EARLY_ERRORS = {"js": "lint.js.analysis"}

# The names under which the engine itself reports comments.
INVALID, UNUSED = "invalid-directive", "unused-directive"

FRAMES_PER_LEVEL = 4  # what a rule may use to recurse through one level of a tree


class Linter:
    """Make one for each selection, and use it for any number of files.

    `unused_directives` is the severity of a comment that silences nothing.
    """

    def __init__(
        self,
        selection: Selection,
        environment: Environment | None = None,
        unused_directives: str = OFF,
    ) -> None:
        self.choices = {choice.rule.name: choice for choice in selection}
        self.project = Project()
        self._selection = selection
        self._environment = environment or Environment()
        self._unused_directives = unused_directives
        self._plans: dict[tuple[str, bool], Plan] = {}
        self._revisions: dict[str, Linter] = {}

    def within(self, project: Project) -> "Linter":
        """The same linter, for a file of one project. The two share all that they have prepared."""
        linter = Linter.__new__(Linter)
        vars(linter).update(vars(self), project=project)
        return linter

    def lint(self, source: bytes, dialect: str) -> list[Finding]:
        """The findings in UTF-8 source, in its order. Raises RuleError, and what `parse` raises."""
        return self.lint_tree(parse(source, dialect))

    def lint_tree(self, tree: Tree) -> list[Finding]:
        """Lint a tree, once: its early errors are added to its problems."""
        frames = tree.depth * FRAMES_PER_LEVEL
        findings = with_frames_for(tree, frames, lambda: self._findings(tree))
        return sorted(findings, key=lambda finding: (finding.start, finding.end))

    def is_syntax(self, finding: Finding) -> bool:
        """A comment may turn on a rule that is not among the `choices`, so ask the selection."""
        return finding.rule not in (INVALID, UNUSED) and self._selection.is_syntax(finding.rule)

    def _findings(self, tree: Tree) -> list[Finding]:
        context = Context(tree, self.project, self._environment)
        linter = self
        for comment, _, text in comments_opening_with(tree, "eslint"):
            try:
                linter = linter._revised(text)
            except SettingError as error:
                message = f"This comment is not applied. {error.message}"
                context.findings.append(Finding(INVALID, None, WARNING, message, comment, None))
        linter._check(context)
        context.memory.clear()
        return linter._without_suppressed(context.findings, tree)

    def _revised(self, comment: str) -> "Linter":
        """For a file whose comment sets rules. The files of a project tend to repeat one."""
        if comment not in self._revisions:
            selection = self._selection.revised(rule_settings_in(comment))
            self._revisions[comment] = Linter(selection, self._environment, self._unused_directives)
        return self._revisions[comment]

    def _check(self, context: Context) -> None:
        tree = context.tree
        if tree.language in EARLY_ERRORS:
            import_module(EARLY_ERRORS[tree.language]).check_early_errors(context)
        for problem in tree.problems:
            context.choice = self._choice_for(problem)
            mender = context.choice.rule.mender
            fix = mender(context, problem) if mender else None
            context.report(Span(problem.start, problem.end), problem.message, fix)
            context.findings[-1].too_deep = problem.too_deep
        self._plan_for(tree).run(context)

    def _without_suppressed(self, findings: list[Finding], tree: Tree) -> list[Finding]:
        severity = OFF if tree.has_syntax_errors else self._unused_directives
        if not findings and severity == OFF:
            return findings

        from lint.suppressions import Silence

        silence = Silence(tree)
        kept = [
            each
            for each in findings
            if each.rule not in self.choices
            or not silence.covers(each, self.choices[each.rule].rule)
        ]
        unused = silence.unused(self._selection.can_judge) if severity != OFF else ()
        return kept + [Finding(UNUSED, None, severity, why, place, None) for place, why in unused]

    def _choice_for(self, problem: Problem) -> Choice:
        if problem.rule not in self.choices:
            cause = LookupError("a parser reported this name, but there is no such rule")
            raise RuleError(problem.rule, cause, problem.start)
        return self.choices[problem.rule]

    def _plan_for(self, tree: Tree) -> Plan:
        """Most rules would raise false alarms on a tree with parts missing. HTML's never has."""
        is_broken = tree.has_syntax_errors and tree.language != "html"
        key = (tree.dialect, is_broken)
        if key not in self._plans:
            choices = [
                choice
                for choice in self.choices.values()
                if choice.rule.applies_to(tree.language, tree.dialect)
                and (choice.rule.group == SYNTAX or not is_broken)
            ]
            names = {choice.rule.name for choice in choices}
            running = (choice for choice in choices if choice.rule.gives_way_to not in names)
            self._plans[key] = Plan(tree.language, running)
        return self._plans[key]
