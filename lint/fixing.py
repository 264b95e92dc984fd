"""Applies fixes in passes, and keeps only those that leave the file no worse than it was."""

from collections import Counter
from collections.abc import Iterable

from fastlex.parsing import parse
from fastlex.view import comments_between
from lint.findings import Finding, Fix
from lint.linter import Linter

MOST_PASSES = 600  # nested fixes take a pass each, and two custom rules might undo each other


class Outcome:
    """A source, its findings, and the number of fixes that led to it."""

    def __init__(self, linter: Linter, source: bytes, dialect: str, fixed: int = 0) -> None:
        tree = parse(source, dialect)
        self.source = source
        self.fixed = fixed
        self.findings = linter.lint_tree(tree)
        self.parses = not tree.has_syntax_errors
        self.errors = sum(map(linter.is_syntax, self.findings))
        self.comments = Counter(each.text for each in comments_between(tree, 0, len(source)))

    def is_no_worse_than(self, before: "Outcome") -> bool:
        """A file that begins to parse may show early errors that were hidden."""
        if before.comments - self.comments:
            return False
        if self.parses != before.parses:
            return self.parses
        return self.errors <= before.errors


def fix_source(linter: Linter, source: bytes, dialect: str, unsafe: bool = False) -> Outcome:
    """Fix until nothing is left to fix. `unsafe` adds the fixes that may change behaviour."""
    outcome = Outcome(linter, source, dialect)
    seen = {hash(source)}
    for _ in range(MOST_PASSES):
        fixes = [each.fix for each in outcome.findings if each.fix and each.is_fixable(unsafe)]
        better = _improve(linter, outcome, dialect, fixes)
        if not better or hash(better.source) in seen:
            _withdraw(outcome.findings, unsafe)
            break
        outcome = better
        seen.add(hash(outcome.source))
    return outcome


def apply_fixes(source: bytes, fixes: Iterable[Fix]) -> bytes:
    """The fixes must be in order, and must not overlap."""
    pieces, position = [], 0
    for fix in fixes:
        for edit in fix.edits:
            pieces += [source[position : edit.start], edit.text.encode("utf-8", "surrogateescape")]
            position = edit.end
    return b"".join([*pieces, source[position:]])


def _improve(linter: Linter, before: Outcome, dialect: str, fixes: list[Fix]) -> Outcome | None:
    """Apply as many fixes as fit in one pass. If that does harm, look for a harmless half."""
    chosen = _disjoint(fixes)
    if not chosen:
        return None
    after = Outcome(linter, apply_fixes(before.source, chosen), dialect, before.fixed + len(chosen))
    if after.source != before.source and after.is_no_worse_than(before):
        return after
    if len(fixes) == 1:
        return None
    first, second = fixes[: len(fixes) // 2], fixes[len(fixes) // 2 :]
    return _improve(linter, before, dialect, first) or _improve(linter, before, dialect, second)


def _disjoint(fixes: list[Fix]) -> list[Fix]:
    chosen: list[Fix] = []
    for fix in sorted((fix for fix in fixes if fix.edits), key=lambda fix: fix.edits[0].start):
        start = fix.edits[0].start
        if not chosen or (start >= chosen[-1].edits[-1].end and start > chosen[-1].edits[0].start):
            chosen.append(fix)
    return chosen


def _withdraw(findings: list[Finding], unsafe: bool) -> None:
    """A fix that is still on offer was tried and dropped."""
    for finding in findings:
        if finding.is_fixable(unsafe):
            finding.fix = None
