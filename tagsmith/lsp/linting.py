"""Findings as diagnostics, and their fixes as code actions."""

from collections.abc import Iterator, Sequence

from lsprotocol import types

from lint.findings import Finding
from lint.linter import Linter
from tagsmith.linting import fix_text, is_harmless, lint_text
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.edits import Edit, edits_between

QUICK_FIX = types.CodeActionKind.QuickFix.value
FIX_ALL = "source.fixAll.tagsmith"
SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
MOST_QUICK_FIXES = 20  # each is tried before it is offered, and a selection may hold thousands


def diagnostics(buffer: Buffer, linter: Linter) -> list[types.Diagnostic]:
    linter = linter.within(buffer.project)
    return [_diagnostic(buffer, each) for each in lint_text(buffer.text, buffer.dialect, linter)]


def code_actions(
    buffer: Buffer, linter: Linter, params: types.CodeActionParams
) -> Iterator[types.CodeAction]:
    """Editors ask for all kinds whenever the cursor moves, and for `source.fixAll` on save."""
    linter = linter.within(buffer.project)
    only = params.context.only
    fixes = []
    if not only or _is_among(QUICK_FIX, only):
        fixes = list(_quick_fixes(buffer, linter, params.range))
    yield from fixes
    if _is_among(FIX_ALL, only) if only else any(fix.is_preferred for fix in fixes):
        fixed, _, count = fix_text(buffer.text, buffer.dialect, linter)
        if count:
            edit = _workspace_edit(buffer, edits_between(buffer.text, fixed))
            yield types.CodeAction("Make all safe tagsmith fixes", FIX_ALL, edit=edit)


def _quick_fixes(
    buffer: Buffer, linter: Linter, selection: types.Range
) -> Iterator[types.CodeAction]:
    fixable = [
        (diagnostic, finding.fix)
        for finding in lint_text(buffer.text, buffer.dialect, linter)
        if finding.fix and _touch((diagnostic := _diagnostic(buffer, finding)).range, selection)
    ]
    for diagnostic, fix in fixable[:MOST_QUICK_FIXES]:
        if is_harmless(fix, buffer.text, buffer.dialect, linter):
            edits = [Edit(edit.start, edit.end, edit.text.encode()) for edit in fix.edits]
            yield types.CodeAction(
                fix.title if fix.safe else f"{fix.title} (may change behaviour)",
                QUICK_FIX,
                diagnostics=[diagnostic],
                is_preferred=fix.safe,
                edit=_workspace_edit(buffer, edits),
            )


def _diagnostic(buffer: Buffer, finding: Finding) -> types.Diagnostic:
    return types.Diagnostic(
        buffer.positions.range_of(finding.start, finding.end),
        f"{finding.message} ({finding.code})" if finding.code else finding.message,
        severity=SEVERITIES[finding.severity],
        code=finding.rule,
        source="tagsmith",
    )


def _workspace_edit(buffer: Buffer, edits: list[Edit]) -> types.WorkspaceEdit:
    return types.WorkspaceEdit(changes={buffer.uri: buffer.text_edits(edits)})


def _is_among(kind: str, wanted: Sequence[str]) -> bool:
    """Kinds nest: to ask for `source` is to ask for `source.fixAll` too."""
    return any(f"{kind}.".startswith(each + ".") for each in wanted)


def _touch(first: types.Range, second: types.Range) -> bool:
    return first.start <= second.end and second.start <= first.end
