"""`.eslintrc.*`, and `eslintConfig` in `package.json`."""

import os
import re

from tagsmith.settings.packages import MANIFEST
from tagsmith.settings.scripts.values import Record, Unknown, as_list, as_record
from tagsmith.switching.eslint.common import add_plugin_preset, add_rules, note_shared_settings
from tagsmith.switching.eslint.presets import SHARED_CONFIGS, TYPESCRIPT_FILES
from tagsmith.switching.patterns import Scope, below
from tagsmith.switching.plan import Plan
from tagsmith.switching.project import parent_of

FILE_NAMES = (
    *(f".eslintrc{each}" for each in (".js", ".cjs", ".yaml", ".yml", ".json", "")),
    MANIFEST,
)
MANIFEST_KEY = "eslintConfig"
JAVASCRIPT_FILES = [
    "*.{js,jsx,mjs,cjs}"
]  # only `.js` by default, but `--ext` or a pattern can add the rest
DOTFILES = ".*"  # which this form of ESLint ignores


def read(plan: Plan, path: str) -> None:
    """Add an `.eslintrc` to a plan. One in a folder below the plan's holds for that folder."""
    folder = parent_of(path).removeprefix(plan.folder)
    if not folder:
        plan.checked += JAVASCRIPT_FILES
        plan.unlinted += [DOTFILES, *plan.project.lines_of(f"{plan.folder}.eslintignore")]
        plan.unlinted += plan.texts(plan.project.manifest(plan.folder).get("eslintIgnore"))
    _Reader(plan, folder).add(config_in(plan.read(path), path), Scope([below(folder, "*")]))


def config_in(data: object, path: str) -> object:
    return as_record(data).get(MANIFEST_KEY) if path.endswith(MANIFEST) else data


def add_legacy_config(plan: Plan, config: object, scope: Scope) -> None:
    _Reader(plan, "").add(config, scope)


class _Reader:
    """Adds a config to a plan, with the configs that it extends.

    Patterns count from `folder`, also those in the files that a config extends.
    """

    def __init__(self, plan: Plan, folder: str) -> None:
        self._plan = plan
        self._folder = folder
        self._open: list[str] = []

    def add(self, value: object, scope: Scope) -> None:
        plan, config = self._plan, as_record(value)
        for key in config:
            if isinstance(key, Unknown):
                plan.give_up(key)
        for name in plan.texts(config.get("extends")):
            self._extend(name, scope)
        if "typescript" in str(config.get("parser")):
            plan.checked += TYPESCRIPT_FILES
        plan.unlinted += self._patterns(config.get("ignorePatterns"))
        add_rules(plan, config.get("rules"), scope)
        add_globals(plan, config, scope)
        note_shared_settings(plan, config.get("settings"))
        for override in map(as_record, as_list(config.get("overrides"))):
            if plan.is_known([*override, override.get("files")]):
                files = self._patterns(override.get("files"))
                plan.checked += [each for each in files if not each.endswith("*")]
                excluded = self._patterns(override.get("excludedFiles"))
                self.add(override, scope & Scope(files, excluded=excluded))

    def _patterns(self, value: object) -> list[str]:
        return [below(self._folder, each) for each in self._plan.texts(value)]

    def _extend(self, name: str, scope: Scope) -> None:
        plan = self._plan
        if name.startswith("eslint:"):
            add_plugin_preset(plan, "eslint", name.removeprefix("eslint:"), scope, name)
        elif name.startswith("plugin:"):
            plugin, _, preset = name.removeprefix("plugin:").rpartition("/")
            add_plugin_preset(plan, plugin, preset, scope, name)
        elif known := SHARED_CONFIGS.get(_package_of(name).partition("/")[0]):
            add_plugin_preset(plan, known, name.partition("/")[2], scope, name)
        elif not (path := plan.project.resolve(_package_of(name), os.path.dirname(plan.source))):
            plan.give_up(f'extends "{name}"', "not found" if name[:1] in "./" else "not installed")
        elif path not in self._open:
            outer, plan.source = plan.source, path
            self._open.append(path)
            self.add(plan.modules.load(path), scope)
            self._open.pop()
            plan.source = outer


def add_globals(plan: Plan, config: Record, scope: Scope) -> None:
    block = plan.add(scope)
    for name, is_on in plan.entries(config.get("env")).items():
        if is_on:
            plan.add_environment(block, name)
    for name, access in plan.entries(config.get("globals")).items():
        plan.add_global(block, name, access)
    plan.set_unused_directives(block, config.get("reportUnusedDisableDirectives"))


def _package_of(name: str) -> str:
    """The package of a shared config.

    `airbnb` is `eslint-config-airbnb`, and `@acme` is `@acme/eslint-config`.
    """
    if name.startswith(".") or os.path.isabs(name) or re.match(r"(@[^/]+/)?eslint-config\b", name):
        return name
    if not name.startswith("@"):
        return f"eslint-config-{name}"
    scope, _, rest = name.partition("/")
    return f"{scope}/eslint-config{rest and f'-{rest}'}"
