"""Finds a project's own rules: in the modules that a user names, and behind entry points."""

import os
import sys
from collections.abc import Iterator
from functools import cache
from types import ModuleType

from fastlex.loading import import_module
from fastlex.parsing import LANGUAGES
from fastlex.releases import FIRST
from lint import Rule
from lint.planning import Plan
from lint.settings.selection import Choice
from rules import rules_in
from rules.indexing import indexed_rules
from tagsmith.errors import TagsmithError
from tagsmith.isolation import COMMON_NAMES, admit_working_folder

ENTRY_POINT_GROUP = "tagsmith.rules"


@cache
def available_rules(plugins: tuple[str, ...] = ()) -> tuple[Rule, ...]:
    """The built-in rules, those of installed packages, and those of some modules or `.py` files."""
    rules = {rule.name: rule for rule in indexed_rules()}
    installed = _installed_plugins()
    if plugins:
        admit_working_folder()
    for plugin in dict.fromkeys([*installed, *plugins]):
        for rule in _load(plugin):
            namesake = rules.get(rule.name, rule)
            if namesake is not rule and namesake.since == FIRST:
                raise TagsmithError(f"There is already a rule named `{rule.name}`", plugin)
            rules[rule.name] = rule
    return tuple(rules.values())


def _load(plugin: str) -> list[Rule]:
    package = plugin.partition(".")[0]
    if package in COMMON_NAMES and not plugin.endswith(".py"):
        message = f"`{package}` is also a package of tagsmith's. Give the path of the `.py` file"
        raise TagsmithError(message, plugin)
    try:
        rules = rules_in(_import_file(plugin) if plugin.endswith(".py") else import_module(plugin))
        for rule in rules:
            if rule.language not in LANGUAGES.values():
                raise LookupError(f"There is no language `{rule.language}`")
            Plan(rule.language, [Choice(rule)])  # which checks the kinds that they name
    except Exception as error:
        message = f"Cannot load the plugin: {type(error).__name__}: {error}"
        if isinstance(error, ModuleNotFoundError) and error.name == plugin:
            message += ". Plugins are Python modules: for one of ESLint's, run `tagsmith init`"
        raise TagsmithError(message, plugin) from None
    if not rules:
        raise TagsmithError("The plugin defines no `Rule`", plugin)
    return rules


def _import_file(path: str) -> ModuleType:
    from importlib.machinery import SourceFileLoader

    module = ModuleType(f"tagsmith plugin {path}")
    module.__file__ = path
    sys.modules[module.__name__] = module
    SourceFileLoader(module.__name__, path).exec_module(module)
    return module


def _installed_plugins() -> list[str]:
    """The modules that installed packages name as plugins.

    `importlib.metadata` takes longer than linting a file, so first see if it is needed.
    """
    if not any(f"[{ENTRY_POINT_GROUP}]".encode() in text for text in _entry_point_files()):
        return []

    from importlib.metadata import entry_points

    return sorted(entry.module for entry in entry_points(group=ENTRY_POINT_GROUP))


def _entry_point_files() -> Iterator[bytes]:
    for folder in filter(os.path.isdir, sys.path):
        for name in os.listdir(folder) if os.access(folder, os.R_OK) else ():
            path = os.path.join(folder, name, "entry_points.txt")
            if name.endswith((".dist-info", ".egg-info")) and os.access(path, os.R_OK):
                with open(path, "rb") as file:
                    yield file.read()
