"""The way in: from a source text to its findings."""

from collections.abc import Iterable
from importlib import import_module

from fastlex.parsing import parse
from fastlex.stack import with_frames_for
from fastlex.tree import Tree
from fastlex.view import SyntaxNode
from lint.context import Context
from lint.findings import Finding, Span
from lint.frameworks import Project
from lint.matching import Matcher
from lint.rule import SYNTAX, Rule
from lint.selection import Choice
from lint.suppressions import without_suppressed

# language: the module whose `check_early_errors(context)` adds to the problems of a tree
EARLY_ERRORS = {"js": "lint.js.analysis"}

FRAMES_PER_LEVEL = 4  # what a rule may use to recurse through one level of a tree


class RuleError(Exception):
    """A rule raised an exception, while it looked at the byte `offset`."""

    def __init__(self, rule: str, cause: Exception, offset: int = 0) -> None:
        super().__init__(rule, cause, offset)
        self.message = f"The rule `{rule}` failed with {cause!r}"
        self.offset = offset


class Linter:
    """Make one for each set of choices, and use it for any number of files."""

    def __init__(self, choices: Iterable[Choice]) -> None:
        self.choices = {choice.rule.name: choice for choice in choices}
        self.project = Project()
        self._plans: dict[tuple[str, bool], _Plan] = {}

    def within(self, project: Project) -> "Linter":
        """The same linter, for a file of one project. The two share all that they have prepared."""
        linter = Linter(())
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
        return self._choice_for(finding.rule).rule.group == SYNTAX

    def _findings(self, tree: Tree) -> list[Finding]:
        context = Context(tree, self.project)
        if tree.language in EARLY_ERRORS:
            import_module(EARLY_ERRORS[tree.language]).check_early_errors(context)
        for problem in tree.problems:
            context.choice = self._choice_for(problem.rule)
            mender = context.choice.rule.mender
            fix = mender(context, problem) if mender else None
            context.report(Span(problem.start, problem.end), problem.message, fix)
        self._plan_for(tree).run(context)
        context.memory.clear()
        return without_suppressed(context.findings, tree, self.choices)

    def _choice_for(self, name: str) -> Choice:
        """A parser may report under a name that has no rule of its own."""
        return self.choices.get(name) or Choice(Rule(name, group=SYNTAX))

    def _plan_for(self, tree: Tree) -> "_Plan":
        """Most rules would raise false alarms on a tree with parts missing."""
        key = (tree.dialect, tree.has_syntax_errors)
        if key not in self._plans:
            choices = [
                choice
                for choice in self.choices.values()
                if choice.rule.applies_to(tree.language, tree.dialect)
                and (choice.rule.group == SYNTAX or not tree.has_syntax_errors)
            ]
            self._plans[key] = _Plan(tree.language, choices)
        return self._plans[key]


class _Plan:
    """The calls to make for a file of one dialect."""

    def __init__(self, language: str, choices: list[Choice]) -> None:
        self._files = [(choice, check) for choice in choices for check in choice.rule.file_checks]
        self._nodes = [(choice, each) for choice in choices for each in choice.rule.interests]
        self._matcher = Matcher(language, [interest for _, interest in self._nodes])

    def run(self, context: Context) -> None:
        matches = self._matcher.match(context.tree)
        node: SyntaxNode = context.root
        try:
            for context.choice, check_file in self._files:
                check_file(context)
            for (context.choice, interest), nodes in zip(self._nodes, matches, strict=True):
                check = interest.check
                for node in nodes:
                    check(context, node)
        except MemoryError:
            raise
        except Exception as error:
            raise RuleError(context.choice.rule.name, error, node.start) from error
