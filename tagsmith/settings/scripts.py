"""Reads the object that a JavaScript or TypeScript settings file exports. Nothing is run.

A value that would need running is kept as an error, to be raised only if it is used: nobody needs
to know what `plugins: [require.resolve("x")]` comes to.
"""

import ast
from collections.abc import Callable

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, root_of
from tagsmith.dialects import dialect_of
from tagsmith.errors import TagsmithError
from tagsmith.reports.frames import position_of
from tagsmith.settings.documents import Document, Table

WITHOUT_EFFECT = {"Directive", "EmptyStatement", "TSInterfaceDeclaration", "TSTypeAliasDeclaration"}
TYPE_WRAPPERS = {"TSAsExpression", "TSSatisfiesExpression", "TSTypeAssertion"}
CONSTANTS = {"true": True, "false": False, "null": None, "undefined": None, "Infinity": 1 << 28}


def exported_value(document: Document, load: Callable[[str], object], way_out: str) -> object:
    """`load` gives the default export of another module."""
    try:
        return _Script(document, load, way_out).exported_value()
    except RecursionError:
        raise TagsmithError("The settings are nested too deeply", document.path) from None


class _Script:
    def __init__(self, document: Document, load: Callable[[str], object], way_out: str) -> None:
        self._path = document.path
        self._source = document.text.encode()
        self._load = load
        self._way_out = way_out
        self._variables: Table = dict(CONSTANTS)

    def exported_value(self) -> object:
        tree = parse(self._source, dialect_of(self._path) or "js")
        for problem in tree.problems:
            if problem.blocking:
                raise self._error(f"Cannot read the settings: {problem.message}", problem.start)
        for statement in root_of(tree).statements:
            self._follow(statement)
        if "default" not in self._variables:
            raise self._error("The file has no `export default` and no `module.exports`", 0)
        return self._variables["default"]

    def _follow(self, node: SyntaxNode) -> None:
        """Any statement that is not understood might change the settings."""
        assignment = node.expression
        if node.kind == "VariableDeclaration":
            for declarator in node.declarations:
                self._bind(declarator.id, self._value(declarator.init or declarator))
        elif node.kind == "ImportDeclaration":
            for specifier in node.specifiers:
                is_default = specifier.kind == "ImportDefaultSpecifier" and not node.type_only
                value = self._module(node.source) if is_default else self._unknown(specifier)
                self._bind(specifier.local, value)
        elif node.kind == "ExportNamedDeclaration":
            self._follow_named_export(node)
        elif node.kind in ("ExportDefaultDeclaration", "TSExportAssignment"):
            self._variables["default"] = self._value(node.declaration or node.expression)
        elif assignment and _assigns_module_exports(assignment):
            self._variables["default"] = self._value(assignment.right)
        elif node.kind not in WITHOUT_EFFECT:
            raise self._unknown(node)

    def _follow_named_export(self, node: SyntaxNode) -> None:
        if node.declaration:
            self._follow(node.declaration)
        for specifier in node.specifiers:
            if _text(specifier.exported or specifier.local) != "default":
                continue
            if not node.source:
                self._variables["default"] = self._value(specifier.local)
            elif _text(specifier.local) == "default":
                self._variables["default"] = self._module(node.source)
            else:
                raise self._unknown(specifier)

    def _bind(self, name: SyntaxNode | None, value: object) -> None:
        if name and name.kind == "Identifier":
            self._variables[name.text.partition(":")[0].strip()] = value  # `config: Config`

    def _value(self, node: SyntaxNode | None) -> object:
        assert node
        if node.kind in TYPE_WRAPPERS:
            return self._value(node.expression)
        if node.kind in ("Identifier", "BooleanLiteral", "NullLiteral"):
            return self._variables.get(node.text, self._unknown(node))
        if node.kind == "ObjectExpression":
            return self._object(node)
        if node.kind == "ArrayExpression":
            return self._array(node)
        if node.kind in ("StringLiteral", "NumericLiteral"):
            return self._literal(node)
        if node.kind == "TemplateLiteral" and len(node.parts) == 1 and "\\" not in node.text:
            return node.text[1:-1]
        if _text(node.callee) == "require" and len(node.arguments) == 1:
            return self._module(node.arguments[0])
        if self._mentions_an_object(node):
            raise self._unknown(node)  # `Object.assign(config, more)`
        return self._unknown(node)

    def _object(self, node: SyntaxNode) -> object:
        table: Table = {}
        for member in node.properties:
            value = self._value(member.argument or member.value)
            key = member.key or member.value
            if isinstance(value, dict) and not key:
                table |= value
            elif key and not member.computed:
                table[key.text if key.kind == "Identifier" else str(self._value(key))] = value
            else:
                return value if isinstance(value, TagsmithError) else self._unknown(member)
        return table

    def _array(self, node: SyntaxNode) -> object:
        items: list[object] = []
        for element in node.elements:
            is_spread = element.kind == "SpreadElement"
            value = self._value(element.argument if is_spread else element)
            if isinstance(value, TagsmithError):
                return value
            items += value if is_spread and isinstance(value, list) else [value]
        return items

    def _literal(self, node: SyntaxNode) -> object:
        """Python spells the strings and numbers that settings hold the same way."""
        try:
            return ast.literal_eval(node.text)
        except (SyntaxError, ValueError):
            return self._unknown(node)

    def _module(self, specifier: SyntaxNode | None) -> object:
        name = self._value(specifier)
        try:
            return self._load(name) if isinstance(name, str) else name
        except TagsmithError as error:
            return error

    def _mentions_an_object(self, node: SyntaxNode) -> bool:
        if node.kind == "Identifier":
            return isinstance(self._variables.get(node.text), dict | list)
        return any(map(self._mentions_an_object, node.child_nodes))

    def _unknown(self, node: SyntaxNode) -> TagsmithError:
        message = "Cannot read the settings without running this code, which tagsmith never does"
        return self._error(f"{message}. {self._way_out}", node.start)

    def _error(self, message: str, offset: int) -> TagsmithError:
        return TagsmithError(message, self._path, *position_of(self._source, offset))


def _assigns_module_exports(node: SyntaxNode) -> bool:
    return node.operator == "=" and _text(node.left) == "module.exports"


def _text(node: SyntaxNode | None) -> str:
    return node.text if node else ""
