# compiled
"""Finds the variable that each reference means, once every declaration is known."""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.tree import Tree
from lint.js.early.reporting import report
from lint.js.scopes.accesses import Access
from lint.js.scopes.binding import bind_file
from lint.js.scopes.declaration_kinds import Declared
from lint.js.scopes.declaring import Binder
from lint.js.scopes.scope_kinds import ScopeKind
from lint.js.scopes.symbols import Mention, Scope, Symbols, Variable
from lint.js.shapes import is_function

ONLY_TYPES = Declared.Type | Declared.Interface | Declared.TypeParameter
ALSO_TYPES = (
    Declared.Class | Declared.Enum | Declared.EnumMember | Declared.Namespace | Declared.Import
)


@entry_point
def analyze_scopes(tree: Tree, typescript: bool, may_be_module: bool) -> Symbols:
    """Find a file's scopes and variables, and report the early errors that are about names."""
    binder = Binder(tree, typescript, may_be_module)
    bind_file(binder)
    _resolve_all(binder, not tree.has_syntax_errors)
    return binder


def _resolve_all(b: Binder, is_whole: bool) -> None:
    reference: Mention = b.first_reference
    while reference:
        _resolve(b, reference)
        if not reference.variable and is_whole:
            _check_unresolved(b, reference)
        reference = reference.later


def _resolve(b: Binder, reference: Mention) -> None:
    scope: Scope = reference.scope
    while scope:
        variable: Variable = b.find(scope, reference.spelling)
        if variable and _can_see(reference, variable):
            b.bind(reference, variable)
            _note_use(reference, variable)
            return
        scope = scope.outer


def _can_see(reference: Mention, variable: Variable) -> bool:
    as_value = reference.manner & Access.Value and variable.declared_as & ~ONLY_TYPES
    as_type = reference.manner & Access.Type and variable.declared_as & (ONLY_TYPES | ALSO_TYPES)
    return bool(as_value or as_type) and not _is_hidden_in_body(reference, variable)


def _is_hidden_in_body(reference: Mention, variable: Variable) -> bool:
    """Whether a reference among parameters cannot see a variable of the function's body.

    In `function f(a = b) { var b; }`, the first `b` is not the second.
    """
    scope: Scope = variable.scope
    if scope.scope_kind != ScopeKind.Function or not is_function(scope.node):
        return False
    declared = variable.first_declaration.identifier.start
    return bool(scope.node.body) and reference.identifier.start < scope.node.body.start <= declared


def _note_use(reference: Mention, variable: Variable) -> None:
    if reference.manner & Access.Write:
        variable.is_reassigned = variable.is_reassigned or not reference.manner & Access.Initialize
        return
    position = reference.identifier.start
    declaration: Mention = variable.first_declaration
    while declaration and not variable.is_read_elsewhere:
        owner = declaration.owner
        is_handed_in = declaration.manner & (
            Declared.Parameter | Declared.Catch | Declared.TypeParameter
        )
        if not is_handed_in and owner.start <= position < owner.end:
            return
        declaration = declaration.same_variable
    variable.is_read_elsewhere = True


def _check_unresolved(b: Binder, reference: Mention) -> None:
    name = reference.identifier
    if name.kind == Kind.PrivateIdentifier:
        report(b.tree, name, "undeclared-private-name", "No class around here declares `{text}`")
    elif name.parent.kind == Kind.ExportSpecifier and not b.typescript:
        report(b.tree, name, "undeclared-export", "`{text}` is exported, but is not declared")
