"""Works out the expressions of a settings script, as far as that takes no running.

A value that would need running is kept as an error, to be raised only if it is used.
"""

import ast
from collections.abc import Callable

from fastlex.view import SyntaxNode
from tagsmith.errors import TagsmithError
from tagsmith.settings.documents import UNLIMITED, Table

WRAPPERS = {
    "ParenthesizedExpression",  # kept for a JSDoc cast
    "TSAsExpression",
    "TSNonNullExpression",
    "TSSatisfiesExpression",
    "TSTypeAssertion",
}
CONSTANTS = {"true": True, "false": False, "null": None, "undefined": None, "Infinity": UNLIMITED}
RETURNING_THEIR_ARGUMENT = (
    "Object.freeze",
    "defineConfig",
    "require.resolve",
    "import.meta.resolve",
)


class Import:
    """An export of another module. It is loaded only if it is used, so a plugin never is."""

    def __init__(self, specifier: str, name: str = "default") -> None:
        self.specifier = specifier
        self.name = name


class Evaluator:
    """`load` gives a named export of another module, and `unknown` the error for a node."""

    def __init__(
        self, load: Callable[[str, str], object], unknown: Callable[[SyntaxNode], TagsmithError]
    ) -> None:
        self.variables: Table = dict(CONSTANTS)
        self._load = load
        self._unknown = unknown

    def value(self, node: SyntaxNode | None) -> object:
        """This may be an `Import`, or hold some."""
        assert node
        if node.kind in WRAPPERS:
            return self.value(node.expression)
        if node.kind in ("Identifier", "BooleanLiteral", "NullLiteral"):
            return self.variables.get(node.text, self._unknown(node))
        if node.kind == "ObjectExpression":
            return self._object(node)
        if node.kind == "ArrayExpression":
            return self._array(node)
        if node.kind in ("StringLiteral", "NumericLiteral"):
            return self._literal(node)
        if node.kind == "TemplateLiteral" and len(node.parts) == 1 and "\\" not in node.text:
            return node.text[1:-1]
        if node.kind == "MemberExpression":
            return self.member(
                self.value(node.object), self.key(node.property, node.computed), node
            )
        if node.kind == "CallExpression":
            return self._call(node)
        if node.kind in ("LogicalExpression", "ConditionalExpression") or node.operator == "!":
            return self._choice(node)
        return self._opaque(node)

    def known(self, node: SyntaxNode | None) -> object:
        return self.loaded(self.value(node))

    def loaded(self, value: object) -> object:
        try:
            return self._load(value.specifier, value.name) if isinstance(value, Import) else value
        except TagsmithError as error:
            return error

    def settled(self, value: object) -> object:
        """With every import loaded, except that plugins are only named."""
        value = self.loaded(value)
        if isinstance(value, list):
            return list(map(self.settled, value))
        if not isinstance(value, dict):
            return value
        return {
            key: _names(item) if key == "plugins" else self.settled(item)
            for key, item in value.items()
        }

    def key(self, node: SyntaxNode | None, is_computed: bool) -> object:
        assert node
        return node.text if node.kind == "Identifier" and not is_computed else self.known(node)

    def member(self, owner: object, key: object, node: SyntaxNode) -> object:
        if isinstance(owner, Import) and key == "default":
            return owner
        owner = self.loaded(owner)
        if isinstance(owner, dict) and isinstance(key, str):
            return owner.get(key)
        return owner if isinstance(owner, TagsmithError) else self._unknown(node)

    def _object(self, node: SyntaxNode) -> object:
        table: Table = {}
        for member in node.properties:
            if member.argument:
                part = self.known(member.argument) or {}
            else:
                key = self.key(member.key or member.value, member.computed)
                part = (
                    key if isinstance(key, TagsmithError) else {str(key): self.value(member.value)}
                )
            if not isinstance(part, dict):
                return part if isinstance(part, TagsmithError) else self._unknown(member)
            table |= part
        return table

    def _array(self, node: SyntaxNode) -> list[object]:
        items: list[object] = []
        for element in node.elements:
            is_spread = element.kind == "SpreadElement"
            value = self.known(element.argument) if is_spread else self.value(element)
            items += value if is_spread and isinstance(value, list) else [value]
        return items

    def _literal(self, node: SyntaxNode) -> object:
        """Python spells the strings and numbers that settings hold the same way."""
        try:
            return ast.literal_eval(node.text)
        except (SyntaxError, ValueError):
            return self._unknown(node)

    def _call(self, node: SyntaxNode) -> object:
        callee, arguments = text_of(node.callee), node.arguments
        if callee in RETURNING_THEIR_ARGUMENT and arguments:
            return self.value(arguments[0])
        if callee == "require" and len(arguments) == 1:
            specifier = self.value(arguments[0])
            return Import(specifier) if isinstance(specifier, str) else self._unknown(node)
        if callee == "Object.assign" and arguments and arguments[0].kind == "ObjectExpression":
            table: Table = {}
            for part in map(self.known, arguments):
                if not isinstance(part, dict):
                    return self._unknown(node)
                table |= part
            return table
        return self._opaque(node)

    def _choice(self, node: SyntaxNode) -> object:
        test = self.known(node.test or node.left or node.argument)
        if isinstance(test, TagsmithError):
            return self._opaque(node)
        is_true = isinstance(test, dict | list) or bool(test)
        if node.test:
            return self.value(node.consequent if is_true else node.alternate)
        if node.operator == "!":
            return not is_true
        keeps_left = {"??": test is not None, "||": is_true, "&&": not is_true}[node.operator or ""]
        return test if keeps_left else self.value(node.right)

    def _opaque(self, node: SyntaxNode) -> TagsmithError:
        """Code that is handed the settings may change them, as `extend(config)` does."""
        if self._mentions_an_object(node):
            raise self._unknown(node)
        return self._unknown(node)

    def _mentions_an_object(self, node: SyntaxNode) -> bool:
        if node.kind == "Identifier":
            return isinstance(self.variables.get(node.text), dict | list)
        if node.kind == "MemberExpression" and text_of(node.property) == "plugins":
            return False
        return any(map(self._mentions_an_object, node.child_nodes))


def text_of(node: SyntaxNode | None) -> str:
    return node.text if node else ""


def _names(plugins: object) -> object:
    if isinstance(plugins, list):
        return list(map(_names, plugins))
    return plugins.specifier if isinstance(plugins, Import) else plugins
