# compiled
"""The walk that builds the scopes of a script, and notes each declaration and reference."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, byte_of, spells
from lint.js.scopes.accesses import Access
from lint.js.scopes.classes import bind_class, bind_field
from lint.js.scopes.declaration_kinds import Declared
from lint.js.scopes.declaring import Binder, declare
from lint.js.scopes.patterns import assign_pattern, declare_pattern
from lint.js.scopes.scope_kinds import ScopeKind
from lint.js.scopes.symbols import Scope
from lint.js.scopes.typescript import bind_typescript, is_typescript
from lint.js.shapes import (
    is_field,
    is_function,
    is_function_expression,
    is_module,
    is_variable_name,
    use_strict_directive,
)

READ_VALUE = Access.Read | Access.Value
READ_ANYTHING = Access.Read | Access.Value | Access.Type


def bind_file(b: Binder) -> None:
    """The root may be a page, whose scripts share its scope unless they are modules."""
    root = b.tree.root
    module = is_module(b.tree, b.may_be_module)
    b.enter(root, ScopeKind.Module if module else ScopeKind.Script)
    scope: Scope = b.scope
    scope.is_strict = module or bool(use_strict_directive(root))
    bind_children(b, root)


def bind_children(b: Binder, node: Node) -> None:
    for child in node.child_nodes:
        bind(b, child)


def bind(b: Binder, node: Node) -> None:
    if node.kind == Kind.Identifier:
        if is_variable_name(node):
            b.add_reference(b.scope, node, READ_ANYTHING if _is_export(node) else READ_VALUE)
    elif node.declare and not b.in_ambient:
        b.in_ambient = True
        _bind_compound(b, node)
        b.in_ambient = False
    elif node.first_child:
        _bind_compound(b, node)
    elif _is_other_reference(node):
        b.add_reference(b.scope, node, READ_VALUE)


def _bind_compound(b: Binder, node: Node) -> None:
    kind = node.kind
    if is_function(node):
        _bind_function(b, node)
    elif kind == Kind.VariableDeclaration:
        _bind_variables(b, node)
    elif kind in (Kind.AssignmentExpression, Kind.UpdateExpression):
        _bind_assignment(b, node)
    elif kind in (Kind.BlockStatement, Kind.ForStatement):
        bind_in_scope(b, node, ScopeKind.Block)
    elif kind in (Kind.ForInStatement, Kind.ForOfStatement):
        _bind_iteration(b, node)
    elif kind == Kind.SwitchStatement:
        _bind_switch(b, node)
    elif kind == Kind.CatchClause:
        _bind_catch(b, node)
    elif kind in (Kind.ClassDeclaration, Kind.ClassExpression):
        bind_class(b, node)
    elif is_field(node):
        bind_field(b, node)
    elif kind == Kind.StaticBlock:
        bind_in_scope(b, node, ScopeKind.Function)
    elif kind == Kind.Program and node.operator == Token.Module:
        bind_in_scope(b, node, ScopeKind.Module)
    elif kind == Kind.Snippet:
        _bind_snippet(b, node)
    elif kind == Kind.ImportDeclaration:
        for specifier in node.specifiers:
            declare(b, specifier.local, Declared.Import, specifier)
        bind(b, node.source)  # which may name a submodule
    elif kind in (Kind.Element, Kind.Tsrx):
        _bind_element(b, node)
    elif is_typescript(kind):
        bind_typescript(b, node)
    elif kind != Kind.JSXClosingElement:
        bind_children(b, node)


def bind_in_scope(b: Binder, node: Node, scope_kind: int) -> None:
    outer = b.enter(node, scope_kind)
    bind_children(b, node)
    b.scope = outer


def _bind_snippet(b: Binder, node: Node) -> None:
    """A handler keeps its declarations to itself. Parameters are for the snippets after them."""
    if node.statements:
        bind_in_scope(b, node, ScopeKind.Function)
        return
    for child in node.child_nodes:
        if child.field == Field.params and child.kind != Kind.TSTypeParameter:
            declare_pattern(b, child, Declared.Parameter, node, False)
        else:
            bind(b, child)


def _is_export(identifier: Node) -> bool:
    return identifier.parent.kind in (
        Kind.ExportSpecifier,
        Kind.ExportDefaultDeclaration,
        Kind.TSExportAssignment,
    )


def _is_other_reference(node: Node) -> bool:
    if node.kind == Kind.PrivateIdentifier:
        return node.field != Field.key
    return node.kind == Kind.JSXIdentifier and _names_component(node)


def _names_component(name: Node) -> bool:
    """Whether the name in a tag refers to a variable.

    `<Panel>` and the `ui` of `<ui.panel>` are variables. `<div>` and `<My-tag>` are not.
    """
    if name.field == Field.object:
        return not spells(name, "this")
    tag = name.parent
    if tag.kind != Kind.JSXOpeningElement:
        return False
    if ord("a") <= byte_of(name, 0) <= ord("z"):  # but draft TSRX has `<@tag>` and `<children>`
        return tag.directive or (tag.parent.kind == Kind.Element and spells(name, "children"))
    for index in range(name.length):
        if byte_of(name, index) == ord("-"):
            return False
    return True


def _bind_function(b: Binder, node: Node) -> None:
    outer: Scope = b.scope
    if node.id and is_function_expression(node):
        b.enter(node, ScopeKind.OwnName)
    elif node.parent.kind == Kind.IfStatement:  # `if (a) function f() {}` acts as if in braces
        b.enter(node, ScopeKind.Block)
    declare(b, node.id, Declared.Function if node.body else Declared.Overload, node)
    b.enter(node, ScopeKind.Function)
    scope: Scope = b.scope
    scope.is_strict = scope.is_strict or bool(use_strict_directive(node.body))
    bind_signature(b, node)
    if node.body.kind == Kind.BlockStatement:
        bind_children(b, node.body)
    else:
        bind(b, node.body)
    b.scope = outer


def bind_signature(b: Binder, node: Node) -> None:
    """The parameters of a signature with no body are there for the reader, and are ambient."""
    was_ambient = b.in_ambient
    bind(b, node.type_parameters)
    b.in_ambient = was_ambient or not node.body
    for parameter in node.params:
        if spells(parameter, "this"):
            bind(b, parameter.type_annotation)
        else:
            declare_pattern(b, parameter, Declared.Parameter, node, False)
    b.in_ambient = was_ambient
    bind(b, node.return_type)


def _bind_variables(b: Binder, node: Node) -> None:
    declared_as = _declared_with(node.operator)
    for declarator in node.declarations:
        has_value = bool(declarator.init) or node.field == Field.left
        declare_pattern(b, declarator.id, declared_as, declarator, has_value)
        bind(b, declarator.init)


def _declared_with(keyword: int) -> int:
    if keyword == Token.Var:
        return Declared.Var
    if keyword == Token.Let:
        return Declared.Let
    return Declared.Const if keyword == Token.Const else Declared.Using


def _bind_assignment(b: Binder, node: Node) -> None:
    access = Access.Write if node.operator == Token.Assign else Access.Read | Access.Write
    assign_pattern(b, node.first_child, access)
    bind(b, node.right)


def _bind_iteration(b: Binder, node: Node) -> None:
    outer = b.enter(node, ScopeKind.Block)
    if node.left.kind == Kind.VariableDeclaration:
        bind(b, node.left)
    else:
        assign_pattern(b, node.left, Access.Write)
    bind(b, node.right)
    if node.index:
        b.enter(node.index, ScopeKind.Block)
        declare(b, node.index, Declared.Const, node.index)
    bind(b, node.key)
    bind(b, node.body)
    b.scope = outer
    bind(b, node.alternate)


def _bind_element(b: Binder, node: Node) -> None:
    """The children of a draft element are a block, which its attributes are outside."""
    bind(b, node.opening_element)
    outer = b.enter(node, ScopeKind.Block)
    for statement in node.statements:
        bind(b, statement)
    b.scope = outer


def _bind_switch(b: Binder, node: Node) -> None:
    bind(b, node.discriminant)
    outer = b.enter(node, ScopeKind.Block)
    for case in node.cases:
        bind(b, case)
    b.scope = outer


def _bind_catch(b: Binder, node: Node) -> None:
    outer = b.enter(node, ScopeKind.Catch)
    for child in node.child_nodes:
        if child.field == Field.body:
            bind(b, child)
        else:
            declare_pattern(b, child, Declared.Catch, node, False)
    b.scope = outer
