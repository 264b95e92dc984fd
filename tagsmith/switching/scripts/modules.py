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
from tagsmith.settings.documents import Document
from tagsmith.settings.prettier import SCRIPT_EXTENSIONS
from tagsmith.switching.scripts.expressions import Scope
from tagsmith.switching.scripts.library import GLOBALS
from tagsmith.switching.scripts.statements import Statements
from tagsmith.switching.scripts.values import External, Record, Unknown

MOST_WORK = 20_000_000  # in values and their sizes. The largest shared configs take a hundredth.
YAML_EXTENSIONS = (".yaml", ".yml")

# Given a specifier and the folder that it is written in, the file to read, if any
Resolver = Callable[[str, str], str | None]


class Modules:
    def __init__(self, resolve: Resolver) -> None:
        self.resolve = resolve
        self.skipped: list[Unknown] = []
        self._exports: dict[str, Record] = {}
        self._work = 0

    def load(self, path: str) -> object:
        """A data file's content, or a script's default export. Raises TagsmithError."""
        return self.exports_of(path).get("default")

    def exports_of(self, path: str) -> Record:
        path = os.path.realpath(path)
        if path not in self._exports:
            self._exports[path] = {}  # which is all that a circular import sees
            if path.endswith(SCRIPT_EXTENSIONS):
                self._exports[path] = _Script(self, path).exports()
            else:
                self._exports[path] = {"default": _data_in(path)}
        return self._exports[path]

    def spend(self, amount: int) -> None:
        self._work += amount
        if self._work > MOST_WORK:
            raise TagsmithError("The settings take too long to work out")


def _data_in(path: str) -> object:
    """A file with no extension may be JSON with comments, or YAML."""
    document = Document(path)
    is_json = document.text.lstrip().startswith(("{", "[", "//", "/*"))
    return document.load(allows_comments=is_json and not path.endswith(YAML_EXTENSIONS))


class _Script(Statements):
    def __init__(self, modules: Modules, path: str) -> None:
        super().__init__(path, modules.spend, modules.skipped)
        self._modules = modules
        self._folder = os.path.dirname(path)
        self._exports: Record = {}

    def exports(self) -> Record:
        """CommonJS's `module.exports` is the default export, and its members are named ones."""
        document = Document(self.path)
        self._root = root_of(parse(document.text.encode(), dialect_of(self.path) or "js"))
        for problem in self._root.tree.problems:
            if problem.blocking:
                place = position_of(self._root.tree.source, problem.start)
                message = f"Cannot read the settings: {problem.message}"
                raise TagsmithError(message, document.path, *place)
        module: Record = {"exports": {}}
        meta = {"url": self.path, "dirname": self._folder, "filename": self.path}
        provided: Record = {
            **module,
            "module": module,
            "require": self._require,
            "import.meta": meta,
            "__dirname": self._folder,
            "__filename": self.path,
        }
        self.result_of(self._root.statements, ChainMap({}, provided, dict(GLOBALS)))
        whole = module["exports"]
        named = whole if isinstance(whole, dict) else {}
        return self._exports or {"default": whole, **named}

    def follow(self, node: Node, scope: Scope) -> None:
        if node.kind == "ImportDeclaration":
            self._import(node, scope)
        elif node.kind in ("ExportDefaultDeclaration", "TSExportAssignment"):
            self._exports["default"] = self.value(node.declaration or node.expression, scope)
        elif node.kind == "ExportNamedDeclaration":
            self._export(node, scope)
        elif node.kind == "ExportAllDeclaration":
            module = self._module(_name(node.source), node.source)
            if isinstance(module, dict):
                self._exports |= {key: each for key, each in module.items() if key != "default"}
        else:
            super().follow(node, scope)

    def member(self, owner: object, key: object, node: Node) -> object:
        if key == "resolve" and owner == self._require:
            return lambda name, *_: self._modules.resolve(name, self._folder) or name
        return super().member(owner, key, node)

    def _import(self, node: Node, scope: Scope) -> None:
        module = None if node.type_only else self._module(_name(node.source), node.source)
        for each in node.specifiers:
            name = (
                "default"
                if each.kind == "ImportDefaultSpecifier"
                else _name(each.imported or each.local)
            )
            is_whole = each.kind == "ImportNamespaceSpecifier"
            scope[each.local.word] = module if is_whole else self.member(module, name, each)

    def _export(self, node: Node, scope: Scope) -> None:
        if declared := node.declaration:
            self.follow(declared, scope)
            for each in declared.declarations or [declared]:
                self._exports[each.id.word] = scope.get(each.id.word)
        source = self._module(_name(node.source), node.source) if node.source else dict(scope)
        for each in node.specifiers:
            value = self.member(source, _name(each.local), each)
            self._exports[_name(each.exported or each.local)] = value

    def _require(self, specifier: str, *_: object) -> object:
        strings = self._root.descendants("StringLiteral")
        written = next((each for each in strings if _name(each) == specifier), self._root)
        module = self._module(specifier, written)
        return module.get("default", module) if isinstance(module, dict) else module

    def _module(self, specifier: str, node: Node) -> Record | Unknown:
        if path := self._modules.resolve(specifier, self._folder):
            return self._modules.exports_of(path)
        return External(self.path, node, specifier.removeprefix("node:"))


def _name(node: Node) -> str:
    return string_value(node) or node.word
