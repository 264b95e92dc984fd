"""Finds the settings of other tools, and makes a plan for each folder that has its own."""

import os
import re

from tagsmith.files.ignoring import IgnoreList
from tagsmith.files.languages import unsupported_language
from tagsmith.settings import oxfmt, prettier
from tagsmith.settings.packages import MANIFEST
from tagsmith.settings.scripts.modules import Modules
from tagsmith.settings.scripts.values import Unknown, as_record
from tagsmith.switching import biome, oxlint
from tagsmith.switching.eslint import flat, legacy
from tagsmith.switching.eslint.packages import LINTER_PACKAGES
from tagsmith.switching.patterns import Scope, matching
from tagsmith.switching.plan import FLAT, LEGACY, Gaps, Plan
from tagsmith.switching.project import Project, parent_of
from tagsmith.switching.rules import is_on

INSTALLED_PACKAGE = r".*/node_modules/(?:@[^/]+/)?[^/]+"
# What ESLint's plugins check, and tagsmith's linter does not
UNLINTED_TYPES = ("graphql", "json", "jsonc", "md", "yaml", "yml")


class Survey:
    """The plans for a whole project, and what does not carry over.

    `plans` has the root's first, and a folder's before those of the folders in it.
    """

    def __init__(self, project: Project, chosen: str | None) -> None:
        """Survey a project. `chosen` is a file of ESLint's to read in place of the root's own."""
        self.gaps = Gaps()
        self.plans: list[Plan] = []
        self._project = project
        self._paths = set(project.files)
        folders = sorted({"", *map(parent_of, project.files)})
        for folder in folders:
            self._visit(folder, None if folder else chosen)
        for plan in self.plans:
            self._finish(plan)

    def plan_for(self, path: str) -> Plan:
        return next(plan for plan in reversed(self.plans) if path.startswith(plan.folder))

    def _visit(self, folder: str, chosen: str | None) -> None:
        outer = self.plan_for(folder) if folder else None
        if outer and _is_ignored(outer, folder):
            return
        plan = Plan(self._project, folder, self.gaps)
        if path := self._first(folder, biome.FILE_NAMES):
            plan.has_linter = biome.read(plan, path, not self._has_formatter_settings(folder))
        if path := self._first(folder, oxlint.FILE_NAMES):
            oxlint.read(plan, path)
            plan.has_linter = True
        others = len(plan.blocks)
        if path := chosen or self._first(folder, flat.FILE_NAMES) or self._legacy_file(folder):
            if outer and outer.has_linter and not plan.sources and self._cascades(path):
                legacy.read(outer, path)
                return
            self._read_eslint(plan, path)
            _keep_rules_of_others(plan, others)
        if not outer and not plan.has_linter and "oxlint" in self._project.dependencies(""):
            oxlint.add(plan, [])
            plan.has_linter = True
        if plan.sources or not outer:
            self.plans.append(plan)

    def _read_eslint(self, plan: Plan, path: str) -> None:
        plan.has_linter = True
        name = os.path.basename(path)
        is_flat = name not in legacy.FILE_NAMES and (
            name in flat.FILE_NAMES or isinstance(self._load(path), list)
        )
        plan.eslint_form = FLAT if is_flat else LEGACY
        (flat.read if is_flat else legacy.read)(plan, path)

    def _first(self, folder: str, names: tuple[str, ...]) -> str | None:
        return next((folder + name for name in names if folder + name in self._paths), None)

    def _legacy_file(self, folder: str) -> str | None:
        """The `.eslintrc` of a folder, if any. Under a flat config, ESLint reads none."""
        path = self._first(folder, legacy.FILE_NAMES)
        if not path or (folder and self.plan_for(folder).eslint_form == FLAT):
            return None
        is_bare = path.endswith(MANIFEST) and legacy.MANIFEST_KEY not in self._project.manifest(
            folder
        )
        return None if is_bare else path

    def _cascades(self, path: str) -> bool:
        if os.path.basename(path) not in legacy.FILE_NAMES:
            return False
        return not as_record(legacy.config_in(self._load(path), path)).get("root")

    def _load(self, path: str) -> object:
        return Modules(self._project.resolve, LINTER_PACKAGES).load(self._project.absolute(path))

    def _has_formatter_settings(self, folder: str) -> bool:
        names = tuple(each for each in prettier.FILE_NAMES if each not in prettier.MANIFESTS)
        if self._first(folder, names + oxfmt.FILE_NAMES) or "prettier" in self._project.manifest(
            folder
        ):
            return True
        return bool(folder) and self._has_formatter_settings(parent_of(folder))

    def _finish(self, plan: Plan) -> None:
        by_place: dict[object, Unknown] = {}
        for each in plan.modules.skipped:  # a compiled package has dozens, and one says as much
            package = re.match(INSTALLED_PACKAGE, each.path.replace(os.sep, "/"))
            by_place.setdefault(package[0] if package else each, each)
        for skipped in by_place.values():
            plan.give_up(skipped)
        files = self._project.files_in(plan.folder)
        for extension in UNLINTED_TYPES:
            patterns = [each for each in plan.checked if extension in each]
            if matching(patterns, [path for path in files if path.endswith(f".{extension}")]):
                self.gaps.file_types[f".{extension} (lint)"] = None
        if not plan.folder:
            languages = filter(None, map(unsupported_language, files))
            self.gaps.file_types |= dict.fromkeys(
                f"{each} (fmt)" for each in sorted(set(languages))
            )
        self._add_formatter(plan)

    def _add_formatter(self, plan: Plan) -> None:
        """Add what the dependencies say of the formatter and its plugins.

        A formatter with no settings file shows only among the dependencies.
        """
        dependencies = self._project.dependencies(plan.folder)
        plugins = (str(name) for name in dependencies if "prettier-plugin" in str(name))
        self.gaps.plugins |= dict.fromkeys(
            name for name in plugins if not name.startswith("@tsrx/")
        )
        if plan.languages or self._has_formatter_settings(plan.folder):
            return
        if "prettier" in dependencies or "oxfmt" in dependencies:
            plan.languages = ["all"]
        if "oxfmt" in dependencies:
            plan.add(Scope()).style["printWidth"] = oxfmt.PRINT_WIDTH


def _is_ignored(plan: Plan, folder: str) -> bool:
    """Whether a plan leaves a folder unlinted: by its name, a parent's, or one like `dist/**`."""
    patterns = IgnoreList(plan.folder, plan.unlinted)
    if patterns.verdict(f"{folder}any", is_folder=True):
        return True
    while folder != plan.folder and not patterns.verdict(folder.rstrip("/"), is_folder=True):
        folder = parent_of(folder)
    return folder != plan.folder


def _keep_rules_of_others(plan: Plan, count: int) -> None:
    """Keep on the rules of a plan's first `count` blocks, where ESLint's turn them off.

    A project with two linters turns off in ESLint what the other checks, in its first blocks.
    """
    on = {
        name for block in plan.blocks[:count] for name, each in block.rules.items() if is_on(each)
    }
    for block in plan.blocks[count:]:
        if not block.scope:
            block.rules = {
                name: each for name, each in block.rules.items() if is_on(each) or name not in on
            }
