"""Who else can see the code of a file: other scripts, and the type checker."""

from fastlex.view import SyntaxNode as Node
from lint.context import Context, per_file
from lint.js.analysis import PAGE_DIALECTS, is_typescript, scopes_of
from lint.js.globals import exported_names
from lint.js.literals import holds_merge_field, is_merged_code
from lint.js.scopes import Variable

USES_COMMONJS = rb"\brequire\(|\bmodule\.exports\b|(?<![\w$.])exports\."
TESTS_FOR_COMMONJS = rb"\btypeof\s*\(?\s*(?:module|exports|require|define)\b"
DECLARATION_FILE = r"\.d(?:\.[^./\\]+)?\.[cm]?ts$"


def is_shared_global(context: Context, variable: Variable) -> bool:
    """Whether a variable is at the top of a script, where other scripts may read and assign it."""
    if context.namespace:
        return context.namespace.is_global and not variable.scope.outer
    return variable.scope.kind == "Script" and not _is_commonjs(context)


def is_page_script(context: Context) -> bool:
    """Whether the code is known to run in a page, where its top level is the global scope."""
    return context.namespace.is_global if context.namespace else context.dialect in PAGE_DIALECTS


def may_be_read_unseen(context: Context, variable: Variable) -> bool:
    """Whether code outside this tree may read a variable: the markup's, or another script's."""
    return _may_be_used_unseen(context, variable, to_write=False)


def may_be_assigned_unseen(context: Context, variable: Variable) -> bool:
    """Whether code outside this tree may assign a variable: the markup's, or another script's."""
    return _may_be_used_unseen(context, variable, to_write=True)


def _may_be_used_unseen(context: Context, variable: Variable, to_write: bool) -> bool:
    if context.dialect in PAGE_DIALECTS and _may_be_named_by_server(context, variable):
        return True
    if not context.namespace or variable.scope.outer:
        return False

    from lint.js.reactivity import is_bindable, is_exported_prop
    from lint.js.sharing import sharing_of

    if context.namespace.is_reactive and (is_bindable(variable) or is_exported_prop(variable)):
        return True
    shared = sharing_of(context).with_uses(context.namespace, variable.name)
    users = (shared.writers if to_write else shared.readers) if shared else ()
    return context.namespace.is_exposed or any(user is not context for user in users)


def _may_be_named_by_server(context: Context, variable: Variable) -> bool:
    """Whether a Visualforce page may use a variable in its markup, or through a merge field."""
    if variable.scope.kind == "Script" or holds_merge_field(variable.declarations[0].identifier):
        return True
    return any(
        variable.name.startswith(prefix) and variable.scope.node.contains(place)
        for place, prefix in _unknown_names(context)
    )


@per_file
def _unknown_names(context: Context) -> list[tuple[Node, str]]:
    """Each place where the server may write the name of a variable, and how that name starts."""
    spliced = filter(holds_merge_field, scopes_of(context).unresolved())
    fields = context.root.descendants("MergeField")
    as_code = (each for each in fields if each.field == "callee" or is_merged_code(each.parent))
    return [
        *((name, name.text.partition("{!")[0]) for name in spliced),
        *((field, "") for field in as_code),
    ]


def is_marked_exported(context: Context, variable: Variable) -> bool:
    """Whether `/* exported name */` says that other scripts use a variable."""
    return not variable.scope.outer and variable.name in exported_names(context)


@per_file
def is_type_checked(context: Context) -> bool:
    """Whether the file is TypeScript, or JavaScript under `checkJs` or `// @ts-check`."""
    if is_typescript(context) or b"@ts-check" in context.source:
        return True
    return context.project.compiler_option("checkJs") is True


def keeps_unused_imports(context: Context) -> bool:
    """Whether TypeScript is set to run the module of an import that is not used as a value."""
    option = context.project.compiler_option
    if option("verbatimModuleSyntax") is True or option("preserveValueImports") is True:
        return True
    return option("importsNotUsedAsValues") in ("preserve", "error")


@per_file
def is_declaration_file(context: Context) -> bool:
    """Whether the file only declares types, as `a.d.ts` and `a.d.css.ts` do."""
    path = context.project.path
    if ".d." not in path:
        return False

    import re

    return bool(re.search(DECLARATION_FILE, path))


@per_file
def _is_commonjs(context: Context) -> bool:
    """Whether the file is CommonJS only. One that tests for `module` also runs as a script."""
    source = context.source
    if context.dialect not in ("js", "ts", "tsx"):
        return context.dialect in ("cjs", "mts")

    import re

    return bool(re.search(USES_COMMONJS, source)) and not re.search(TESTS_FOR_COMMONJS, source)
