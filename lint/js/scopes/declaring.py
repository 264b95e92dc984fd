# compiled
"""Puts a declared name in its scope, and reports the names that cannot be declared twice."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from lint.js.early.reporting import report_word
from lint.js.scopes.declaration_kinds import Declared
from lint.js.scopes.scope_kinds import ScopeKind
from lint.js.scopes.symbols import Name, Scope, Symbols, Variable
from lint.js.shapes import has_simple_parameters, is_method_value

BLOCK_SCOPED = (
    Declared.Let
    | Declared.Const
    | Declared.Using
    | Declared.Class
    | Declared.Import
    | Declared.Enum
)
VALUES = BLOCK_SCOPED | Declared.Var | Declared.Function | Declared.Parameter | Declared.Catch
TYPES = Declared.Class | Declared.Enum | Declared.Type | Declared.Interface


class Binder(Symbols):
    """The state of the walk that builds the scopes."""

    typescript: bool
    may_be_module: bool
    scope: Scope
    in_ambient: bool  # under `declare`
    inference_scope: Scope  # of the conditional type that an `infer` would belong to

    def __init__(self, tree: Tree, typescript: bool, may_be_module: bool) -> None:
        Symbols.__init__(self, tree)
        self.typescript = typescript
        self.may_be_module = may_be_module

    def enter(self, node: Node, scope_kind: int) -> Scope:
        """Open a new scope. Return the one to restore afterwards."""
        outer: Scope = self.scope
        self.scope = self.new_scope(outer, node, scope_kind)
        return outer


def declare(b: Binder, identifier: Node, declared_as: int, owner: Node) -> None:
    declare_in(b, b.scope, identifier, declared_as, owner)


def declare_in(b: Binder, scope: Scope, identifier: Node, declared_as: int, owner: Node) -> None:
    if identifier.kind != Kind.Identifier:
        return
    name = b.name_of(identifier)
    if (
        _hoisting_clashes(b, scope, name)
        if declared_as == Declared.Var
        else _clashes(b, scope, name, declared_as, owner)
    ):
        rule = (
            "duplicate-parameter" if declared_as == Declared.Parameter else "duplicate-declaration"
        )
        report_word(b.tree, identifier, rule, "`{text}` is already declared")
    home: Scope = scope.home if declared_as == Declared.Var else scope
    variable: Variable = b.add_declaration(home, identifier, declared_as, owner)
    statement = owner.parent if owner.kind == Kind.VariableDeclarator else owner
    if declared_as not in (Declared.Parameter, Declared.TypeParameter) and _is_exported(statement):
        variable.is_exported = True
    variable.is_ambient = variable.is_ambient or b.in_ambient


def _is_exported(statement: Node) -> bool:
    if statement.kind in (Kind.FunctionExpression, Kind.ClassExpression):
        return False
    return statement.parent.kind in (Kind.ExportNamedDeclaration, Kind.ExportDefaultDeclaration)


def _hoisting_clashes(b: Binder, start: Scope, name: Name) -> bool:
    """Whether a `var` meets a lexical declaration of its name as it is hoisted.

    A `var` belongs to every scope up to its function, and leaves a mark on those it passes.
    """
    scope: Scope = start
    while True:
        rivals = BLOCK_SCOPED & ~Declared.Import if b.typescript else BLOCK_SCOPED
        if _functions_are_block_scoped(scope):
            rivals |= Declared.Function
        if scope.scope_kind == ScopeKind.Catch and scope.node.param.kind != Kind.Identifier:
            rivals |= Declared.Catch
        if _declared_in(b, scope, name) & rivals:
            return True
        if scope is scope.home:
            return False
        b.mark(scope.node, name)
        scope = scope.outer


def _clashes(b: Binder, scope: Scope, name: Name, declared_as: int, owner: Node) -> bool:
    existing = _declared_in(b, scope, name)
    if scope.scope_kind == ScopeKind.Block and b.is_marked(scope.node, name):
        existing |= Declared.Var
    if scope.node.parent.kind == Kind.CatchClause and scope.scope_kind == ScopeKind.Block:
        existing |= _declared_in(b, scope.outer, name)
    if not existing:
        return False
    if b.typescript and declared_as != Declared.Import:
        existing &= ~Declared.Import  # what was imported may be a type alone, or a value alone
    if declared_as == Declared.Function and _may_repeat_function(b, scope, name, owner):
        existing &= ~Declared.Function
    return existing & _rivals_of(b, scope, declared_as) != 0


def _rivals_of(b: Binder, scope: Scope, declared_as: int) -> int:
    if declared_as == Declared.Parameter:
        return 0 if _may_repeat_parameter(scope) else Declared.Parameter
    if declared_as == Declared.Function and not _functions_are_block_scoped(scope):
        return BLOCK_SCOPED
    if declared_as == Declared.Import and b.typescript:
        return Declared.Import
    if declared_as == Declared.Enum:
        return (VALUES | TYPES) & ~Declared.Enum
    if declared_as == Declared.Class:
        return VALUES | Declared.Type
    if declared_as == Declared.Interface:
        return Declared.Type | Declared.Enum
    if declared_as in (Declared.EnumMember, Declared.TypeParameter):
        return 0 if scope.node.kind == Kind.TSConditionalType else declared_as  # `infer` may repeat
    return TYPES if declared_as == Declared.Type else VALUES if declared_as & VALUES else 0


def _declared_in(b: Binder, scope: Scope, name: Name) -> int:
    variable: Variable = b.find(scope, name)
    return variable.declared_as if variable else 0


def _functions_are_block_scoped(scope: Scope) -> bool:
    return scope.scope_kind in (ScopeKind.Block, ScopeKind.Module)


def _may_repeat_function(b: Binder, scope: Scope, name: Name, function: Node) -> bool:
    """Whether a block may declare a plain function twice, as sloppy code may."""
    variable: Variable = b.find(scope, name)
    if scope.is_strict or not variable:
        return False
    return _is_plain(function) and _is_plain(variable.first_declaration.owner)


def _is_plain(function: Node) -> bool:
    return not function.is_async and not function.generator


def _may_repeat_parameter(scope: Scope) -> bool:
    function = scope.node
    if scope.is_strict or function.kind == Kind.ArrowFunctionExpression:
        return False
    return not is_method_value(function) and has_simple_parameters(function)
