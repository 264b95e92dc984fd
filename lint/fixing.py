"""Applies fixes in passes, and keeps only those that leave the file no worse than it was."""

import re
from collections import Counter
from collections.abc import Iterable

from fastlex.view import comments_between
from lint.findings import Finding, Fix, wording_of
from lint.linter import Linter

MOST_PASSES = 600  # nested fixes take a pass each, and two custom rules might undo each other
MOST_REJECTIONS = 200  # each costs a parse, and a rule may offer thousands of harmful fixes
ONLY_TRIVIA = rb"(?s)(?:\s+|//[^\n]*+\n|/\*.*?\*/)*+"


class Outcome:
    """A source, its findings, and the number of fixes that led to it."""

    def __init__(self, linter: Linter, source: bytes, dialect: str, fixed: int = 0) -> None:
        nest = linter.read(source, dialect)
        trees = nest.trees()
        self.source = source
        self.fixed = fixed
        self.findings = linter.lint_nest(nest)
        self.broken_trees = sum(tree.has_syntax_errors for tree in trees)
        self.errors = sum(map(linter.is_syntax, self.findings))
        self.comments = Counter(
            wording_of(each)
            for tree in trees
            for each in comments_between(tree, 0, len(tree.source))
        )

    def is_no_worse_than(self, before: "Outcome") -> bool:
        """Whether every comment is still there, and no syntax error is new.

        A file that begins to parse is better, though it may show early errors that were hidden.
        """
        if before.comments - self.comments:
            return False
        if self.broken_trees != before.broken_trees:
            return self.broken_trees < before.broken_trees
        return self.errors <= before.errors


def fix_source(linter: Linter, source: bytes, dialect: str, unsafe: bool = False) -> Outcome:
    """Fix until nothing is left to fix. `unsafe` adds the fixes that may change behaviour."""
    outcome = Outcome(linter, source, dialect)
    seen = {hash(source)}
    search = _Search(linter, dialect)
    for _ in range(MOST_PASSES):
        fixes = [each.fix for each in outcome.findings if each.fix and each.is_fixable(unsafe)]
        better = search.improve(outcome, fixes)
        if not better or hash(better.source) in seen:
            _withdraw(outcome.findings, unsafe)
            break
        outcome = better
        seen.add(hash(outcome.source))
    return outcome


def apply_fixes(source: bytes, fixes: Iterable[Fix]) -> bytes:
    """Make the edits of some fixes, which must be in order and must not overlap."""
    pieces, position = [], 0
    for fix in fixes:
        for edit in fix.edits:
            pieces += [source[position : edit.start], edit.text.encode("utf-8", "surrogateescape")]
            position = edit.end
    return b"".join([*pieces, source[position:]])


class _Search:
    """Looks for fixes to one file that do no harm, and gives up after too many that do."""

    def __init__(self, linter: Linter, dialect: str) -> None:
        self._linter = linter
        self._dialect = dialect
        self._rejections = 0

    def improve(self, before: Outcome, fixes: list[Fix]) -> Outcome | None:
        """Apply as many fixes as fit in one pass. If that does harm, look for a harmless half."""
        chosen = _independent(before.source, fixes)
        if not chosen or self._rejections >= MOST_REJECTIONS:
            return None
        source = apply_fixes(before.source, chosen)
        after = Outcome(self._linter, source, self._dialect, before.fixed + len(chosen))
        if after.source != before.source and after.is_no_worse_than(before):
            return after
        self._rejections += 1
        if len(fixes) == 1:
            return None
        first, second = fixes[: len(fixes) // 2], fixes[len(fixes) // 2 :]
        return self.improve(before, first) or self.improve(before, second)


def _independent(source: bytes, fixes: list[Fix]) -> list[Fix]:
    """Fixes that can be made in one pass, in order: those with some code between them.

    A rule judges a fix by its neighbours, as when it asks whether the line before needs a
    semicolon. So of two fixes that touch, the second waits, and is judged again.
    """
    chosen: list[Fix] = []
    only_trivia = re.compile(ONLY_TRIVIA).fullmatch
    for fix in sorted((fix for fix in fixes if fix.edits), key=lambda fix: fix.edits[0].start):
        start, end = fix.edits[0].start, chosen[-1].edits[-1].end if chosen else 0
        if not chosen or (start > end and not only_trivia(source, end, start)):
            chosen.append(fix)
    return chosen


def _withdraw(findings: list[Finding], unsafe: bool) -> None:
    """Take away the fixes that are still on offer, since they were tried and dropped."""
    for finding in findings:
        if finding.is_fixable(unsafe):
            finding.fix = None
