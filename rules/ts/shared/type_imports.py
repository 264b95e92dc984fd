"""Moves names from a plain import to `import type`."""

from lint import Context, Edit, Fix, Node, insert, per_file, replace
from lint.js.analysis import TSRX_DIALECTS, scopes_of
from lint.js.exposure import keeps_unused_imports
from rules.core.shared.unused_imports import specifier_removals

TITLE = "Write `import type`"


def to_type_import(context: Context, declaration: Node, types: list[Node], is_inline: bool) -> Fix:
    """`types` are specifiers. With `is_inline`, those in braces stay there, marked with `type`."""
    marked = [each for each in types if is_inline and each.kind == "ImportSpecifier"]
    moved = [each for each in types if each not in marked]
    edits = [insert(each.start, "type ") for each in marked]
    if moved:
        edits = _moves(context, declaration, moved) + edits
    return Fix(TITLE, *edits, safe=_runs_alike(context, declaration, types))


@per_file
def has_decorators(context: Context) -> bool:
    return b"@" in context.source and bool(context.root.descendants("Decorator"))


def _runs_alike(context: Context, declaration: Node, types: list[Node]) -> bool:
    if has_decorators(context) or declaration.options:
        return False  # the compiler may be set to emit the types of what is decorated
    if context.dialect not in TSRX_DIALECTS and not keeps_unused_imports(context):
        return True
    others = [each.local for each in declaration.specifiers if not each.type_only]
    others = [each for each in others if each.parent not in types]
    return any(each and each.references for each in map(scopes_of(context).variable_of, others))


def _moves(context: Context, declaration: Node, moved: list[Node]) -> list[Edit]:
    specifiers = declaration.specifiers
    is_whole = all(each in moved or each.type_only for each in specifiers)
    first = specifiers[0]
    has_one_clause = first.kind == "ImportSpecifier" or first.last_token.next.text != ","
    if moved == specifiers and has_one_clause:
        return [insert(declaration.first_token.end, " type")]
    statements = _type_imports(declaration, specifiers if is_whole else moved)
    line_break = _line_break_before(context, declaration)
    if is_whole:
        return [replace(declaration, line_break.join(statements))]
    inserted = insert(declaration.start, line_break.join([*statements, ""]))
    return [inserted, *specifier_removals(context, declaration, set(moved))]


def _type_imports(declaration: Node, specifiers: list[Node]) -> list[str]:
    """An `import type` takes a default, a namespace or braces, but only one of them."""
    clauses = [each.text for each in specifiers if each.kind != "ImportSpecifier"]
    named = [_without_type(each) for each in specifiers if each.kind == "ImportSpecifier"]
    if named:
        clauses.append(f"{{ {', '.join(named)} }}")
    ending = ";" if declaration.last_token.text == ";" else ""
    return [f"import type {clause} from {declaration.source.text}{ending}" for clause in clauses]


def _without_type(specifier: Node) -> str:
    text = specifier.text
    return text.removeprefix("type").lstrip() if specifier.type_only else text


def _line_break_before(context: Context, statement: Node) -> str:
    """The file's own line break, and the statement's indentation."""
    line = context.source[context.source.rfind(b"\n", 0, statement.start) + 1 : statement.start]
    ending = "\r\n" if b"\r\n" in context.source else "\n"
    return ending + (line.decode() if line.isspace() else "")
