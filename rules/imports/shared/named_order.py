"""The option `named` of `import/order`: the order of the names in one import or export."""

from collections.abc import Iterator

from fastlex.js.imports.names import named_in, sorted_names
from lint import Context, Node
from lint.js.analysis import scopes_of
from rules.imports.shared.ranking import Entry, alphabetize, misplaced
from rules.imports.shared.statements import fix_from, name_of, required_module

TYPES_FACTORS = {"mixed": 0, "types-first": -1, "types-last": 1}
EXPORTS = ("module.exports", "exports")


def check_names(context: Context, program: Node) -> None:
    option = context.options["named"]
    named = option if isinstance(option, dict) else {"enabled": option, "types": "mixed"}
    for sort, find in FINDERS.items():
        if named["enabled"] if named.get(sort) is None else named[sort]:
            for entries in find(context, program):
                _check(context, entries, TYPES_FACTORS[named["types"]])


def _check(context: Context, entries: list[Entry], types_factor: int) -> None:
    for entry in entries:
        entry.rank = entry.place = (types_factor * entry.is_type,)
    alphabetize(entries, context.options["alphabetize"])
    if not (wrong := misplaced(entries)):
        return
    places = {entry.node: entry.place for entry in entries}
    fix = fix_from("Sort the names", [sorted_names(entries[0].node.parent, places.__getitem__)])
    for entry, side, other in wrong:
        message = (
            f"`{entry.name.partition(':')[0]}` should come {side} `{other.name.partition(':')[0]}`"
        )
        context.report(entry.node, message, fix)


def _entry(node: Node, name: Node, alias: Node) -> Entry:
    renamed = name_of(alias) if alias != name else ""
    return Entry(node, f"{name_of(name)}:{renamed}", is_type=node.type_only)


def _imported(context: Context, program: Node) -> Iterator[list[Entry]]:
    for declaration in program.descendants("ImportDeclaration"):
        yield [
            _entry(each, each.imported or each.local, each.local) for each in named_in(declaration)
        ]


def _exported(context: Context, program: Node) -> Iterator[list[Entry]]:
    for declaration in program.descendants("ExportNamedDeclaration"):
        yield [
            _entry(each, each.local, each.exported or each.local) for each in named_in(declaration)
        ]


def _required(context: Context, program: Node) -> Iterator[list[Entry]]:
    for declarator in program.descendants("VariableDeclarator"):
        if required_module(declarator.init) is not None:
            yield _properties(declarator.id)


def _assigned(context: Context, program: Node) -> Iterator[list[Entry]]:
    """The names of `module.exports = { a, b }`, and those of each block's `exports.a = a`."""
    blocks: dict[Node, list[Entry]] = {}
    for assignment in program.descendants("AssignmentExpression"):
        target = assignment.left
        names: list[str] = []
        while not _is_exports(context, target) and target.property.kind == "Identifier":
            target, names = target.object, [target.property.text, *names]
        if assignment.parent.kind != "ExpressionStatement" or not _is_exports(context, target):
            continue
        if names:
            entry = Entry(assignment, ".".join(names))
            blocks.setdefault(assignment.parent.parent, []).append(entry)
        else:
            yield _properties(assignment.right)
    yield from blocks.values()


def _is_exports(context: Context, node: Node) -> bool:
    name = node.object or node
    return node.text in EXPORTS and not scopes_of(context).variable_of(name)


def _properties(node: Node) -> list[Entry]:
    """The entries of an object or a pattern, if it holds nothing but names."""
    pairs = [(each, each.key or each.value, each.value) for each in node.properties]
    are_names = all(key.kind == value.kind == "Identifier" for _, key, value in pairs)
    return [_entry(*pair) for pair in pairs] if are_names else []


FINDERS = {"import": _imported, "export": _exported, "require": _required, "cjsExports": _assigned}
