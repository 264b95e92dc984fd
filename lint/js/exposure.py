"""Who else can see the code of a file: other scripts, and the type checker."""

from lint.context import Context, per_file
from lint.js.analysis import is_typescript
from lint.js.globals import exported_names
from lint.js.scopes import Variable

USES_COMMONJS = rb"\brequire\(|\bmodule\.exports\b|(?<![\w$.])exports\."
TESTS_FOR_COMMONJS = rb"\btypeof\s*\(?\s*(?:module|exports|require|define)\b"
DECLARATION_FILE = r"\.d(?:\.[^./\\]+)?\.[cm]?ts$"


def is_shared_global(context: Context, variable: Variable) -> bool:
    """Whether a variable is at the top of a script, where other scripts may read and assign it."""
    return variable.scope.kind == "Script" and not _is_commonjs(context)


def is_marked_exported(context: Context, variable: Variable) -> bool:
    """Whether `/* exported name */` says that other scripts use a variable."""
    return not variable.scope.outer and variable.name in exported_names(context)


@per_file
def is_type_checked(context: Context) -> bool:
    """TypeScript is, and so is JavaScript under `checkJs` or `// @ts-check`."""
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
    """As `a.d.ts` and `a.d.css.ts` are."""
    path = context.project.path
    if ".d." not in path:
        return False

    import re

    return bool(re.search(DECLARATION_FILE, path))


@per_file
def _is_commonjs(context: Context) -> bool:
    """A file that first tests whether `module` exists is also meant to run as a plain script."""
    source = context.source
    if context.dialect not in ("js", "ts", "tsx"):
        return context.dialect in ("cjs", "mts")

    import re

    return bool(re.search(USES_COMMONJS, source)) and not re.search(TESTS_FOR_COMMONJS, source)
