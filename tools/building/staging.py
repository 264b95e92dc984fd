"""Joins the modules of each library into the one `.pyx` and `.pxd` that Cython reads."""

import re
from collections import defaultdict
from collections.abc import Iterable

from tools.building.handwritten import Handwritten
from tools.building.sources import language_of, library_of
from tools.lowering.definitions import Piece, has_code, lower_constants, lower_module
from tools.lowering.lines import Line
from tools.lowering.model import Constant, Enumeration, Form, Function, Symbol, Type
from tools.lowering.names import Namespace
from tools.lowering.project import Project, module_name
from tools.lowering.vocabulary import MEANINGFUL_FLAG_COUNT

FIELDS_HEADER = "fastlex.fields"


class Unit:
    """What becomes one library; or a header, which has only inline code and stands alone."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.namespace = Namespace()
        self.header: list[Line] = []
        self.code: list[Line] = []
        self.pieces: list[Piece] = []
        self.exported: set[Symbol] = set()
        self.modules: dict[str, dict[str, str]] = {}  # what Python sees of each, and its name here


class Staging:
    """The Cython files that the sources become.

    `files` maps the name of each module that Cython reads, and its suffix, to its lines.
    """

    def __init__(self, sources: dict[str, str]) -> None:
        self.project = Project(sources, language_of)
        paths = (path for path in sources if path.endswith((".pyx", ".pxd")))
        self._handwritten = {name: Handwritten(name, sources) for name in map(module_name, paths)}
        self._lowered = {each.name: each for each in self.project.compiled if has_code(each)}
        self._homes = {name: library_of(name) for name in self._lowered}
        self._in_order = self._sorted_by_imports()
        self.units = {name: Unit(name) for name in sorted(set(self._homes.values()))}
        self.files: dict[str, list[Line]] = defaultdict(list)
        self._name_definitions()
        self._add_handwritten()
        self._add_lowered()
        for unit in self.units.values():
            self._export_what_it_uses(unit)
        for unit in self.units.values():
            self._write(unit)

    def _sorted_by_imports(self) -> list[Handwritten]:
        """The hand-written modules, each after those that it imports.

        This also finds each one's home: a header that needs a library becomes part of one.
        """
        ordered: list[Handwritten] = []

        def visit(module: Handwritten) -> None:
            if module.name in self._homes:
                return
            self._homes[module.name] = library_of(module.name)
            needed = dict.fromkeys(symbol.module for symbol in module.imports.values())
            for name in filter(self._handwritten.__contains__, needed):
                visit(self._handwritten[name])
            homes = (self._home_of(symbol) != symbol.module for symbol in module.imports.values())
            if not module.has_code and not any(homes):
                self._homes[module.name] = module.name
            ordered.append(module)

        for module in self._handwritten.values():
            visit(module)
        return ordered

    def _home_of(self, symbol: Symbol) -> str:
        """The module that Cython finds a name in. Constants have a header of their own."""
        module = self._lowered.get(symbol.module)
        if module and isinstance(module.resolve(symbol.name), Constant | Enumeration):
            return symbol.module
        return self._homes.get(symbol.module, symbol.module)

    def _unit_of(self, module: str) -> Unit:
        return self.units[self._homes[module]]

    def _name_definitions(self) -> None:
        """Name each definition. Those that Python sees go first, and keep their spelling."""
        for module in self._in_order:
            unit = self._unit_of(module.name)
            if module.has_code:
                unit.modules[module.name] = self._name(unit, module.name, module.python_names)
        for module in self._in_order:
            self._name(self._unit_of(module.name), module.name, module.c_names)
        for name, lowered in self._lowered.items():
            visible = [each for each in lowered.statements if _is_visible(lowered.resolve(each))]
            self._unit_of(name).modules[name] = self._name(self._unit_of(name), name, visible)

    @staticmethod
    def _name(unit: Unit, module: str, names: Iterable[str]) -> dict[str, str]:
        return {name: unit.namespace.name_of(Symbol(module, name)) for name in names}

    def _add_handwritten(self) -> None:
        for module in self._in_order:
            unit = self._unit_of(module.name)
            names = self._name(unit, module.name, [*module.python_names, *module.c_names])
            for alias, symbol in module.imports.items():
                is_here = self._home_of(symbol) == unit.name
                names[alias] = unit.namespace.name_of(symbol._replace(in_c=symbol.in_c or is_here))
            unit.header += module.lines(module.header_path, names)
            unit.code += module.lines(module.code_path, names)

    def _add_lowered(self) -> None:
        definitions = [m.resolve(name) for m in self._lowered.values() for name in m.statements]
        bases = {each.base for each in definitions if isinstance(each, Type) and each.base}
        for name, module in self._lowered.items():
            unit = self._unit_of(name)
            unit.pieces += lower_module(module, unit.namespace, bases)

    def _export_what_it_uses(self, unit: Unit) -> None:
        for symbol in unit.namespace.names:
            home = self.units.get(self._home_of(symbol))
            if home and home is not unit:
                home.exported.add(symbol)

    def _write(self, unit: Unit) -> None:
        pieces = sorted(unit.pieces, key=lambda piece: _rank(piece.definition))
        header = self._header_of(unit, pieces)
        header_imports = self._imports(unit, header, only_c=True)
        self.files[f"{unit.name}.pxd"] = header_imports + header
        if not unit.modules:
            return
        plain_types: list[Line] = []
        rest: list[Line] = []
        for piece in pieces:
            lines = piece.defined if piece.symbol in unit.exported else piece.whole
            (plain_types if _is_plain_type(piece.definition) else rest).extend(lines)
        code = [*plain_types, *unit.code, *unit.namespace.documents(), *rest]
        imports = [line for line in self._imports(unit, code) if line not in header_imports]
        self.files[f"{unit.name}.pyx"] = [Line("cimport cython"), *imports, *code]

    def _header_of(self, unit: Unit, pieces: list[Piece]) -> list[Line]:
        """The lines of a library's `.pxd`: what it exports, and the types that those name."""
        while True:
            exported = (piece.declared for piece in pieces if piece.symbol in unit.exported)
            header = [*unit.header, *(line for lines in exported for line in lines)]
            words = _words_in(header)
            named = {
                piece.symbol
                for piece in pieces
                if isinstance(piece.definition, Type)
                and unit.namespace.name_of(piece.symbol) in words
            }
            if named <= unit.exported:
                return header
            unit.exported |= named

    def _imports(self, unit: Unit, lines: list[Line], only_c: bool = False) -> list[Line]:
        words, imports = _words_in(lines), []
        for symbol, name in sorted(unit.namespace.names.items()):
            home = self._home_of(symbol)
            if home == unit.name or name not in words:
                continue
            if symbol.in_c and not self._is_python_only(symbol):
                original = symbol.name
                if home in self.units:
                    original = self.units[home].namespace.name_of(symbol)
                else:
                    self._stage_constants(home)
                imports.append(Line(f"from {home} cimport {original} as {name}"))
            elif not only_c:
                imports.append(Line(f"from {symbol.module} import {symbol.name} as {name}"))
        return imports

    def _is_python_only(self, symbol: Symbol) -> bool:
        """Whether C cannot reach a name. A stub does not say so, but the `.pxd` does."""
        if module := self._handwritten.get(symbol.module):
            return not module.declares(symbol.name)
        stub = self.project.modules.get(symbol.module)
        if stub and not stub.is_compiled:
            return True
        definition = self.project.find(symbol.module, symbol.name)
        return isinstance(definition, Function) and definition.is_python

    def _stage_constants(self, name: str) -> None:
        if name == FIELDS_HEADER:
            constant = Line(f"    MEANINGFUL_FLAG_COUNT = {MEANINGFUL_FLAG_COUNT}")
            self.files[f"{name}.pxd"] = [Line("cdef enum:"), constant]
        elif name in self.project.modules:
            self.files[f"{name}.pxd"] = lower_constants(self.project.modules[name])


def _words_in(lines: list[Line]) -> set[str]:
    return set(re.findall(r"\w+", "\n".join(line.text for line in lines)))


def _is_visible(definition: object) -> bool:
    if isinstance(definition, Function):
        return definition.is_python
    return isinstance(definition, Type) and definition.form is Form.EXTENSION


def _is_plain_type(definition: Type | Function) -> bool:
    return isinstance(definition, Type) and definition.form is not Form.EXTENSION


def _rank(definition: Type | Function) -> tuple[bool, bool, int]:
    """A sort key: a struct after those that it holds, a class after its base, functions last."""
    if isinstance(definition, Function):
        return True, True, 0
    if definition.form is Form.EXTENSION:
        return False, True, len(definition.lineage())
    held = (each for each in definition.attributes.values() if _is_plain_type(each))
    depths = (_rank(each)[2] + 1 for each in held if each.form in (Form.STRUCT, Form.FUNCTION))
    return False, False, max(depths, default=0)
