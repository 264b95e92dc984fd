"""Removes names from an import."""

from lint import Context, Edit, Fix, Node, per_file, replace
from lint.js.analysis import DIALECTS_THAT_KEEP_IMPORTS, is_typescript, scopes_of
from lint.js.exposure import is_declaration_file, keeps_unused_imports
from lint.js.literals import string_value
from lint.js.mentions import may_have_unseen_uses
from rules.core.shared.punctuation import continues, indentation_at

# What Salesforce's platform gives to Lightning web components. These modules have no code of their
# own to run, and the compiler refuses an import of most of them that names nothing.
SALESFORCE_MODULES = (
    "apex apexContinuation client community contentAssetUrl customPermission i18n label "
    "messageChannel resourceUrl schema site user userPermission"
)
VIRTUAL_MODULES = (
    "lwc/",
    "lightning/",
    *(f"@salesforce/{name}/" for name in SALESFORCE_MODULES.split()),
)
MODULE_SYNTAX = (
    "ImportDeclaration",
    "ExportAllDeclaration",
    "ExportDefaultDeclaration",
    "ExportNamedDeclaration",
    "TSExportAssignment",
)


def without_specifiers(context: Context, declaration: Node, unused: set[Node]) -> Fix:
    """One fix for all the unused names of a declaration, as they share its commas."""
    if unused.issuperset(declaration.specifiers):
        fix = _without_declaration(context, declaration)
    else:
        fix = Fix("Remove the unused names", *specifier_removals(context, declaration, unused))
    names = [each.local for each in declaration.specifiers if each in unused]
    for variable in filter(None, map(scopes_of(context).variable_of, names)):
        if variable.references or may_have_unseen_uses(context, variable):
            fix.safe = False
    return fix


def specifier_removals(context: Context, declaration: Node, removed: set[Node]) -> list[Edit]:
    """The edits that take some of an import's specifiers out, with their commas. One must stay."""
    specifiers = declaration.specifiers
    last_kept = next(each for each in reversed(specifiers) if each not in removed)
    edits = [
        _without_specifier(context, each)
        for each in specifiers
        if each in removed and each.start < last_kept.start
    ]
    if last_kept != specifiers[-1]:
        edits += _without_tail(context, last_kept, specifiers[-1])
    return edits


def _without_declaration(context: Context, declaration: Node) -> Fix:
    if _runs_module(context, declaration):
        keyword = declaration.first_token
        return Fix("Import only the module", Edit(keyword.end, declaration.source.start, " "))
    may_run = not declaration.type_only and context.dialect in DIALECTS_THAT_KEEP_IMPORTS
    is_safe = not may_run and not _may_lose_global_types(context, declaration)
    if declaration == _last_sign_of_module(context):
        # With `export {}`, a declaration file no longer exports what does not say `export`.
        is_safe = is_safe and not is_declaration_file(context)
        return Fix("Remove the import", replace(declaration, "export {};"), safe=is_safe)
    start, end = declaration.start, declaration.end
    follows_open_statement = declaration.previous and declaration.first_token.previous.text != ";"
    if follows_open_statement and continues(declaration.last_token.next):
        return Fix("Remove the import", Edit(start, end, ";"), safe=is_safe)
    return Fix("Remove the import", _with_its_line(context, start, end), safe=is_safe)


def _runs_module(context: Context, declaration: Node) -> bool:
    """Whether an unused import runs code. TypeScript drops one, unless it is set to keep it."""
    if declaration.type_only or declaration.operator:  # `import defer` and `import source`
        return False
    if f"{_module_of(declaration)}/".startswith(VIRTUAL_MODULES):
        return False
    return not is_typescript(context) or keeps_unused_imports(context)


def _may_lose_global_types(context: Context, declaration: Node) -> bool:
    """Whether TypeScript may know of a `declare global`, or the like, only through this import."""
    module = _module_of(declaration)
    if not is_typescript(context) or module in _modules_that_stay(context):
        return False
    return context.project.may_bring_global_types(module)


@per_file
def _modules_that_stay(context: Context) -> set[str]:
    return {_module_of(each) for each in _module_syntax(context) if _stays(context, each)}


def _module_of(declaration: Node) -> str:
    return string_value(declaration.source) or ""


def _module_syntax(context: Context) -> list[Node]:
    return [
        each
        for each in context.root.statements
        if each.kind in MODULE_SYNTAX or each.source.kind == "TSExternalModuleReference"
    ]


@per_file
def _last_sign_of_module(context: Context) -> Node | None:
    """The import that must become `export {}`, lest the names of the file become global."""
    if context.namespace and not context.namespace.is_global:
        return None  # its host keeps its names apart, and a `<script setup>` may export nothing
    signs = _module_syntax(context)
    return signs[-1] if signs and not any(_stays(context, each) for each in signs) else None


def _stays(context: Context, statement: Node) -> bool:
    if statement.kind != "ImportDeclaration" or _runs_module(context, statement):
        return True
    variables = [scopes_of(context).variable_of(each.local) for each in statement.specifiers]
    return not variables or any(variable and variable.references for variable in variables)


def _without_specifier(context: Context, specifier: Node) -> Edit:
    comma = specifier.last_token.next
    return _with_its_line(context, specifier.start, comma.end)


def _without_tail(context: Context, last_kept: Node, last: Node) -> list[Edit]:
    if last_kept.kind == "ImportDefaultSpecifier":
        return [Edit(last_kept.end, last.parent.source.first_token.previous.previous.end, "")]
    if not last.parent.trailing_comma:
        return [Edit(last_kept.end, last.end, "")]
    tail = [each for each in last.parent.specifiers if each.start > last_kept.start]
    return [_without_specifier(context, each) for each in tail]


def _with_its_line(context: Context, start: int, end: int) -> Edit:
    """Remove a stretch with the spaces after it, or the whole line if it is alone there."""
    import re

    rest = re.compile(rb"[ \t]*(\r?\n)?").match(context.source, end)
    assert rest
    if not rest[1]:
        return Edit(start, rest.end(), "")
    indentation = indentation_at(context, start)
    if indentation is None:
        return Edit(start, end, "")
    return Edit(start - len(indentation), rest.end(), "")
