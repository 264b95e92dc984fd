"""Variables that `no-unused-vars` never reports, though no code of the file reads them."""

from lint import Context, Node
from lint.js.analysis import is_typescript, scopes_of
from lint.js.aura import role_of, script_sort
from lint.js.exposure import is_marked_exported, may_be_read_unseen
from lint.js.mentions import is_implied_by_markup, is_mentioned_in_jsdoc
from lint.js.scopes import Variable
from rules.core.shared.ambient import is_seen_by_other_files

MERGING = ("TSInterfaceDeclaration", "ClassDeclaration")


def follows_typescript_eslint(context: Context) -> bool:
    return bool(context.options["strictTypeScript"]) and is_typescript(context)


def is_in_global_scope(context: Context, variable: Variable) -> bool:
    """Whether other scripts see a variable. TypeScript and CommonJS count as modules."""
    is_wrapped = context.dialect == "cjs" or is_typescript(context)
    return variable.scope.kind == "Script" and not is_wrapped


def is_exempt(context: Context, variable: Variable) -> bool:
    first = variable.declarations[0]
    if first.kind in ("Private", "EnumMember") or variable.scope.kind == "OwnName":
        return True
    if may_be_read_unseen(context, variable) or is_mentioned_in_jsdoc(context, variable):
        return True
    if is_implied_by_markup(context, variable):
        return True
    if is_marked_exported(context, variable):
        return context.options["exportedInModules"] or is_in_global_scope(context, variable)
    if first.kind == "Parameter":
        return is_required_parameter(variable) or _is_passed_by_aura(context, first.identifier)
    if first.kind == "TypeParameter":
        is_of_component = first.node.parent.kind == "Snippet"  # which its users pass
        is_needed = is_of_component or first.node.kind == "TSMappedType"
        return is_needed or _is_merged(context, first.node.parent.parent)
    if follows_typescript_eslint(context):
        is_dotted = first.node.id.kind == "TSQualifiedName"  # `namespace a.b {}`
        return is_dotted or is_seen_by_other_files(context, variable)
    return first.kind in ("Interface", "Namespace", "Type") and variable.scope.kind == "Script"


def _is_passed_by_aura(context: Context, parameter: Node) -> bool:
    sort = script_sort(context)
    return bool(sort and role_of(sort, parameter))


def _is_merged(context: Context, declaration: Node) -> bool:
    """Whether an interface or a class merges with another, whose type parameters it must repeat."""
    if declaration.kind not in MERGING or not context.options["ignoreMergedTypeParameters"]:
        return False
    variable = scopes_of(context).variable_of(declaration.id)
    kinds = [each.kind for each in variable.declarations] if variable else []
    return kinds.count("Interface") + kinds.count("Class") > 1


def is_required_parameter(variable: Variable) -> bool:
    """Whether a parameter must stay: in a setter or a bare signature, or to declare a field."""
    parameter = variable.declarations[0]
    if variable.is_ambient:
        return True
    name = parameter.identifier
    holder = name.parent.parent if name.parent.kind == "AssignmentPattern" else name.parent
    return holder.kind == "TSParameterProperty" or parameter.node.parent.operator == "set"
