"""Follows statements: declarations, assignments, branches and the bodies of functions."""

from collections.abc import Callable

from fastlex.view import SyntaxNode as Node
from tagsmith.switching.scripts.expressions import Expressions, Scope
from tagsmith.switching.scripts.values import Unknown, is_truthy

CHANGING_METHODS = ("assign", "forEach", "pop", "push", "shift", "splice", "unshift")


class _Returned(Exception):
    def __init__(self, value: object) -> None:
        self.value = value


class Statements(Expressions):
    """`skipped` gathers the statements that may change the settings, and could not be followed."""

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

        return call

    def result_of(self, body: list[Node], scope: Scope) -> object:
        try:
            self._follow_all(body, scope)
        except _Returned as returned:
            return returned.value
        return None

    def follow(self, node: Node, scope: Scope) -> None:
        if node.kind == "VariableDeclaration":
            for each in node.declarations:
                self.bind(each.id, self.value(each.init, scope) if each.init else None, scope)
        elif node.kind == "ExpressionStatement":
            self._follow_expression(node.expression, scope)
        elif node.kind == "ReturnStatement":
            raise _Returned(self.value(node.argument, scope) if node.argument else None)
        elif node.kind == "BlockStatement":
            self._follow_all(node.statements, scope.new_child())
        elif node.kind == "IfStatement":
            self._follow_branch(node, scope)
        elif node.kind == "ForOfStatement":
            self._follow_loop(node, scope)
        elif node.kind != "FunctionDeclaration":
            self._skip(node, scope)

    def bind(self, pattern: Node, value: object, scope: Scope) -> None:
        if pattern.kind == "AssignmentPattern":
            self.bind(
                pattern.left, self.value(pattern.right, scope) if value is None else value, scope
            )
        elif pattern.kind == "ArrayPattern":
            unknowns: list[object] = [self.unknown(pattern)] * len(pattern.elements)
            self._bind_each(pattern.elements, value if isinstance(value, list) else unknowns, scope)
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
        if node.kind == "AssignmentExpression" and node.operator == "=":
            self._assign(node, scope)
        elif node.operator == "delete" and node.argument.object:
            owner = self.value(node.argument.object, scope)
            if isinstance(owner, dict):
                owner.pop(self.key(node.argument, scope), None)
        elif isinstance(self.value(node, scope), Unknown):
            self._skip(node, scope)

    def _assign(self, node: Node, scope: Scope) -> None:
        target, value = node.left, self.value(node.right, scope)
        if target.kind == "Identifier":
            next((each for each in scope.maps if target.word in each), scope)[target.word] = value
        elif isinstance(owner := self.value(target.object, scope), dict):
            owner[self.key(target, scope)] = value
        else:
            self._skip(node, scope)

    def _follow_branch(self, node: Node, scope: Scope) -> None:
        test = self.value(node.test, scope)
        if isinstance(test, Unknown):
            self._skip(node, scope)
        elif branch := node.consequent if is_truthy(test) else node.alternate:
            self.follow(branch, scope)

    def _follow_loop(self, node: Node, scope: Scope) -> None:
        items = self.value(node.right, scope)
        leaves_early = node.descendants("BreakStatement", "ContinueStatement")
        if not isinstance(items, list) or not node.left.declarations or leaves_early:
            self._skip(node, scope)
            return
        for item in list(items):
            inner = scope.new_child()
            self.bind(node.left.declarations[0].id, item, inner)
            self.follow(node.body, inner)

    def _skip(self, node: Node, scope: Scope) -> None:
        """What follows an unknown `return` is followed as if that had not happened."""
        if any(_may_change(each, scope) for each in (node, *node.descendants())):
            self._skipped.append(self.unknown(node))


def _may_change(node: Node, scope: Scope) -> bool:
    if node.kind == "CallExpression":
        is_handed_data = any(
            isinstance(scope.get(each.text), dict | list) for each in node.arguments
        )
        is_statement = node.parent.kind == "ExpressionStatement" and node.word != "console"
        return node.callee.property.word in CHANGING_METHODS or (is_statement and is_handed_data)
    if node.kind == "AssignmentExpression" or node.operator == "delete":
        return (node.left or node.argument).word in scope
    return node.kind == "ReturnStatement"
