"""Removes names from an import."""

from lint import Context, Edit, Fix, Node, per_file, replace
from lint.js.analysis import TSRX_DIALECTS, is_typescript, scopes_of
from lint.js.exposure import is_open_to_eval, keeps_unused_imports
from lint.js.mentions import may_be_factory
from rules.core.shared.punctuation import continues


def without_specifiers(context: Context, declaration: Node, unused: set[Node]) -> Fix:
    """One fix for all the unused names of a declaration, as they share its commas."""
    if unused.issuperset(declaration.specifiers):
        fix = _without_declaration(context, declaration)
    else:
        fix = Fix("Remove the unused names", *specifier_removals(context, declaration, unused))
    names = [each.local for each in declaration.specifiers if each in unused]
    for variable in filter(None, map(scopes_of(context).variable_of, names)):
        if is_open_to_eval(context, variable) or may_be_factory(context, variable):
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
    # Some compilers of TSRX drop an unused import, and some run its module.
    is_safe = declaration.type_only or context.dialect not in TSRX_DIALECTS
    if declaration == _last_sign_of_module(context):
        return Fix("Remove the import", replace(declaration, "export {};"), safe=is_safe)
    start, end = declaration.start, declaration.end
    follows_open_statement = declaration.previous and declaration.first_token.previous.text != ";"
    if follows_open_statement and continues(declaration.last_token.next):
        return Fix("Remove the import", Edit(start, end, ";"), safe=is_safe)
    return Fix("Remove the import", _with_its_line(context, start, end), safe=is_safe)


def _runs_module(context: Context, declaration: Node) -> bool:
    """TypeScript drops an import that nothing uses, unless its settings say to keep it."""
    if declaration.type_only or declaration.operator:  # `import defer` and `import source`
        return False
    return not is_typescript(context) or keeps_unused_imports(context)


@per_file
def _last_sign_of_module(context: Context) -> Node | None:
    """With no `import` or `export` left, the names of the file would become global."""
    imports = [each for each in context.root.statements if each.word in ("import", "export")]
    if any(each.kind != "ImportDeclaration" or _stays(context, each) for each in imports):
        return None
    return imports[-1] if imports else None


def _stays(context: Context, declaration: Node) -> bool:
    variables = [scopes_of(context).variable_of(each.local) for each in declaration.specifiers]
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
    source = context.source
    line_start = source.rfind(b"\n", 0, start) + 1

    import re

    rest = re.compile(rb"[ \t]*(\r?\n)?").match(source, end)
    assert rest
    if not rest[1]:
        return Edit(start, rest.end(), "")
    return (
        Edit(start, end, "")
        if source[line_start:start].strip()
        else Edit(line_start, rest.end(), "")
    )
