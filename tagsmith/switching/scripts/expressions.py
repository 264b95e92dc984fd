"""The values of expressions."""

from abc import ABC, abstractmethod
from collections import ChainMap
from collections.abc import Callable

from fastlex.view import SyntaxNode as Node
from lint.js.literals import number_value, property_name, string_value, unescape
from lint.js.templates import TYPE_WRAPPERS
from tagsmith.switching.scripts.library import PACKAGE_FUNCTIONS, method_of
from tagsmith.switching.scripts.values import External, Record, Unknown, as_record, is_truthy

TRANSPARENT = (*TYPE_WRAPPERS, "AwaitExpression", "ParenthesizedExpression", "TSTypeAssertion")
FUNCTIONS = ("ArrowFunctionExpression", "FunctionDeclaration", "FunctionExpression")
CONSTANTS = {"true": True, "false": False, "null": None}
EQUALS = {"==": True, "===": True, "!=": False, "!==": False}

Scope = ChainMap[object, object]


class Expressions(ABC):
    """Those of one file. `spend` is told of all work, so that it can stop an endless script."""

    def __init__(self, path: str, spend: Callable[[int], None]) -> None:
        self.path = path
        self._spend = spend

    def value(self, node: Node, scope: Scope) -> object:
        while node.kind in TRANSPARENT:
            node = node.expression
        evaluate = _EVALUATORS.get(node.kind)
        value = evaluate(self, node, scope) if evaluate else self.unknown(node)
        self._spend(1 + (len(value) if isinstance(value, str | list | dict) else 0))
        return value

    @abstractmethod
    def function(self, node: Node, scope: Scope) -> object:
        """Something that Python can call."""

    def unknown(self, node: Node) -> Unknown:
        return Unknown(self.path, node)

    def key(self, node: Node, scope: Scope) -> object:
        """Of a property or a member expression."""
        if not node.computed:
            return property_name(node)
        key = self.value(node.key or node.property, scope)
        return key if isinstance(key, str | int | Unknown) else self.unknown(node)

    def member(self, owner: object, key: object, node: Node) -> object:
        if isinstance(key, Unknown):
            return key
        if method := method_of(owner, str(key)):
            return method
        if isinstance(owner, External):
            understood = {} if owner.members else PACKAGE_FUNCTIONS.get(owner.package, {})
            return understood.get(str(key)) or owner.member(str(key), self.unknown(node))
        if isinstance(owner, dict):
            spread = next((each for each in reversed(owner) if isinstance(each, Unknown)), None)
            return self.member(spread, key, node) if spread and key not in owner else owner.get(key)
        if isinstance(owner, list) and isinstance(key, int) and 0 <= key < len(owner):
            return owner[key]
        if isinstance(owner, Unknown) or (owner is None and node.in_chain):
            return owner
        return self.unknown(node)

    def items(self, nodes: list[Node], scope: Scope) -> list[object]:
        items: list[object] = []
        for node in nodes:
            is_spread = node.kind == "SpreadElement"
            value = self.value(node.argument if is_spread else node, scope)
            items += value if is_spread and isinstance(value, list) else [value]
        return items

    def _name(self, node: Node, scope: Scope) -> object:
        value = scope.get(node.text, self.unknown(node))
        # Its use says more to a reader than its import.
        return value.member("default", self.unknown(node)) if isinstance(value, External) else value

    def _literal(self, node: Node, _: Scope) -> object:
        if node.kind == "RegExpLiteral":
            return node.text[1:].rpartition("/")[0]
        if (number := number_value(node)) is not None:
            return int(number) if number.is_integer() else number
        return CONSTANTS.get(node.text, string_value(node))

    def _template(self, node: Node, scope: Scope) -> object:
        text = ""
        for part in node.parts:
            if part.kind == "TemplateElement":
                text += unescape(part.text[1:].removesuffix("${").removesuffix("`"))
            elif type(value := self.value(part, scope)) in (str, int):
                text += str(value)
            else:
                return self.unknown(node)
        return text

    def _array(self, node: Node, scope: Scope) -> object:
        return self.items(node.elements, scope)

    def _object(self, node: Node, scope: Scope) -> object:
        record: Record = {}
        for member in node.properties:
            if member.argument:
                record |= as_record(self.value(member.argument, scope))
            else:
                record[self.key(member, scope)] = self.value(member.value, scope)
        return record

    def _member(self, node: Node, scope: Scope) -> object:
        return self.member(self.value(node.object, scope), self.key(node, scope), node)

    def _call(self, node: Node, scope: Scope) -> object:
        callee = self.value(node.callee, scope)
        if isinstance(callee, External):
            return callee.member("()", self.unknown(node))
        if not callable(callee):
            return self.unknown(node)
        try:
            return callee(*self.items(node.arguments, scope))
        except (AttributeError, TypeError, ValueError):
            return self.unknown(node)

    def _choice(self, node: Node, scope: Scope) -> object:
        test = self.value(node.test or node.left, scope)
        if isinstance(test, Unknown):
            return test if isinstance(test, External) and node.left else self.unknown(node)
        if node.test:
            return self.value(node.consequent if is_truthy(test) else node.alternate, scope)
        stops = {"??": test is not None, "||": is_truthy(test), "&&": not is_truthy(test)}
        return test if stops[node.operator] else self.value(node.right, scope)

    def _operation(self, node: Node, scope: Scope) -> object:
        operands = [self.value(each, scope) for each in node.child_nodes]
        if any(isinstance(each, Unknown) for each in operands):
            return self.unknown(node)
        if node.operator == "!":
            return not is_truthy(operands[0])
        if node.operator in EQUALS:
            return (operands[0] == operands[1]) == EQUALS[node.operator]
        if node.operator == "+" and all(isinstance(each, str) for each in operands):
            return "".join(map(str, operands))
        return self.unknown(node)


_EVALUATORS: dict[str, Callable[[Expressions, Node, Scope], object]] = {
    **dict.fromkeys(("Identifier", "MetaProperty"), Expressions._name),
    **dict.fromkeys(
        ("BooleanLiteral", "NullLiteral", "NumericLiteral", "RegExpLiteral", "StringLiteral"),
        Expressions._literal,
    ),
    **dict.fromkeys(("CallExpression", "NewExpression"), Expressions._call),
    **dict.fromkeys(("ConditionalExpression", "LogicalExpression"), Expressions._choice),
    **dict.fromkeys(("BinaryExpression", "UnaryExpression"), Expressions._operation),
    **dict.fromkeys(FUNCTIONS, lambda file, node, scope: file.function(node, scope)),
    "ArrayExpression": Expressions._array,
    "MemberExpression": Expressions._member,
    "ObjectExpression": Expressions._object,
    "TemplateLiteral": Expressions._template,
}
