"""Moves names from a plain import to `import type`."""

from lint import Context, Edit, Fix, Node, insert, per_file, replace
from lint.js.analysis import DIALECTS_THAT_KEEP_IMPORTS, scopes_of
from lint.js.exposure import keeps_unused_imports
from lint.js.mentions import may_have_unseen_uses
from rules.core.shared.punctuation import indentation_at
from rules.core.shared.unused_imports import specifier_removals

TITLE = "Write `import type`"


def to_type_import(context: Context, declaration: Node, types: list[Node], is_inline: bool) -> Fix:
    """Import the specifiers `types` as types. With `is_inline`, those in braces stay there."""
    marked = [each for each in types if is_inline and each.kind == "ImportSpecifier"]
    moved = [each for each in types if not (is_inline and each.kind == "ImportSpecifier")]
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
    variables = filter(None, (scopes_of(context).variable_of(each.local) for each in types))
    if any(may_have_unseen_uses(context, each) for each in variables):
        return False
    if context.dialect not in DIALECTS_THAT_KEEP_IMPORTS and not keeps_unused_imports(context):
        return True
    others = [each.local for each in _values_left(declaration, types)]
    return any(each and each.references for each in map(scopes_of(context).variable_of, others))


def _values_left(declaration: Node, types: list[Node]) -> set[Node]:
    return {each for each in declaration.specifiers if not each.type_only}.difference(types)


def _moves(context: Context, declaration: Node, moved: list[Node]) -> list[Edit]:
    specifiers = declaration.specifiers
    is_whole = not _values_left(declaration, moved)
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
    """The statements for some specifiers: one takes a default, a namespace or braces, not two."""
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
    return _line_break(context) + (indentation_at(context, statement.start) or "")


@per_file
def _line_break(context: Context) -> str:
    return "\r\n" if b"\r\n" in context.source else "\n"
