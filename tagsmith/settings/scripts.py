"""Reads the object that a JavaScript or TypeScript settings file exports. Nothing is run."""

from collections.abc import Callable

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, root_of
from tagsmith.dialects import dialect_of
from tagsmith.errors import TagsmithError
from tagsmith.reports.frames import position_of
from tagsmith.settings.documents import Document, Table
from tagsmith.settings.script_values import Evaluator, Import, text_of

WITHOUT_EFFECT = {"Directive", "EmptyStatement", "TSInterfaceDeclaration", "TSTypeAliasDeclaration"}
COMMON_JS_EXPORTS = ("module.exports", "exports")

Loader = Callable[[str, str], object]


def exported_value(document: Document, load: Loader, way_out: str, name: str = "default") -> object:
    """`load` gives another module's export, from its specifier and the export's name."""
    try:
        return _Script(document, load, way_out).exported_value(name)
    except RecursionError:
        raise TagsmithError("The settings are nested too deeply", document.path) from None


class _Script:
    def __init__(self, document: Document, load: Loader, way_out: str) -> None:
        self._path = document.path
        self._source = document.text.encode()
        self._way_out = way_out
        self._values = Evaluator(load, self._unknown)
        self._exports: Table = {}

    def exported_value(self, name: str) -> object:
        tree = parse(self._source, dialect_of(self._path) or "js")
        for problem in tree.problems:
            if problem.blocking:
                raise self._error(f"Cannot read the settings: {problem.message}", problem.start)
        root = root_of(tree)
        for statement in root.statements:
            self._follow(statement)
        if name in self._exports:
            return self._values.settled(self._exports[name])
        if "default" not in self._exports:
            raise self._error("The file has no `export default` and no `module.exports`", 0)
        return self._values.settled(self._values.member(self._exports["default"], name, root))

    def _follow(self, node: SyntaxNode) -> None:
        """Any statement that is not understood might change the settings."""
        expression = node.expression
        if node.kind == "VariableDeclaration":
            self._declare(node)
        elif node.kind == "ImportDeclaration":
            for specifier in node.specifiers:
                is_named = specifier.kind == "ImportSpecifier"
                name = text_of(specifier.imported or specifier.local) if is_named else "default"
                self._bind(specifier.local, self._import(node, name))
        elif node.kind == "ExportNamedDeclaration":
            self._follow_named_export(node)
        elif node.kind in ("ExportDefaultDeclaration", "TSExportAssignment"):
            self._exports["default"] = self._values.value(node.declaration or expression)
        elif expression and expression.operator == "=" and expression.left:
            self._assign(expression.left, self._values.value(expression.right))
        elif node.kind not in WITHOUT_EFFECT:
            raise self._unknown(node)

    def _follow_named_export(self, node: SyntaxNode) -> None:
        if node.declaration and node.declaration.kind == "VariableDeclaration":
            self._exports |= self._declare(node.declaration)
        elif node.declaration:
            self._follow(node.declaration)
        for specifier in node.specifiers:
            local = specifier.local
            value = self._import(node, text_of(local)) if node.source else self._values.value(local)
            self._exports[text_of(specifier.exported or local)] = value

    def _declare(self, declaration: SyntaxNode) -> Table:
        declared: Table = {}
        for declarator in declaration.declarations:
            declared |= self._bind(declarator.id, self._values.value(declarator.init or declarator))
        return declared

    def _bind(self, target: SyntaxNode | None, value: object) -> Table:
        """Give the names in a pattern their values, and return them."""
        bound: Table = {}
        if target and target.kind == "Identifier":
            bound[target.text.partition(":")[0].strip()] = value  # `config: Config`
        elif target and target.kind == "ObjectPattern":
            rest = self._values.loaded(value)
            for member in target.properties:
                if member.argument:
                    bound |= self._bind(member.argument, rest)
                    continue
                key = self._values.key(member.key or member.value, member.computed)
                bound |= self._bind(member.value, self._values.member(rest, key, member))
                if isinstance(rest, dict):
                    rest = {name: item for name, item in rest.items() if name != key}
        self._values.variables |= bound
        return bound

    def _assign(self, target: SyntaxNode, value: object) -> None:
        if target.text == "module.exports":
            self._exports["default"] = value
            return
        owner, key = None, None
        if target.kind == "MemberExpression":
            is_export = text_of(target.object) in COMMON_JS_EXPORTS
            owner = self._exports.setdefault("default", {}) if is_export else self._owner(target)
            key = self._values.key(target.property, target.computed)
        if not isinstance(owner, dict) or not isinstance(key, str):
            raise self._unknown(target)
        owner[key] = value

    def _owner(self, member: SyntaxNode) -> object:
        """Only an object of this file keeps what is assigned to it."""
        is_variable = member.object and member.object.kind == "Identifier"
        return self._values.value(member.object) if is_variable else None

    def _import(self, declaration: SyntaxNode, name: str) -> Import:
        return Import(str(self._values.value(declaration.source)), name)

    def _unknown(self, node: SyntaxNode) -> TagsmithError:
        message = "Cannot read the settings without running this code, which tagsmith never does"
        return self._error(f"{message}. {self._way_out}", node.start)

    def _error(self, message: str, offset: int) -> TagsmithError:
        return TagsmithError(message, self._path, *position_of(self._source, offset))
