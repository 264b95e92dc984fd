"""What a submodule of TSRX, such as `module server { }`, exports."""

from lint import Node
from lint.js.navigation import declared_names


def exports_of(module: Node) -> set[str]:
    """The exported names, with `default`. A `*` stands for those of `export * from`."""
    return {name for statement in module.body.statements for name in _exported_by(statement)}


def name_in(node: Node) -> str:
    """The name that a specifier spells as a word or as a string."""
    return node.text[1:-1] if node.kind == "StringLiteral" else node.word


def _exported_by(statement: Node) -> list[str]:
    if statement.kind == "ExportDefaultDeclaration":
        return ["default"]
    if statement.kind == "ExportAllDeclaration":
        return [name_in(statement.exported) or "*"]
    if statement.kind != "ExportNamedDeclaration":
        return []
    declaration = statement.declaration
    patterns = [each.id for each in (declaration, *declaration.declarations) if each.id]
    return [
        *(name_in(specifier.exported or specifier.local) for specifier in statement.specifiers),
        *(name.word for pattern in patterns for name in declared_names(pattern)),
    ]
