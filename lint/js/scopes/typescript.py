# compiled
"""The scopes, declarations and references of TypeScript's own syntax."""

from fastlex.js.kinds import FIRST_TYPESCRIPT, LAST_TYPESCRIPT, Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from lint.js.scopes.accesses import Access
from lint.js.scopes.binding import (
    READ_ANYTHING,
    READ_VALUE,
    bind,
    bind_children,
    bind_in_scope,
    bind_signature,
)
from lint.js.scopes.declaration_kinds import Declared
from lint.js.scopes.declaring import Binder, declare, declare_in
from lint.js.scopes.scope_kinds import ScopeKind
from lint.js.scopes.symbols import Scope

READ_TYPE = Access.Read | Access.Type


def is_typescript(kind: int) -> bool:
    return FIRST_TYPESCRIPT <= kind <= LAST_TYPESCRIPT


def bind_typescript(b: Binder, node: Node) -> None:
    kind = node.kind
    if kind in (Kind.TSTypeReference, Kind.TSInterfaceHeritage, Kind.TSClassImplements):
        _bind_named(b, node, READ_TYPE)
    elif kind in (Kind.TSTypeQuery, Kind.TSTypePredicate):
        _bind_named(b, node, READ_VALUE)
    elif kind == Kind.TSTypeParameter:
        _bind_type_parameter(b, node)
    elif kind == Kind.TSTypeAliasDeclaration:
        _bind_declaration(b, node, Declared.Type)
    elif kind == Kind.TSInterfaceDeclaration:
        _bind_declaration(b, node, Declared.Interface)
    elif kind == Kind.TSEnumDeclaration:
        _bind_declaration(b, node, Declared.Enum)
    elif kind == Kind.TSEnumMember:
        declare(b, node.key, Declared.EnumMember, node)
        bind(b, node.init)
    elif kind == Kind.TSModuleDeclaration:
        _bind_namespace(b, node)
    elif kind == Kind.TSImportEqualsDeclaration:
        declare(b, node.id, Declared.Import, node)
        _refer_to_root(b, node.source, READ_ANYTHING)
    elif kind == Kind.TSConditionalType:
        _bind_conditional(b, node)
    elif kind == Kind.TSMappedType:
        _bind_after_name(b, node)
    elif _is_signature(kind):
        _bind_bare_signature(b, node)
    elif kind != Kind.TSQualifiedName:  # which here follows `import("a").`
        bind_children(b, node)


def _bind_named(b: Binder, node: Node, access: int) -> None:
    name = node.first_child
    if not spells(name, "const"):
        _refer_to_root(b, name, access)
    bind(b, name.next_sibling)


def _refer_to_root(b: Binder, name: Node, access: int) -> None:
    root = _root_of(name)
    if root.kind == Kind.Identifier:
        b.add_reference(b.scope, root, access)
    else:
        bind(b, root)


def _root_of(name: Node) -> Node:
    """The `a` of `a.b.c`."""
    while name.kind in (Kind.TSQualifiedName, Kind.MemberExpression):
        name = name.first_child
    return name


def _bind_type_parameter(b: Binder, node: Node) -> None:
    is_inferred = node.parent.kind == Kind.TSInferType and bool(b.inference_scope)
    scope: Scope = b.inference_scope if is_inferred else b.scope
    declare_in(b, scope, node.name, Declared.TypeParameter, node)
    bind(b, node.constraint)
    bind(b, node.default)


def _bind_declaration(b: Binder, node: Node, declared_as: int) -> None:
    declare(b, node.id, declared_as, node)
    _bind_after_name(b, node)


def _bind_after_name(b: Binder, node: Node) -> None:
    outer = b.enter(node, ScopeKind.Type)
    if node.kind == Kind.TSMappedType:
        declare(b, node.key, Declared.TypeParameter, node)
    for child in node.child_nodes:
        if child.field not in (Field.id, Field.key):
            bind(b, child)
    b.scope = outer


def _bind_namespace(b: Binder, node: Node) -> None:
    if node.operator != Token.Global:
        declare(b, _root_of(node.id), Declared.Namespace, node)
    was_ambient = b.in_ambient
    b.in_ambient = was_ambient or node.operator == Token.Global
    bind_in_scope(b, node.body, ScopeKind.Namespace)
    b.in_ambient = was_ambient


def _bind_conditional(b: Binder, node: Node) -> None:
    """Bind a conditional type. What its `extends` infers is visible up to the colon."""
    bind(b, node.check_type)
    outer = b.enter(node, ScopeKind.Type)
    outer_inference: Scope = b.inference_scope
    b.inference_scope = b.scope
    bind(b, node.extends_type)
    b.inference_scope = outer_inference
    bind(b, node.consequent)
    b.scope = outer
    bind(b, node.alternate)


def _is_signature(kind: int) -> bool:
    return kind in (
        Kind.TSFunctionType,
        Kind.TSConstructorType,
        Kind.TSMethodSignature,
        Kind.TSCallSignatureDeclaration,
        Kind.TSConstructSignatureDeclaration,
        Kind.TSIndexSignature,
    )


def _bind_bare_signature(b: Binder, node: Node) -> None:
    bind(b, node.key)
    outer = b.enter(node, ScopeKind.Type)
    bind_signature(b, node)
    bind(b, node.type_annotation)
    b.scope = outer
