"""What the settings of other tools come to, in an order in which later parts win."""

import os
from collections.abc import Iterable

from lint.environments import ACCESS, EDITIONS, NAMES, READONLY
from lint.settings.setting import SEVERITIES
from tagsmith.settings.scripts.modules import Modules
from tagsmith.settings.scripts.values import Unknown, as_list, as_record, first_unknown
from tagsmith.switching.eslint.packages import LINTER_PACKAGES
from tagsmith.switching.patterns import Scope, as_ignore_lines
from tagsmith.switching.project import Project

Table = dict[str, object]

FLAT, LEGACY = "flat", "legacy"
SCRIPTS = ["*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"]


class Block:
    """Settings for some files. `rules` are in ESLint's spelling, and beat the `presets`."""

    def __init__(
        self, scope: Scope | None = None, presets: Iterable[str] = (), rules: Table | None = None
    ) -> None:
        self.scope = scope or Scope()
        self.presets = list(presets)
        self.rules = dict(rules or {})
        self.environments: list[str] = []
        self.globals: Table = {}
        self.unused_directives: object = None
        self.style: Table = {}
        self.sort_imports: object = None


class Gaps:
    """What does not carry over. Each field is a dict, used as a set that keeps its order."""

    def __init__(self) -> None:
        self.unevaluated: dict[str, None] = {}
        self.rules: dict[str, None] = {}
        self.plugins: dict[str, None] = {}
        self.file_types: dict[str, None] = {}
        self.settings: dict[str, None] = {}


class Plan:
    """What one folder's `tagsmith.toml` is to say. The readers of each tool's files add to it.

    `checked` are the patterns of the files that the tool lints. `unlinted` and `unformatted` are
    lines for `exclude`.
    """

    def __init__(self, project: Project, folder: str, gaps: Gaps) -> None:
        self.project = project
        self.folder = folder
        self.gaps = gaps
        self.modules = Modules(project.resolve, LINTER_PACKAGES)
        self.sources: list[str] = []
        self.blocks: list[Block] = []
        self.checked: list[str] = []
        self.unlinted: list[str] = []
        self.unformatted: list[str] = []
        self.languages: list[str] = []
        self.has_linter = False
        self.eslint_form = ""  # FLAT or LEGACY, if it has settings of ESLint's
        self.source = ""  # the file that is being read

    def read(self, path: str) -> object:
        """The settings in one of the tool's own files."""
        self.source = self.project.absolute(path)
        self.sources.append(path.removeprefix(self.folder))
        return self.modules.load(self.source)

    def add(self, scope: Scope) -> Block:
        self.blocks.append(Block(scope))
        return self.blocks[-1]

    def version_of(self, *packages: str) -> int | None:
        versions = (self.project.major_version(each, self.folder) for each in packages)
        return next(filter(None, versions), None)

    def give_up(self, value: object, reason: str = "") -> None:
        """Note a part that could not be worked out. It may have added any type of script."""
        self.checked += SCRIPTS
        if isinstance(value, Unknown):
            place, quote = ":".join(map(str, (value.path, *value.position))), value.quote
        else:
            place, quote = self.source, "a function" if callable(value) else str(value)
        place = os.path.relpath(place, self.project.root)
        self.gaps.unevaluated[f"{place}: {quote}{reason and f' ({reason})'}"] = None

    def is_known(self, value: object) -> bool:
        if unknown := first_unknown(value):
            self.give_up(unknown)
        return not unknown

    def texts(self, value: object) -> list[str]:
        """The strings of a list. Any other item is noted as a gap."""
        for item in as_list(value):
            if not isinstance(item, str):
                self.give_up(first_unknown(item) or item)
        return [item for item in as_list(value) if isinstance(item, str)]

    def entries(self, value: object) -> Table:
        """The entries of an object that are known. Any other is noted as a gap."""
        record = as_record(value)
        return {str(key): each for key, each in record.items() if self.is_known([key, each])}

    def ignore_lines(self, patterns: list[str]) -> list[str]:
        lines = []
        for pattern in patterns:
            if (expanded := as_ignore_lines(pattern)) is None:
                self.gaps.settings[f"the ignore pattern {pattern}"] = None
            lines += expanded or []
        return lines

    def add_environment(self, block: Block, name: str) -> None:
        """Add one of ESLint's environments to a block. A plugin's is named as in `jest/globals`."""
        known = name.partition("/")[0] if name.endswith(("/globals", "/env")) else name
        if known not in NAMES:
            self.gaps.settings[f"the globals of {name}"] = None
        elif known not in EDITIONS:
            block.environments.append(known)
        if known == "jest":  # as older releases of the list had it, and as Jest has it
            block.globals.setdefault("require", READONLY)

    def set_unused_directives(self, block: Block, value: object) -> None:
        if isinstance(value, bool) or (isinstance(value, str | int) and value in SEVERITIES):
            block.unused_directives = value
        elif value is not None:
            self.give_up(first_unknown(value) or "reportUnusedDisableDirectives")

    def add_global(self, block: Block, name: str, access: object) -> None:
        if access is None or (isinstance(access, str | bool) and access in ACCESS):
            block.globals[name] = ACCESS[access or False]
        else:
            self.give_up(first_unknown(access) or f"the global {name}")
