"""Loads settings files and what they import: local files, workspaces and shared configs."""

import os
from collections import ChainMap
from collections.abc import Callable

from fastlex.parsing import parse
from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of
from lint.js.literals import string_value
from tagsmith.dialects import dialect_of
from tagsmith.errors import TagsmithError
from tagsmith.reports.frames import position_of
from tagsmith.settings.documents import SCRIPT_EXTENSIONS, Document, shortest_path
from tagsmith.settings.scripts.expressions import Scope
from tagsmith.settings.scripts.library import GLOBALS, PACKAGE_FUNCTIONS, known
from tagsmith.settings.scripts.statements import Statements
from tagsmith.settings.scripts.values import Callback, External, Record, Unknown, loaded

YAML_EXTENSIONS = (".yaml", ".yml")

# Given a specifier and the folder that it is written in, the file to read, if any
Resolver = Callable[[str, str], str | None]


class Modules:
    """The settings files of one run. `packages` has more functions that scripts may import."""

    most_work = (
        20_000_000  # in values and their sizes. The largest shared configs take a hundredth.
    )

    def __init__(
        self, resolve: Resolver, packages: dict[str, dict[str, Callback]] | None = None
    ) -> None:
        self.packages = PACKAGE_FUNCTIONS | (packages or {})
        self._running: set[str] = set()
        self.resolve = resolve
        self.skipped: list[Unknown] = []
        self._exports: dict[str, Record] = {}
        self._work = 0

    def load(self, path: str) -> object:
        """A data file's content, or a script's default export. Raises TagsmithError."""
        return self.exports_of(path).get("default")

    def exports_of(self, path: str) -> Record:
        path = os.path.realpath(path)
        if path in self._running:
            return self.while_running(path)
        if path not in self._exports:
            self._running.add(path)
            try:
                is_script = path.endswith(SCRIPT_EXTENSIONS)
                self._exports[path] = self.run(path) if is_script else _as_exports(_data_in(path))
            finally:
                self._running.remove(path)
        return self._exports[path]

    def run(self, path: str) -> Record:
        return Script(self, path).exports()

    def while_running(self, path: str) -> Record:
        """What a circular import sees of a module."""
        return {}

    def spend(self, amount: int) -> None:
        self._work += amount
        if self._work > self.most_work:
            path = shortest_path(min(self._running)) if self._running else ""
            raise TagsmithError("The settings take too long to work out", path)


def _as_exports(whole: object) -> Record:
    """The exports of a CommonJS or data file: the whole by default, and its members by name."""
    return {"default": whole, **(whole if isinstance(whole, dict) else {})}


def _data_in(path: str) -> object:
    """The content of a data file. One with no extension may be JSON with comments, or YAML."""
    document = Document(path)
    is_json = document.text.lstrip().startswith(("{", "[", "//", "/*"))
    return document.load(
        allows_comments=is_json and not path.endswith(YAML_EXTENSIONS), merges=True
    )


class Script(Statements):
    """One JavaScript or TypeScript file, with its imports and exports."""

    def __init__(self, modules: Modules, path: str) -> None:
        super().__init__(path, modules.spend, modules.skipped)
        self.modules = modules
        self.folder = os.path.dirname(path)
        self.first_exports: Record = {}  # what `module.exports` is until it is replaced
        self._exports: Record = {}

    def exports(self) -> Record:
        document = Document(self.path)
        self._root = root_of(parse(document.text.encode(), dialect_of(self.path) or "js"))
        for problem in self._root.tree.problems:
            if problem.blocking:
                place = position_of(self._root.tree.source, problem.start)
                message = f"Cannot read the settings: {problem.message}"
                raise TagsmithError(message, document.path, *place)
        module: Record = {"exports": self.first_exports}
        meta = {
            "url": self.path,
            "dirname": self.folder,
            "filename": self.path,
            "resolve": self.resolved,
        }
        provided: Record = {
            **module,
            "module": module,
            "require": self._require,
            "import.meta": meta,
            "__dirname": self.folder,
            "__filename": self.path,
        }
        built_in = {
            name: dict(each) if isinstance(each, dict) else each for name, each in GLOBALS.items()
        }
        self.result_of(self._root.statements, ChainMap({}, provided, built_in))
        return self._exports or _as_exports(self.member(module, "exports", self._root))

    def follow(self, node: Node, scope: Scope) -> None:
        if node.kind == "ImportDeclaration":
            self._import(node, scope)
        elif node.kind in ("ExportDefaultDeclaration", "TSExportAssignment"):
            self._exports["default"] = self.held(node.declaration or node.expression, scope)
        elif node.kind == "ExportNamedDeclaration":
            self._export(node, scope)
        elif node.kind == "ExportAllDeclaration":
            module = loaded(self.module(_name(node.source), node.source))
            if isinstance(module, dict):
                self._exports |= {key: each for key, each in module.items() if key != "default"}
        else:
            super().follow(node, scope)

    def member(self, owner: object, key: object, node: Node) -> object:
        if key == "resolve" and owner == self._require:
            return lambda specifier, *_: self.resolved(specifier)
        if isinstance(owner, External) and not owner.members:
            if (owner.package, key) == ("module", "createRequire"):
                return lambda *_: self._require
            if function := self.modules.packages.get(owner.package, {}).get(str(key)):
                return function
        return super().member(owner, key, node)

    def resolved(self, specifier: str) -> str:
        """The result of `require.resolve`."""
        return self.modules.resolve(specifier, self.folder) or specifier

    def export_of(self, module: object, name: str, node: Node) -> object:
        """One export of a module. With no name, what `require` gives."""
        if not isinstance(module, dict):
            return self.member(module, name, node) if name else module
        if not name:
            return module.get("default", module)
        return self.member(module, name, node) if name in module else self.unknown(node)

    def _import(self, node: Node, scope: Scope) -> None:
        module = None if node.type_only else self.module(_name(node.source), node.source)
        for each in node.specifiers:
            name = (
                "default"
                if each.kind == "ImportDefaultSpecifier"
                else _name(each.imported or each.local)
            )
            is_whole = each.kind == "ImportNamespaceSpecifier"
            scope[each.local.word] = module if is_whole else self.export_of(module, name, each)

    def _export(self, node: Node, scope: Scope) -> None:
        if declared := node.declaration:
            self.follow(declared, scope)
            for each in declared.declarations or [declared]:
                self._exports[each.id.word] = scope.get(each.id.word)
        source = self.module(_name(node.source), node.source) if node.source else dict(scope)
        for each in node.specifiers:
            value = self.export_of(source, _name(each.local), each)
            self._exports[_name(each.exported or each.local)] = value

    def _require(self, specifier: str, *_: object) -> object:
        strings = self._root.descendants("StringLiteral")
        written = next((each for each in strings if _name(each) == specifier), self._root)
        return self.export_of(self.module(known(specifier), written), "", written)

    def module(self, specifier: str, node: Node) -> Record | Unknown:
        if path := self.modules.resolve(specifier, self.folder):
            return self.modules.exports_of(path)
        return External(self.path, node, specifier.removeprefix("node:"))


def _name(node: Node) -> str:
    return string_value(node) or node.word
