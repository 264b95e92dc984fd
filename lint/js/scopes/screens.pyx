"""Quick tests that spare a rule the variables which it would pass over. In doubt, each says yes."""

from fastlex.js.kinds cimport Kind
from fastlex.node cimport Node, node_kind, node_parent, same_text
from lint.js.scopes.accesses cimport Access
from lint.js.scopes.declaration_kinds cimport Declared
from lint.js.scopes.scope_kinds cimport ScopeKind
from lint.js.scopes.symbols cimport Mention

cdef enum:
    PARAMETERS_AHEAD = 16  # so that a huge list of unused ones takes linear time


cdef VariableScreen screen_named(str name) except NULL:
    if name == "may_be_unused_by_default":
        return may_be_unused_by_default
    if name == "may_have_members_changed":
        return may_have_members_changed
    raise LookupError(f"There is no screen `{name}`")


cdef bint may_be_unused_by_default(Variable variable) noexcept:
    """Whether `no-unused-vars`, with its default options, may report a variable.

    `no-unused-vars` excuses a name that starts with `_`, and a parameter before a used one.
    """
    return not (
        is_plainly_used(variable)
        or variable.first_declaration.identifier.text[0] == c"_"
        or needs_no_use(variable)
        or precedes_used_parameter(variable)
    )


cdef bint needs_no_use(Variable variable) noexcept:
    """The commonest of the variables that the rule exempts whatever its options are."""
    cdef Mention first = variable.first_declaration
    return (
        variable.declared_as == Declared.EnumMember
        or variable.scope.scope_kind == ScopeKind.OwnName
        or node_kind(first.owner) == Kind.TSMappedType
        or node_kind(first.identifier.parent) == Kind.TSParameterProperty
    )


cdef bint precedes_used_parameter(Variable variable) noexcept:
    cdef Mention first = variable.first_declaration
    if variable.declared_as != Declared.Parameter or first.identifier.parent != first.owner:
        return False
    for _ in range(PARAMETERS_AHEAD):
        variable = variable.later
        if not variable or variable.declared_as != Declared.Parameter:
            return False
        if variable.first_declaration.owner == first.owner and variable.first_reference:
            return True
    return False


cdef bint is_plainly_used(Variable variable) noexcept:
    if variable.is_exported or variable.is_ambient:
        return True
    if not variable.is_read_elsewhere or not variable.is_reassigned:
        return variable.is_read_elsewhere
    cdef Mention reference = variable.first_reference
    while reference and not is_read_for_others(reference):
        reference = reference.same_variable
    return reference != NULL


cdef bint is_read_for_others(Mention reference) noexcept:
    """Whether a variable is read, other than in its own declaration or as in `a = a + 1`."""
    cdef Mention declaration = reference.variable.first_declaration
    if reference.manner & Access.Write or declaration.same_variable:
        return False
    cdef Node node = reference.identifier.parent
    while node and node != reference.variable.scope.node:
        if node == declaration.owner:
            return False
        if node.kind == Kind.AssignmentExpression and node.first_child.kind == Kind.Identifier:
            if same_text(node.first_child, reference.identifier):
                return False
        node = node.parent
    return True


cdef bint may_have_members_changed(Variable variable) noexcept:
    """Whether an `import * as a` has a use that does more than call or read a member."""
    if node_kind(variable.first_declaration.owner) != Kind.ImportNamespaceSpecifier:
        return False
    cdef Mention reference = variable.first_reference
    while reference and only_reads_member(reference.identifier.parent):
        reference = reference.same_variable
    return reference != NULL


cdef bint only_reads_member(Node access) noexcept:
    if access.kind != Kind.MemberExpression:
        return access.kind != Kind.CallExpression
    if access.parent.kind == Kind.Property:
        return node_kind(node_parent(access.parent)) == Kind.ObjectExpression
    return access.parent.kind in (
        Kind.ArrayExpression,
        Kind.ArrowFunctionExpression,
        Kind.BinaryExpression,
        Kind.CallExpression,
        Kind.ConditionalExpression,
        Kind.LogicalExpression,
        Kind.MemberExpression,
        Kind.NewExpression,
        Kind.ReturnStatement,
        Kind.VariableDeclarator,
    )
