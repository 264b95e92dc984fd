"""Marks as unknown whatever a piece of code might change, when that code cannot be followed.

Code can only change what it mentions. `if (ci) config.plugins.push(a)` mentions one list, so the
rest of `config` stays known. `extend(config)` mentions all of it.
"""

from fastlex.view import SyntaxNode as Node
from lint.js.literals import property_name
from lint.js.navigation import is_assigned
from tagsmith.settings.scripts.expressions import TRANSPARENT, Function, Scope, assign_variable
from tagsmith.settings.scripts.values import Alternatives, Import, Unknown, loaded

READERS = ("console", "JSON")  # their methods change no argument
READING_MEMBERS = ("includes", "indexOf", "join", "length")  # of a list
NAMING_FIELDS = ("key", "property")


class Effects:
    """The possible effects of one piece of code. `cause` takes the place of what it may change."""

    def __init__(self, cause: Unknown) -> None:
        self._cause = cause
        self._seen: set[int] = set()

    def forget_mentioned(self, code: Node, scope: Scope) -> None:
        for name in (code, *code.descendants("Identifier")):
            is_label = name.field in NAMING_FIELDS and not name.parent.computed
            if name.kind == "Identifier" and not is_label and name.word in scope:
                self._follow_mention(name, scope)

    def _follow_mention(self, name: Node, scope: Scope) -> None:
        """Follow `a.b.c` as far as it is known, and forget what is assigned or handed on there."""
        if _is_changed(name):
            assign_variable(scope, name.word, self._cause)
            return
        node, value = _with_wrappers(name), scope[name.word]
        while node.field == "object" and (key := property_name(node.parent)) is not None:
            owner = loaded(value)
            if isinstance(owner, list) and key in READING_MEMBERS:
                return
            if not isinstance(owner, dict):
                break
            node = _with_wrappers(node.parent)
            if _is_changed(node):
                owner.pop(key, None)
                owner[key] = self._cause
                return
            value = owner.get(key)
        if node.parent.kind == "SpreadElement":
            self._forget_parts(loaded(value))
        elif not _is_only_read(node):
            self._forget(value)

    def _forget(self, value: object) -> None:
        if id(value) in self._seen:
            return
        self._seen.add(id(value))
        if isinstance(value, Function):
            self.forget_mentioned(value.node.body, value.scope)
        elif isinstance(value, Import):
            self._forget(value.load())
        self._forget_parts(value)
        if isinstance(value, dict):
            value[self._cause] = None
        elif isinstance(value, list):
            value.insert(0, self._cause)

    def _forget_parts(self, value: object) -> None:
        if isinstance(value, Alternatives):
            value = value.outcomes
        parts = value.values() if isinstance(value, dict) else value
        for part in list(parts) if isinstance(value, dict | list) else ():  # type: ignore[call-overload]
            self._forget(part)


def _with_wrappers(node: Node) -> Node:
    while node.parent.kind in TRANSPARENT:
        node = node.parent
    return node


def _is_changed(node: Node) -> bool:
    is_redeclared = node.field == "id" and node.parent.parent.operator == "var"
    return is_redeclared or node.parent.operator in ("delete", "++", "--") or is_assigned(node)


def _is_only_read(node: Node) -> bool:
    parent = node.parent
    if node.field == "arguments":
        return parent.callee.object.word in READERS
    return node.field in ("id", "test") or parent.kind in ("BinaryExpression", "UnaryExpression")
