# compiled
"""Questions about a node that scope analysis, early errors and control flow all ask."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node, spells
from fastlex.tree import Tree
from lint.js.scopes.symbols import Symbols


def is_function(node: Node) -> bool:
    return node.kind in (
        Kind.FunctionDeclaration,
        Kind.FunctionExpression,
        Kind.ArrowFunctionExpression,
        Kind.TSDeclareFunction,
        Kind.Component,
    )


def is_function_expression(node: Node) -> bool:
    """Whether a function is a value, whose name, if it has one, is visible only inside it."""
    if node.kind == Kind.Component:
        return node.field not in (Field.statements, Field.declaration)
    return node.kind == Kind.FunctionExpression


def is_field(node: Node) -> bool:
    return node.kind in (Kind.PropertyDefinition, Kind.AccessorProperty)


def is_loop(node: Node) -> bool:
    return node.kind in (
        Kind.ForStatement,
        Kind.ForInStatement,
        Kind.ForOfStatement,
        Kind.WhileStatement,
        Kind.DoWhileStatement,
    )


def is_method_value(function: Node) -> bool:
    member = function.parent
    return function.field == Field.value and (member.kind == Kind.MethodDefinition or member.method)


def is_variable_name(identifier: Node) -> bool:
    """Whether an identifier declares or refers to a variable, unlike the `b` of `a.b`."""
    field = identifier.field
    parent = identifier.parent
    if field in (Field.property, Field.key):
        return parent.computed or parent.kind in (Kind.TSMappedType, Kind.ForOfStatement)
    if field == Field.local:
        return parent.kind != Kind.ExportSpecifier or not parent.parent.source
    if field in (Field.imported, Field.exported, Field.label, Field.qualifier, Field.alias):
        return False
    if parent.kind == Kind.TSQualifiedName:
        return field == Field.left
    return parent.kind not in (Kind.MetaProperty, Kind.TSNamespaceExportDeclaration)


def use_strict_directive(owner: Node) -> Node:
    for statement in owner.statements:
        if statement.kind != Kind.Directive:
            break
        if spells(statement.expression, '"use strict"') or spells(
            statement.expression, "'use strict'"
        ):
            return statement
    return NO_NODE


def has_simple_parameters(function: Node) -> bool:
    for parameter in function.params:
        if parameter.kind != Kind.Identifier:
            return False
    return True


def is_module(tree: Tree, may_be_module: bool) -> bool:
    return may_be_module and tree.root.operator == Token.Module


def enclosing_label(symbols: Symbols, node: Node, label: Node) -> Node:
    """The statement around a node that has a label of this name."""
    name = symbols.name_of(label)
    outer = node.parent
    while outer and not _stops_jumps(outer):
        if outer.kind == Kind.LabeledStatement and symbols.name_of(outer.label) is name:
            return outer
        outer = outer.parent
    return NO_NODE


def jump_target(symbols: Symbols, jump: Node) -> Node:
    """The statement that a `break` leaves, or that a `continue` repeats."""
    is_break = jump.kind == Kind.BreakStatement
    if jump.label:
        target = enclosing_label(symbols, jump, jump.label)
        while not is_break and target.kind == Kind.LabeledStatement:
            target = target.body
        return target
    inner = jump
    while inner.parent and not _stops_jumps(inner.parent):
        target = inner.parent
        repeats = is_loop(target) and inner.field != Field.alternate  # `@empty` is not in its loop
        if repeats or (is_break and target.kind == Kind.SwitchStatement):
            return target
        inner = target
    return NO_NODE


def _stops_jumps(node: Node) -> bool:
    return is_function(node) or node.kind in (Kind.StaticBlock, Kind.TSModuleBlock)
