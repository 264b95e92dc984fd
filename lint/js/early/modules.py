# compiled
"""Where `import` and `export` may stand, and the names that a module exports."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from fastlex.tree import Tree
from lint.js.early.reporting import report_at
from lint.js.early.state import Checker
from lint.js.scopes.symbols import Name, has_lone_surrogate

INVALID_NAME = "invalid-module-name"
DEFAULT_LENGTH = 7


def is_module_item(node: Node) -> bool:
    return node.kind in (
        Kind.ImportDeclaration,
        Kind.ExportNamedDeclaration,
        Kind.ExportDefaultDeclaration,
        Kind.ExportAllDeclaration,
    )


def check_module_item(c: Checker, node: Node) -> None:
    if not c.may_be_module:
        message = "`{text}` belongs in a module, and this file is a script"
        c.complain_of_word(node, "module-syntax-in-script", message)
    elif node.parent.kind not in (Kind.Program, Kind.TSModuleBlock):
        c.complain_of_word(node, "misplaced-import-export", "`{text}` belongs at the top level")
    for attribute in node.options.properties:
        if c.symbols.mark(node.options, c.symbols.name_of(attribute.key)):
            c.complain(attribute.key, "duplicate-import-attribute", "`{text}` is given twice")
    for specifier in node.specifiers:
        _check_specifier(c, specifier)
    _check_string_name(c, node.exported)
    if node.kind != Kind.ImportDeclaration and not node.type_only:
        _check_exported_names(c, node)


def _check_specifier(c: Checker, specifier: Node) -> None:
    for name in specifier.child_nodes:
        _check_string_name(c, name)
    if specifier.local.kind == Kind.StringLiteral and not specifier.parent.source:
        c.complain(specifier.local, INVALID_NAME, "Only an export with `from` can name a string")


def _check_string_name(c: Checker, name: Node) -> None:
    if name.kind == Kind.StringLiteral and has_lone_surrogate(c.symbols.name_of(name)):
        c.complain(name, INVALID_NAME, "This name holds half of a surrogate pair")


def _check_exported_names(c: Checker, node: Node) -> None:
    declaration = node.declaration
    if node.kind == Kind.ExportDefaultDeclaration:
        if declaration.kind not in (Kind.TSDeclareFunction, Kind.TSInterfaceDeclaration):
            name: Name = c.symbols.intern("default", DEFAULT_LENGTH)
            if c.symbols.mark(node.parent, name):
                c.complain_of_word(node, "duplicate-export", "There is already a default export")
        return
    _export(c, node, node.exported)
    for specifier in node.specifiers:
        if not specifier.type_only:
            _export(c, node, specifier.last_child)
    if not c.typescript:  # whose declarations merge
        _export(c, node, declaration.id)
        for declarator in declaration.declarations:
            _export_pattern(c, node, declarator.id)


def _export_pattern(c: Checker, statement: Node, node: Node) -> None:
    if node.kind == Kind.Identifier:
        _export(c, statement, node)
    for child in node.child_nodes:
        if child.field not in (Field.key, Field.right):
            _export_pattern(c, statement, child)


def _export(c: Checker, statement: Node, name: Node) -> None:
    if name and c.symbols.mark(statement.parent, c.symbols.name_of(name)):
        c.complain_of_word(name, "duplicate-export", "`{text}` is already exported")


def check_html_comments(tree: Tree, program: Node) -> None:
    """Report `<!--` and `-->` comments in a file that must be a module.

    A file that may be either is read as a script if it must be, even with an `import`.
    """
    index = tree.leaf_at(program.start)
    while index < tree.leaf_count and tree.leaf_start(index) < program.end:
        start = tree.leaf_start(index)
        if tree.leaf_kind(index) == Token.LineComment and tree.byte(start) in (ord("<"), ord("-")):
            end = tree.leaf_end(index)
            report_at(tree, start, end, "syntax-error", "A module has no HTML comments")
        index += 1
