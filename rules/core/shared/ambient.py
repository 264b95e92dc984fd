"""Which of TypeScript's declarations other files can see, although nothing says `export`."""

from lint import Context, Node
from lint.js.exposure import is_declaration_file
from lint.js.scopes import Variable


def is_seen_by_other_files(context: Context, variable: Variable) -> bool:
    """Whether other files can use a declaration that does not say `export`.

    A declaration file or a `declare`d namespace shows all it has, unless it lists exports.
    """
    block = variable.scope.node
    if variable.scope.kind != "Namespace" and variable.scope.outer:
        return False
    if variable.declarations[0].kind == "Import" or _lists_exports(block):
        return False
    while block := block.ancestor("TSModuleDeclaration"):
        if block.declare or block.operator == "global":
            return True
    return is_declaration_file(context)


def _lists_exports(block: Node) -> bool:
    return any(map(_is_export_list, block.statements))


def _is_export_list(statement: Node) -> bool:
    if statement.kind == "ExportDefaultDeclaration":
        return statement.declaration.kind == "Identifier"
    if statement.kind == "ExportNamedDeclaration":
        return not statement.declaration
    return statement.kind in ("ExportAllDeclaration", "TSExportAssignment")
