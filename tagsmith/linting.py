"""Lints and fixes any text that the command line, the language server or the API is given."""

from collections.abc import Collection

from fastlex.languages import DIALECTS
from fastlex.nest import Nest
from fastlex.releases import FIRST
from lint import Rule, Span
from lint.environments import Environment
from lint.findings import Finding, Findings, Fix
from lint.fixing import Outcome, apply_fixes, fix_source
from lint.linter import Linter
from lint.settings.selection import RuleSettings, SelectionError, choose
from lint.settings.setting import OFF
from rules.indexing import indexed_rules
from tagsmith.dialects import PYTHON
from tagsmith.errors import TagsmithError
from tagsmith.files.conflicts import find_conflict
from tagsmith.settings.values import Settings


class FileLinter(Linter):
    """A linter that also reads Python files, as hosts of their marked strings."""

    def read(self, source: bytes, dialect: str) -> Nest:
        if dialect != PYTHON:
            return super().read(source, dialect)

        from tagsmith.embedded.snippets import python_tree, snippets_in

        tree = python_tree(source)
        return Nest(tree, self.reading, snippets_in(tree))


def make_linter(
    rules: Collection[Rule],
    settings: RuleSettings | None = None,
    select: Collection[str] = (),
    ignore: Collection[str] = (),
    release: int = FIRST,
    lints_fences: bool = False,
) -> Linter:
    """A linter with the chosen rules. Raises TagsmithError for an unknown name or a bad option."""
    try:
        selection = choose(rules, settings, select, ignore, release=release)
        return FileLinter(selection, lints_fences=lints_fences)
    except SelectionError as error:
        raise TagsmithError(error.message) from None


class Linters:
    """One linter for each set of settings that a run meets."""

    def __init__(
        self, rules: Collection[Rule], select: Collection[str] = (), ignore: Collection[str] = ()
    ) -> None:
        self._rules = rules
        self._select = select
        self._ignore = ignore
        self._known: dict[tuple[str, bool], Linter] = {}
        if select or ignore:
            make_linter(rules, {}, select, ignore)  # a misspelt flag stops the run before it starts

    def for_settings(self, settings: Settings, dialect: str) -> Linter:
        has_types = bool(settings.presets) and dialect != PYTHON and DIALECTS[dialect].has_types
        key = (settings.lint_digest, has_types)
        if key not in self._known:
            self._known[key] = self._make(settings, has_types)
        return self._known[key]

    def _make(self, settings: Settings, has_types: bool) -> Linter:
        for layer in settings.layers:
            self._check(layer)
        layers = [layer.rules for layer in settings.layers]
        presets = self._presets(settings, has_types) if settings.presets is not None else []
        selection = choose(
            self._rules, layers, self._select, self._ignore, presets, settings.release or FIRST
        )
        environment = Environment(settings.environments, settings.globals)
        unused_directives = settings.unused_directives or OFF
        return FileLinter(selection, environment, unused_directives, bool(settings.lints_fences))

    def _presets(self, settings: Settings, has_types: bool) -> list[RuleSettings]:
        from lint.settings.presets import FOR_TYPESCRIPT, OWN, PRESETS

        names = settings.presets or []
        layers: list[RuleSettings] = [PRESETS[name] for name in names]
        layers += [FOR_TYPESCRIPT.get(name, {}) for name in names if has_types]
        if settings.replaces_default_rules and OWN not in names:
            layers.insert(0, {rule.name: OFF for rule in indexed_rules()})
        return layers

    def _check(self, layer: Settings) -> None:
        if layer.document and layer.rules:
            try:
                choose(self._rules, layer.rules)
            except SelectionError as error:
                raise layer.document.error(error.message, error.name) from None


def lint_text(text: bytes, dialect: str, linter: Linter) -> Findings:
    if conflict := find_conflict(text, dialect):
        place = Span(conflict.start, conflict.end)
        return Findings([Finding(conflict.rule, None, "error", conflict.message, place, None)])
    return linter.lint(text, dialect)


def fix_text(
    text: bytes, dialect: str, linter: Linter, unsafe: bool = False
) -> tuple[bytes, Findings, int]:
    """The new text, the findings that are left in it, and the number of fixes made."""
    if find_conflict(text, dialect):
        return text, lint_text(text, dialect, linter), 0
    outcome = fix_source(linter, text, dialect, unsafe)
    return outcome.source, outcome.findings, outcome.fixed


def is_harmless(fix: Fix, text: bytes, dialect: str, linter: Linter) -> bool:
    """Whether one fix, made alone, loses no comment and adds no syntax error."""
    before, after = (Outcome(linter, each, dialect) for each in (text, apply_fixes(text, [fix])))
    return after.is_no_worse_than(before)
