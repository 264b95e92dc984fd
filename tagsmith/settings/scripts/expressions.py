"""The values of expressions."""

from abc import ABC, abstractmethod
from collections import ChainMap
from collections.abc import Callable
from operator import add, mul, sub

from fastlex.view import SyntaxNode as Node
from lint.js.literals import number_value, property_name, string_value, unescape
from lint.js.templates import TYPE_WRAPPERS
from tagsmith.settings.scripts.library import method_of
from tagsmith.settings.scripts.values import (
    Alternatives,
    External,
    Record,
    Unknown,
    is_truthy,
    loaded,
    set_member,
    spread_after,
    spread_into,
)

TRANSPARENT = (*TYPE_WRAPPERS, "AwaitExpression", "ParenthesizedExpression", "TSTypeAssertion")
FUNCTIONS = ("ArrowFunctionExpression", "FunctionDeclaration", "FunctionExpression")
CONSTANTS = {"true": True, "false": False, "null": None}
EQUALS = {"==": True, "===": True, "!=": False, "!==": False}
ADDING_METHODS = ("push", "unshift")
ARITHMETIC = {"+": add, "-": sub, "*": mul}
LARGEST_EXACT_NUMBER = 1 << 53

Scope = ChainMap[object, object]


class Function:
    """A function of a script, which Python can call. `scope` is the one that it was made in."""

    def __init__(self, node: Node, scope: Scope, run: Callable[..., object]) -> None:
        self.node = node
        self.scope = scope
        self._run = run

    def __call__(self, *arguments: object) -> object:
        return self._run(*arguments)


def assign_variable(scope: Scope, name: str, value: object) -> None:
    next((each for each in scope.maps if name in each), scope)[name] = value


class Expressions(ABC):
    """Evaluates one file's expressions. `spend` is told of all work, to stop endless scripts."""

    def __init__(self, path: str, spend: Callable[[int], None]) -> None:
        self.path = path
        self._spend = spend

    def value(self, node: Node, scope: Scope) -> object:
        return loaded(self.held(node, scope))

    def held(self, node: Node, scope: Scope) -> object:
        """The value of an expression that is only stored, so that an import need not be read."""
        while node.kind in TRANSPARENT:
            node = node.expression
        evaluate = _EVALUATORS.get(node.kind)
        value = evaluate(self, node, scope) if evaluate else self.not_evaluated(node, scope)
        self._spend(1 + (len(value) if isinstance(value, str | list | dict) else 0))
        return value

    @abstractmethod
    def function(self, node: Node, scope: Scope) -> object:
        """The value of a function's declaration or expression."""

    @abstractmethod
    def assign(self, node: Node, scope: Scope) -> object:
        """Carry out an assignment expression, and return its value."""

    def not_evaluated(self, node: Node, scope: Scope) -> Unknown:
        """The value of an expression that was passed over, with any effects that it has."""
        return self.unknown(node)

    def undecided(self, node: Node, test: Unknown, scope: Scope) -> object:
        """The value of `a ? b : c`, `a && b` or the like, where `a` is unknown."""
        return test if isinstance(test, External) and node.left else self.unknown(node)

    def unknown(self, node: Node) -> Unknown:
        return Unknown(self.path, node)

    def key(self, node: Node, scope: Scope) -> object:
        """The key of a property or of a member expression."""
        if not node.computed:
            return property_name(node)
        key = self.value(node.key or node.property, scope)
        return key if isinstance(key, str | int | Unknown) else self.unknown(node)

    def member(self, owner: object, key: object, node: Node) -> object:
        owner = loaded(owner)
        if isinstance(key, Unknown):
            return key
        if isinstance(owner, Alternatives):
            members = [self.member(each, key, node) for each in owner.outcomes]
            return Alternatives(self.path, node, members, owner.may_be_falsy)
        if method := method_of(owner, str(key)):
            return method
        if isinstance(owner, External):
            return owner.member(str(key), self.unknown(node))
        if isinstance(owner, dict):
            if isinstance(spread := spread_after(owner, key), Alternatives):
                return Alternatives(
                    self.path, node, [owner.get(key), self.member(spread, key, node)]
                )
            return self.member(spread, key, node) if spread else owner.get(key)
        if isinstance(owner, list) and isinstance(key, int) and 0 <= key < len(owner):
            return owner[key] if self.are_all_known(owner[:key]) else self.unknown(node)
        if isinstance(owner, Unknown) or (owner is None and node.in_chain):
            return owner
        return self.unknown(node)

    def are_all_known(self, items: list[object]) -> bool:
        """Whether to take each item of a list for one, though a stand-in may be for any number."""
        return True

    def items(self, nodes: list[Node], scope: Scope) -> list[object]:
        items: list[object] = []
        for node in nodes:
            is_spread = node.kind == "SpreadElement"
            value = self.value(node.argument, scope) if is_spread else self.held(node, scope)
            items += value if is_spread and isinstance(value, list) else [value]
        return items

    def _name(self, node: Node, scope: Scope) -> object:
        value = scope.get(node.text, self.unknown(node))
        # Its use says more to a reader than its import.
        return value.member("default", self.unknown(node)) if type(value) is External else value

    def _literal(self, node: Node, _: Scope) -> object:
        if node.kind == "RegExpLiteral":
            return node.text[1:].rpartition("/")[0]
        if (number := number_value(node)) is not None:
            return int(number) if number.is_integer() else number
        return CONSTANTS.get(node.text, string_value(node))

    def _template(self, node: Node, scope: Scope) -> object:
        text, is_known = "", True
        for part in node.parts:
            if part.kind == "TemplateElement":
                text += unescape(part.text[1:].removesuffix("${").removesuffix("`"))
            elif type(value := self.value(part, scope)) in (str, int):
                text += str(value)
            else:
                is_known = False
        return text if is_known else self.unknown(node)

    def _array(self, node: Node, scope: Scope) -> object:
        return self.items(node.elements, scope)

    def _object(self, node: Node, scope: Scope) -> object:
        record: Record = {}
        for member in node.properties:
            if member.argument:
                spread_into(record, self.value(member.argument, scope))
            else:
                key = self.key(member, scope)
                # A computed key may be any, so it must not pass for a spread of known choices.
                key = self.unknown(member) if isinstance(key, Alternatives) else key
                set_member(record, key, self.value(member.value, scope))
        return record

    def _member(self, node: Node, scope: Scope) -> object:
        return self.member(self.value(node.object, scope), self.key(node, scope), node)

    def call(self, node: Node, scope: Scope) -> object:
        callee = self.value(node.callee, scope)
        if isinstance(callee, External):
            return callee.member("()", self.not_evaluated(node, scope))
        if not callable(callee):
            return self.not_evaluated(node, scope)
        arguments = self.items(node.arguments, scope)
        # The arguments of a script's function, and what is added to a list, are only stored.
        is_stored = isinstance(callee, Function) or node.callee.property.word in ADDING_METHODS
        try:
            return callee(*(arguments if is_stored else map(loaded, arguments)))
        except (AttributeError, TypeError, ValueError):
            return self.not_evaluated(node, scope)

    def _choice(self, node: Node, scope: Scope) -> object:
        test = self.value(node.test or node.left, scope)
        if isinstance(test, Unknown):
            return self.undecided(node, test, scope)
        if node.test:
            return self.held(node.consequent if is_truthy(test) else node.alternate, scope)
        stops = {"??": test is not None, "||": is_truthy(test), "&&": not is_truthy(test)}
        return test if stops[node.operator] else self.held(node.right, scope)

    def _operation(self, node: Node, scope: Scope) -> object:
        if node.operator == "delete":
            return self.not_evaluated(node, scope)
        operands = [self.value(each, scope) for each in node.child_nodes]
        if any(isinstance(each, Unknown) for each in operands):
            return self.unknown(node)
        if node.operator == "!":
            return not is_truthy(operands[0])
        if node.operator in EQUALS and _can_compare(*operands):
            return (operands[0] == operands[1]) == EQUALS[node.operator]
        if node.operator == "+" and all(isinstance(each, str) for each in operands):
            return "".join(map(str, operands))
        if (
            node.right
            and node.operator in ARITHMETIC
            and all(type(each) is int for each in operands)
        ):
            result = ARITHMETIC[node.operator](*operands)
            return result if abs(result) <= LARGEST_EXACT_NUMBER else self.unknown(node)
        return self.unknown(node)


def _can_compare(left: object, right: object) -> bool:
    """Whether Python's `==` gives JavaScript's answer, for the strict and the loose operator."""
    is_plain = type(left) is type(right) and isinstance(left, str | int | float)
    return is_plain or left is None or right is None


_EVALUATORS: dict[str, Callable[[Expressions, Node, Scope], object]] = {
    **dict.fromkeys(("Identifier", "MetaProperty"), Expressions._name),
    **dict.fromkeys(
        ("BooleanLiteral", "NullLiteral", "NumericLiteral", "RegExpLiteral", "StringLiteral"),
        Expressions._literal,
    ),
    **dict.fromkeys(
        ("CallExpression", "NewExpression"), lambda file, node, scope: file.call(node, scope)
    ),
    **dict.fromkeys(("ConditionalExpression", "LogicalExpression"), Expressions._choice),
    **dict.fromkeys(("BinaryExpression", "UnaryExpression"), Expressions._operation),
    **dict.fromkeys(FUNCTIONS, lambda file, node, scope: file.function(node, scope)),
    "ArrayExpression": Expressions._array,
    "AssignmentExpression": lambda file, node, scope: file.assign(node, scope),
    "MemberExpression": Expressions._member,
    "ObjectExpression": Expressions._object,
    "TemplateLiteral": Expressions._template,
}
