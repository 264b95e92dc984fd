"""Lints a buffer as the command line would, and describes the findings to the editor."""

import os
from collections.abc import Collection
from functools import lru_cache
from pathlib import PurePath

from lsprotocol import types

from lint import Rule
from lint.documentation import page_of
from lint.findings import Finding
from lint.linter import Linter
from lint.options import SettingError
from lint.project.files import Files
from lint.settings.selection import choose
from tagsmith.commands.suppression_flags import FILE_NAME as SUPPRESSIONS
from tagsmith.errors import TagsmithError
from tagsmith.files.suppressions import Suppressions
from tagsmith.linting import Linters, fix_text, lint_text
from tagsmith.lsp.board import SOURCE
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.watching import Stamp, stamp_of
from tagsmith.settings.projects import Projects
from tagsmith.settings.values import Settings, merge

SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
PLUGIN_ADVICE = ". If it is a plugin's, name that with `--plugin`, or `tagsmith.plugins` in VS Code"


class Check:
    """The linting of one buffer.

    A bad setting of one rule, such as that of a plugin which is not loaded, stops no other rule.
    It is left out and listed in `mistakes`, as is a file of suppressions that cannot be read.
    """

    def __init__(self, buffer: Buffer, rules: tuple[Rule, ...], files: Files) -> None:
        self.buffer = buffer
        self.mistakes: list[TagsmithError] = []
        self._rules = rules
        project = Projects(files).around(buffer.path or "untitled", buffer.settings.framework)
        self.linter = self._linter().within(project)

    def findings(self) -> list[Finding]:
        """The findings that no comment and no `eslint-suppressions.json` hides."""
        findings: list[Finding] = lint_text(self.buffer.text, self.buffer.dialect, self.linter)
        path = self.buffer.path or ""
        for folder in PurePath(path).parents:
            if suppressions := self._suppressions_in(str(folder)):
                findings, _ = suppressions.apply(
                    os.path.relpath(path, folder), findings, self.linter
                )
        return findings

    def findings_at(self, selection: types.Range) -> list[Finding]:
        start, end = map(self.buffer.positions.offset_of, (selection.start, selection.end))
        return [each for each in self.findings() if each.start <= end and start <= each.end]

    def fixed_text(self, unsafe: bool) -> bytes:
        return fix_text(self.buffer.text, self.buffer.dialect, self.linter, unsafe)[0]

    def _linter(self) -> Linter:
        linters, settings = _linters_with(self._rules), self.buffer.settings
        try:
            return linters.for_settings(settings, self.buffer.dialect)
        except TagsmithError:
            for layer in settings.layers:
                self._drop_bad_rules(layer)
            return linters.for_settings(merge(settings.layers), self.buffer.dialect)

    def _drop_bad_rules(self, layer: Settings) -> None:
        while layer.document and (error := _mistake_in(layer.rules, self._rules)):
            name = error.name if error.name in layer.rules else self._first_bad_rule(layer)
            if not name:
                return
            del layer.rules[name]
            is_unknown = error.message == f"Unknown rule `{name}`"
            message = error.message + PLUGIN_ADVICE * is_unknown
            self.mistakes.append(layer.document.error(message, error.name))

    def _first_bad_rule(self, layer: Settings) -> str | None:
        """The first rule whose setting is refused, for an error that names only an option."""
        rules = layer.rules
        return next((name for name in rules if _mistake_in({name: rules[name]}, self._rules)), None)

    def _suppressions_in(self, folder: str) -> Suppressions | None:
        path = os.path.join(folder, SUPPRESSIONS)
        try:
            return _suppressions(path, stamp_of(path), self._rules)
        except OSError:
            return None
        except TagsmithError as error:
            self.mistakes.append(error)
            return None


def diagnostic_of(buffer: Buffer, finding: Finding) -> types.Diagnostic:
    return types.Diagnostic(
        buffer.positions.range_of(finding.start, finding.end),
        f"{finding.message} ({finding.code})" if finding.code else finding.message,
        severity=SEVERITIES[finding.severity],
        code=finding.rule,
        source=SOURCE,
    )


def documentation(check: Check, rules: Collection[Rule], at: types.Position) -> types.Hover | None:
    """The pages of the rules that have a finding at a position."""
    findings = check.findings_at(types.Range(at, at))
    names = {finding.rule for finding in findings}
    pages = [page_of(rule, "###") for rule in rules if rule.name in names]
    if not pages:
        return None
    shared = max(each.start for each in findings), min(each.end for each in findings)
    text = types.MarkupContent(types.MarkupKind.Markdown, "\n---\n\n".join(pages))
    return types.Hover(text, check.buffer.positions.range_of(*shared))


def _mistake_in(settings: dict[str, object], rules: Collection[Rule]) -> SettingError | None:
    try:
        choose(rules, settings)
    except SettingError as error:
        return error
    return None


@lru_cache(maxsize=1)
def _linters_with(rules: tuple[Rule, ...]) -> Linters:
    return Linters(rules)


@lru_cache(maxsize=8)
def _suppressions(path: str, stamp: Stamp, rules: tuple[Rule, ...]) -> Suppressions:
    """The file can be large, so it is read again only when its stamp changes."""
    return Suppressions(path, rules, to_suppress=(), prunes=False)
