"""What an editor offers for a finding: its fix, comments that silence it, and all fixes at once."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from lsprotocol import types

from lint.findings import Finding, Fix
from tagsmith.linting import is_harmless, lint_text
from tagsmith.lsp.disabling import ways_to_disable_file, ways_to_disable_line
from tagsmith.lsp.edits import Edit, apply_edits, edits_between
from tagsmith.lsp.linting import Check, diagnostic_of

QUICK_FIX = types.CodeActionKind.QuickFix.value
FIX_ALL = "source.fixAll.tagsmith"
ORGANIZE_IMPORTS = "source.organizeImports.tagsmith"
# Each action is tried before it is offered, and a selection may hold thousands of findings.
MOST_FIXES = 20
MOST_TO_DISABLE = 8


def code_actions(
    check: Check, params: types.CodeActionParams, unsafe: bool
) -> Iterator[types.CodeAction]:
    """Editors ask for all kinds whenever the cursor moves, and for `source.fixAll` on save.

    With `unsafe`, fixing all includes the fixes that may change behaviour.
    """
    only = params.context.only
    findings = check.findings_at(params.range) if not only or _is_among(QUICK_FIX, only) else []
    fixable = [(each, each.fix) for each in findings if each.fix]
    yield from filter(None, (_quick_fix(check, *each) for each in fixable[:MOST_FIXES]))
    yield from _disabling(check, findings)
    if _is_among(FIX_ALL, only) if only else any(each.is_fixable(unsafe) for each in findings):
        yield from _fix_all(check, unsafe)


def sorting_actions(
    params: types.CodeActionParams, edits: Callable[[], list[types.TextEdit]]
) -> list[types.CodeAction]:
    """The action that sorts the imports, if it is asked for by its kind and has something to do."""
    if not _is_among(ORGANIZE_IMPORTS, params.context.only or ()) or not (changes := edits()):
        return []
    edit = types.WorkspaceEdit(changes={params.text_document.uri: changes})
    return [types.CodeAction("Sort the imports", ORGANIZE_IMPORTS, edit=edit)]


def _fix_all(check: Check, unsafe: bool) -> Iterator[types.CodeAction]:
    fixed = check.fixed_text(unsafe)
    if fixed != check.buffer.text:
        title = "Make all tagsmith fixes" if unsafe else "Make all safe tagsmith fixes"
        edit = _workspace_edit(check, edits_between(check.buffer.text, fixed))
        yield types.CodeAction(title, FIX_ALL, edit=edit)


def _quick_fix(check: Check, finding: Finding, fix: Fix) -> types.CodeAction | None:
    if not is_harmless(fix, check.buffer.text, check.buffer.dialect, check.linter):
        return None
    title = fix.title if fix.safe else f"{fix.title} (may change behaviour)"
    edits = [Edit(edit.start, edit.end, edit.text.encode()) for edit in fix.edits]
    return _action(check, finding, title, edits, is_preferred=fix.safe)


def _disabling(check: Check, findings: list[Finding]) -> Iterator[types.CodeAction]:
    """For each rule among the findings, the first comment for a line and a file that works."""
    by_rule = {each.rule: each for each in reversed(findings) if not check.linter.is_syntax(each)}
    if not by_rule:
        return
    before = _counts(check, check.buffer.text)
    for finding in sorted(by_rule.values(), key=lambda each: each.start)[:MOST_TO_DISABLE]:
        for extent, ways in ("line", ways_to_disable_line), ("file", ways_to_disable_file):
            for edits in ways(check.buffer, finding):
                after = _counts(check, apply_edits(check.buffer.text, edits))
                if after <= before and after[finding.rule] < before[finding.rule]:
                    yield _action(
                        check, finding, f"Disable {finding.rule} for this {extent}", edits
                    )
                    break


def _counts(check: Check, text: bytes) -> Counter[str]:
    """How many findings each rule has in a text."""
    return Counter(each.rule for each in lint_text(text, check.buffer.dialect, check.linter))


def _action(
    check: Check, finding: Finding, title: str, edits: list[Edit], is_preferred: bool = False
) -> types.CodeAction:
    return types.CodeAction(
        title,
        QUICK_FIX,
        diagnostics=[diagnostic_of(check.buffer, finding)],
        is_preferred=is_preferred,
        edit=_workspace_edit(check, edits),
    )


def _workspace_edit(check: Check, edits: list[Edit]) -> types.WorkspaceEdit:
    return types.WorkspaceEdit(changes={check.buffer.uri: check.buffer.text_edits(edits)})


def _is_among(kind: str, wanted: Sequence[str]) -> bool:
    """Kinds nest: to ask for `source` is to ask for `source.fixAll` too."""
    return any(f"{kind}.".startswith(each + ".") for each in wanted)
