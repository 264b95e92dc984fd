"""Follows statements: declarations, assignments, branches and the bodies of functions."""

from collections.abc import Callable

from fastlex.view import SyntaxNode as Node
from tagsmith.settings.scripts.expressions import Expressions, Function, Scope, assign_variable
from tagsmith.settings.scripts.values import Alternatives, Unknown, is_truthy, loaded, set_member

CHANGING_METHODS = ("assign", "forEach", "pop", "push", "shift", "splice", "unshift")


class Returned(Exception):
    """Carries the value of a `return` out of the statements around it."""

    def __init__(self, value: object) -> None:
        self.value = value


class Statements(Expressions):
    """Follows the statements of one file.

    `skipped` gathers those that may change the settings, and could not be followed.
    """

    def __init__(self, path: str, spend: Callable[[int], None], skipped: list[Unknown]) -> None:
        super().__init__(path, spend)
        self._skipped = skipped

    def function(self, node: Node, scope: Scope) -> object:
        def call(*arguments: object) -> object:
            inner = scope.new_child()
            self._bind_each(node.params, list(arguments), inner)
            if node.body.kind != "BlockStatement":
                return self.value(node.body, inner)
            return self.result_of(node.body.statements, inner)

        return Function(node, scope, call)

    def result_of(self, body: list[Node], scope: Scope) -> object:
        try:
            self._follow_all(body, scope)
        except Returned as returned:
            return returned.value
        return None

    def follow(self, node: Node, scope: Scope) -> None:
        if node.kind == "VariableDeclaration":
            for each in node.declarations:
                self.bind(each.id, self.held(each.init, scope) if each.init else None, scope)
        elif node.kind == "ExpressionStatement":
            self._follow_expression(node.expression, scope)
        elif node.kind == "ReturnStatement":
            raise Returned(self.value(node.argument, scope) if node.argument else None)
        elif node.kind == "BlockStatement":
            self._follow_all(node.statements, scope.new_child())
        elif node.kind == "IfStatement":
            self._follow_branch(node, scope)
        elif node.kind == "ForOfStatement":
            self._follow_loop(node, scope)
        elif node.kind != "FunctionDeclaration":
            self.skip(node, scope)

    def bind(self, pattern: Node, value: object, scope: Scope) -> None:
        if pattern.kind != "Identifier":
            value = loaded(value)
        if isinstance(value, Alternatives) and pattern.kind == "AssignmentPattern":
            self.bind(pattern.left, self.unknown(pattern), scope)
        elif pattern.kind == "AssignmentPattern":
            self.bind(
                pattern.left, self.value(pattern.right, scope) if value is None else value, scope
            )
        elif pattern.kind == "ArrayPattern":
            unknowns: list[object] = [self.unknown(pattern)] * len(pattern.elements)
            self._bind_each(
                pattern.elements,
                value if isinstance(value, list) and self.are_all_known(value) else unknowns,
                scope,
            )
        elif pattern.kind == "ObjectPattern":
            self._bind_properties(pattern, value, scope)
        else:
            scope[pattern.word] = value

    def _bind_each(self, patterns: list[Node], values: list[object], scope: Scope) -> None:
        for index, pattern in enumerate(patterns):
            if pattern.kind == "RestElement":
                self.bind(pattern.argument, values[index:], scope)
            else:
                self.bind(pattern, values[index] if index < len(values) else None, scope)

    def _bind_properties(self, pattern: Node, value: object, scope: Scope) -> None:
        rest = dict(value) if isinstance(value, dict) else {}
        for member in pattern.properties:
            if member.kind == "RestElement":
                self.bind(member.argument, rest if isinstance(value, dict) else value, scope)
            else:
                key = self.key(member, scope)
                rest.pop(key, None)
                self.bind(member.value, self.member(value, key, member), scope)

    def _follow_all(self, body: list[Node], scope: Scope) -> None:
        for statement in body:
            declared = statement.declaration or statement
            if declared.kind == "FunctionDeclaration":
                scope[declared.id.word] = self.function(declared, scope)
        for statement in body:
            self.follow(statement, scope)

    def _follow_expression(self, node: Node, scope: Scope) -> None:
        if node.kind == "AssignmentExpression":
            self.assign(node, scope)
        elif node.operator == "delete" and node.argument.object:
            owner, key = self.value(node.argument.object, scope), self.key(node.argument, scope)
            if isinstance(owner, dict) and not isinstance(key, Unknown):
                owner.pop(key, None)
            else:
                self.skip(node, scope)
        elif isinstance(self.value(node, scope), Unknown):
            self._note(node, scope)

    def assign(self, node: Node, scope: Scope) -> object:
        target, value = node.left, self.value(node.right, scope)
        if node.operator != "=":
            self.skip(node, scope)
            return self.unknown(node)
        if target.kind == "Identifier":
            assign_variable(scope, target.word, value)
        elif target.object and isinstance(owner := self.value(target.object, scope), dict):
            key = self.key(target, scope)
            set_member(owner, self.unknown(target) if isinstance(key, Alternatives) else key, value)
        else:
            self.skip(node, scope)
        return value

    def _follow_branch(self, node: Node, scope: Scope) -> None:
        test = self.value(node.test, scope)
        if isinstance(test, Unknown):
            self.skip(node, scope)
        elif branch := node.consequent if is_truthy(test) else node.alternate:
            self.follow(branch, scope)

    def _follow_loop(self, node: Node, scope: Scope) -> None:
        items = self.value(node.right, scope)
        leaves_early = node.descendants("BreakStatement", "ContinueStatement")
        is_plain = node.left.declarations and not leaves_early
        if not (is_plain and isinstance(items, list) and self.are_all_known(items)):
            self.skip(node, scope)
            return
        for item in list(items):
            inner = scope.new_child()
            self.bind(node.left.declarations[0].id, item, inner)
            self.follow(node.body, inner)

    def skip(self, node: Node, scope: Scope) -> None:
        """Pass over code that cannot be followed, and go on as if it had done nothing."""
        self._note(node, scope)

    def _note(self, node: Node, scope: Scope) -> None:
        if any(_may_change(each, scope) for each in (node, *node.descendants())):
            self._skipped.append(self.unknown(node))


def _may_change(node: Node, scope: Scope) -> bool:
    if node.kind == "CallExpression":
        is_handed_data = any(
            isinstance(scope.get(each.text), dict | list) for each in node.arguments
        )
        is_log = node.callee.object.word == "console"
        is_statement = node.parent.kind == "ExpressionStatement" and not is_log
        return node.callee.property.word in CHANGING_METHODS or (is_statement and is_handed_data)
    if node.kind == "AssignmentExpression" or node.operator == "delete":
        return (node.left or node.argument).first_token.text in scope
    return node.kind == "ReturnStatement"
