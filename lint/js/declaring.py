# compiled
"""Puts a declared name in its scope, and reports the names that cannot be declared twice."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from lint.js.regions import Region
from lint.js.shapes import has_simple_parameters, is_method_value
from lint.js.sorts import Sort
from lint.js.symbols import Name, Scope, Symbols, Variable
from lint.reporting import report_word

BLOCK_SCOPED = Sort.Let | Sort.Const | Sort.Using | Sort.Class | Sort.Import | Sort.Enum
VALUES = BLOCK_SCOPED | Sort.Var | Sort.Function | Sort.Parameter | Sort.Catch
TYPES = Sort.Class | Sort.Enum | Sort.Type | Sort.Interface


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

    def enter(self, node: Node, region: int) -> Scope:
        """Return the scope to restore afterwards."""
        outer: Scope = self.scope
        self.scope = self.new_scope(outer, node, region)
        return outer


def declare(b: Binder, identifier: Node, sort: int, owner: Node) -> None:
    declare_in(b, b.scope, identifier, sort, owner)


def declare_in(b: Binder, scope: Scope, identifier: Node, sort: int, owner: Node) -> None:
    if identifier.kind != Kind.Identifier:
        return
    name = b.name_of(identifier)
    if (
        _hoisting_clashes(b, scope, name)
        if sort == Sort.Var
        else _clashes(b, scope, name, sort, owner)
    ):
        rule = "duplicate-parameter" if sort == Sort.Parameter else "duplicate-declaration"
        report_word(b.tree, identifier, rule, "`{text}` is already declared")
    home: Scope = scope.home if sort == Sort.Var else scope
    variable: Variable = b.add_declaration(home, identifier, sort, owner)
    statement = owner.parent if owner.kind == Kind.VariableDeclarator else owner
    if sort not in (Sort.Parameter, Sort.TypeParameter) and _is_exported(statement):
        variable.is_exported = True
    variable.is_ambient = variable.is_ambient or b.in_ambient


def _is_exported(statement: Node) -> bool:
    if statement.kind in (Kind.FunctionExpression, Kind.ClassExpression):
        return False
    return statement.parent.kind in (Kind.ExportNamedDeclaration, Kind.ExportDefaultDeclaration)


def _hoisting_clashes(b: Binder, start: Scope, name: Name) -> bool:
    """A `var` belongs to every scope up to its function, and leaves a mark on those it passes."""
    scope: Scope = start
    while True:
        rivals = BLOCK_SCOPED & ~Sort.Import if b.typescript else BLOCK_SCOPED
        if _functions_are_block_scoped(scope):
            rivals |= Sort.Function
        if scope.region == Region.Catch and scope.node.param.kind != Kind.Identifier:
            rivals |= Sort.Catch
        if _sorts_in(b, scope, name) & rivals:
            return True
        if scope is scope.home:
            return False
        b.mark(scope.node, name)
        scope = scope.outer


def _clashes(b: Binder, scope: Scope, name: Name, sort: int, owner: Node) -> bool:
    sorts = _sorts_in(b, scope, name)
    if scope.region == Region.Block and b.is_marked(scope.node, name):
        sorts |= Sort.Var
    if scope.node.parent.kind == Kind.CatchClause and scope.region == Region.Block:
        sorts |= _sorts_in(b, scope.outer, name)
    if not sorts:
        return False
    if b.typescript and sort != Sort.Import:
        sorts &= ~Sort.Import  # what was imported may be a type alone, or a value alone
    if sort == Sort.Function and _may_repeat_function(b, scope, name, owner):
        sorts &= ~Sort.Function
    return sorts & _rivals_of(b, scope, sort) != 0


def _rivals_of(b: Binder, scope: Scope, sort: int) -> int:
    if sort == Sort.Parameter:
        return 0 if _may_repeat_parameter(scope) else Sort.Parameter
    if sort == Sort.Function and not _functions_are_block_scoped(scope):
        return BLOCK_SCOPED
    if sort == Sort.Import and b.typescript:
        return Sort.Import
    if sort == Sort.Enum:
        return (VALUES | TYPES) & ~Sort.Enum
    if sort == Sort.Class:
        return VALUES | Sort.Type
    if sort == Sort.Interface:
        return Sort.Type | Sort.Enum
    if sort in (Sort.EnumMember, Sort.TypeParameter):
        return 0 if scope.node.kind == Kind.TSConditionalType else sort  # `infer` may repeat
    return TYPES if sort == Sort.Type else VALUES if sort & VALUES else 0


def _sorts_in(b: Binder, scope: Scope, name: Name) -> int:
    variable: Variable = b.find(scope, name)
    return variable.sorts if variable else 0


def _functions_are_block_scoped(scope: Scope) -> bool:
    return scope.region in (Region.Block, Region.Module)


def _may_repeat_function(b: Binder, scope: Scope, name: Name, function: Node) -> bool:
    """Old pages declare one plain function twice in a block, so sloppy code still may."""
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
