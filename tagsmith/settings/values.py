"""Settings, whatever they were read from."""

import os
from functools import cached_property

from fastlex.languages import DIALECTS
from fmt.options import DEFAULTS, Value
from tagsmith.errors import TagsmithError
from tagsmith.files.choices import FileChoice
from tagsmith.files.globs import Glob
from tagsmith.settings.documents import Document

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from tagsmith.settings.sorting import Sorting


class Settings:
    """What one source says, or what all of them together say about one file.

    `rules` maps the name of a rule or a group to its setting, as written. The linter reads them
    from each of the `layers`, since only it knows which names mean one rule.
    """

    def __init__(self, origin: str = "") -> None:
        self.origin = origin
        self.document: Document | None = None  # for errors in `rules`, which only the linter finds
        self.style: dict[str, Value] = {}
        self.rules: dict[str, object] = {}
        self.release = 0  # the one that the file says it was written for
        self.presets: list[str] | None = None
        self.replaces_default_rules = False  # as presets do, except in an override
        self.environments: list[str] | None = None
        self.globals: dict[str, str] = {}
        self.unused_directives: str | None = None  # the severity of a comment that silences nothing
        self.lints_fences: bool | None = None
        self.dialect: str | None = None
        self.encoding: str | None = None
        self.framework: str | None = None
        self.parser: str | None = None  # Prettier's name for a dialect
        self.switches: dict[str, bool] = {}  # such as `requirePragma`: no printer reads them
        self.not_run: list[str] = []  # the plugins and extras of another formatter
        # The options about sorting, each as written and with the document that it is in.
        self.sort_options: dict[str, tuple[object, Document]] = {}
        self.plugin_dialects: set[str] = set()  # those whose Prettier plugin is named
        self.manifest_order: str | None = None  # in a `package.json`: "off", "fields" or "scripts"
        # By option: an error that is raised only if a file ends up with that value.
        self.refusals: dict[str, TagsmithError | None] = {}
        self.layers: tuple[Settings, ...] = ()  # what this was merged from, the weakest first

    @cached_property
    def sorting(self) -> "Sorting":
        from tagsmith.settings.sorting import Sorting

        return Sorting(self.sort_options, self.not_run)

    @cached_property
    def lint_digest(self) -> str:
        """A key that is equal for merged settings under which the linter does the same."""
        rules = [layer.rules for layer in self.layers if layer.rules]
        presets = (self.presets, self.replaces_default_rules, self.release)
        switches = (self.unused_directives, self.lints_fences)
        return repr((rules, presets, self.environments, self.globals, switches))


def merge(layers: tuple[Settings, ...]) -> Settings:
    merged = Settings()
    merged.layers = layers
    for layer in layers:
        if merged.refusals:
            merged.refusals |= dict.fromkeys(
                [*layer.style, *layer.switches, *["parser"] * bool(layer.parser)]
            )
        merged.refusals |= layer.refusals
        merged.switches |= layer.switches
        merged.not_run += layer.not_run
        merged.sort_options |= layer.sort_options
        merged.manifest_order = layer.manifest_order or merged.manifest_order
        merged.parser = layer.parser or merged.parser
        merged.style |= layer.style
        merged.release = layer.release or merged.release
        merged.presets = _joined(merged.presets, layer.presets)
        merged.replaces_default_rules |= layer.replaces_default_rules
        merged.environments = _joined(merged.environments, layer.environments)
        merged.globals |= layer.globals
        merged.unused_directives = layer.unused_directives or merged.unused_directives
        if layer.lints_fences is not None:
            merged.lints_fences = layer.lints_fences
        merged.dialect = layer.dialect or merged.dialect
        merged.encoding = layer.encoding or merged.encoding
        merged.framework = layer.framework or merged.framework
    _stand_in_for_plugins(merged)
    for refusal in filter(None, merged.refusals.values()):
        raise refusal
    return merged


def _stand_in_for_plugins(settings: Settings) -> None:
    """Take the plugins whose languages are built in from `not_run`, and set their options."""
    for plugin in list(settings.not_run):
        for dialect in DIALECTS.values():
            if dialect.plugin and dialect.plugin in plugin:  # which may be a path
                settings.not_run.remove(plugin)
                settings.plugin_dialects.add(dialect.name)
                own = {
                    key: value for key, value in DEFAULTS.items() if key.startswith(dialect.name)
                }
                settings.style = own | settings.style


def _joined(earlier: list[str] | None, later: list[str] | None) -> list[str] | None:
    return earlier if later is None else [*(earlier or ()), *later]


class Override:
    """Settings for the files that match one of some patterns and none of some others."""

    def __init__(self, files: list[str], excluded: list[str], settings: Settings) -> None:
        self.settings = settings
        self._files = list(map(_compiled, files))
        self._excluded = list(map(_compiled, excluded))

    def applies_to(self, path: str) -> bool:
        return _any_matches(self._files, path) and not _any_matches(self._excluded, path)


class SettingsFile:
    """The settings and the overrides of one file.

    `prefix` is the folder that its patterns start from. `choices` are by command.
    """

    def __init__(self, prefix: str, settings: Settings, overrides: list[Override]) -> None:
        self.choices: dict[str, FileChoice] = {}
        self.defaults: list[Settings] = []  # weaker even than `.editorconfig`
        self.is_oxfmt = False
        self.sets_style = False
        self.has_overrides = bool(overrides)
        self._prefix = prefix
        self._settings = settings
        self._overrides = overrides

    @cached_property
    def overrides_language(self) -> bool:
        return any(each.settings.dialect or each.settings.parser for each in self._overrides)

    def layers_for(self, path: str) -> list[Settings]:
        relative = path.removeprefix(self._prefix)
        if not path.startswith(self._prefix):  # a flag named this file
            relative = os.path.relpath(path, self._prefix).replace(os.sep, "/")
        matching = [each.settings for each in self._overrides if each.applies_to(relative)]
        return [self._settings, *matching]


def _compiled(pattern: str) -> tuple[Glob, bool]:
    """A glob, and whether a path must match it or, after `!`, must not."""
    is_negated = pattern.startswith("!") and not pattern.startswith("!(")
    pattern = pattern[is_negated:]
    return Glob(pattern[1:] if pattern.startswith("./") else pattern), not is_negated


def _any_matches(patterns: list[tuple[Glob, bool]], path: str) -> bool:
    for glob, wanted in patterns:
        if glob.matches(path) == wanted:
            return True
    return False
