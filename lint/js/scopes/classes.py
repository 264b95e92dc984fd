# compiled
"""The scopes of a class. Its private names are variables too, whose names start with `#`."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from lint.js.early.reporting import report
from lint.js.scopes.binding import bind, bind_children
from lint.js.scopes.declaration_kinds import Declared
from lint.js.scopes.declaring import Binder, declare
from lint.js.scopes.scope_kinds import ScopeKind
from lint.js.scopes.symbols import Mention, Scope, Variable


def bind_class(b: Binder, node: Node) -> None:
    outer: Scope = b.scope
    if node.kind == Kind.ClassExpression:
        b.enter(node, ScopeKind.OwnName)
    declare(b, node.id, Declared.Class, node)
    b.enter(node, ScopeKind.Class)
    scope: Scope = b.scope
    scope.is_strict = True
    for child in node.child_nodes:
        if child.field not in (Field.id, Field.body):
            bind(b, child)
    b.enter(node.body, ScopeKind.Class)  # `extends` cannot see the private names
    for member in node.body.members:
        if member.key.kind == Kind.PrivateIdentifier:
            _declare_private(b, member)
    bind_children(b, node.body)
    b.scope = outer


def bind_field(b: Binder, node: Node) -> None:
    """Bind the names in a class's field, whose value has its own scope, as a method does."""
    for child in node.child_nodes:
        outer: Scope = b.enter(child, ScopeKind.Function) if child.field == Field.value else b.scope
        bind(b, child)
        b.scope = outer


def _declare_private(b: Binder, member: Node) -> None:
    variable: Variable = b.find(b.scope, b.name_of(member.key))
    if variable and _repeats(member, variable):
        report(b.tree, member.key, "duplicate-private-name", "`{text}` is already declared")
    b.add_declaration(b.scope, member.key, Declared.Private, member)


def _repeats(member: Node, variable: Variable) -> bool:
    earlier: Mention = variable.first_declaration
    while earlier:
        if not _is_overload(earlier.owner) and not _are_accessor_pair(earlier.owner, member):
            return True
        earlier = earlier.same_variable
    return False


def _is_overload(member: Node) -> bool:
    return member.kind == Kind.MethodDefinition and not member.value.body


def _are_accessor_pair(one: Node, other: Node) -> bool:
    getter = one if one.operator == Token.Get else other
    setter = other if getter is one else one
    is_pair = getter.operator == Token.Get and setter.operator == Token.Set
    return is_pair and one.static == other.static
