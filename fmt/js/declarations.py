# compiled
"""TypeScript's declarations and expressions."""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.js.tokens import Token
from fastlex.node import Node
from fmt.js.arguments import print_arguments
from fmt.js.assignment import print_assignment
from fmt.js.classes import print_class
from fmt.js.decorators import print_decorated_parameter
from fmt.js.dispatch import print_node
from fmt.js.functions import print_function
from fmt.js.objects import print_object
from fmt.js.operators import print_cast, print_type_assertion
from fmt.js.printer import PLAIN, Printer
from fmt.js.properties import print_key
from fmt.js.statements import print_block
from fmt.layout.doc import Doc, group


def print_typescript_declaration(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind in (Kind.TSAsExpression, Kind.TSSatisfiesExpression):
        return print_cast(p, node)
    if kind == Kind.TSNonNullExpression:
        return [print_node(p, node.expression), "!"]
    if kind == Kind.TSTypeAssertion:
        return print_type_assertion(p, node)
    if kind in (Kind.TSInstantiationExpression, Kind.TSInterfaceHeritage, Kind.TSClassImplements):
        return [print_node(p, node.expression), print_node(p, node.type_arguments)]
    if kind == Kind.TSParameterProperty:
        return print_decorated_parameter(p, node)
    if kind == Kind.TSDeclareFunction:
        return print_function(p, node, PLAIN)
    if kind == Kind.TSTypeAliasDeclaration:
        return _print_alias(p, node)
    if kind == Kind.TSInterfaceDeclaration:
        return print_class(p, node)
    if kind in (Kind.TSInterfaceBody, Kind.TSEnumBody):
        return print_object(p, node)
    if kind == Kind.TSEnumDeclaration:
        keyword = "const enum " if node.const else "enum "
        return [
            _print_declare(node),
            keyword,
            print_node(p, node.id),
            " ",
            print_node(p, node.body),
        ]
    if kind == Kind.TSEnumMember:
        return [print_key(p, node), [" = ", print_node(p, node.init)] if node.init else ""]
    if kind == Kind.TSModuleDeclaration:
        return _print_namespace(p, node)
    return print_block(p, node) if kind == Kind.TSModuleBlock else _print_commonjs(p, node)


def _print_declare(node: Node) -> Doc:
    return "declare " if node.declare else ""


def _print_alias(p: Printer, node: Node) -> Doc:
    name: Doc = [print_node(p, node.id), print_node(p, node.type_parameters)]
    left: Doc = [_print_declare(node), "type ", name]
    return [print_assignment(p, node, left, " =", node.type_annotation), p.semicolon()]


def _print_namespace(p: Printer, node: Node) -> Doc:
    return [
        _print_declare(node),
        "" if node.operator == Token.Global else [spelling(node.operator), " "],
        print_node(p, node.id),
        [" ", group(print_node(p, node.body))] if node.body else p.semicolon(),
    ]


def _print_commonjs(p: Printer, node: Node) -> Doc:
    """Print `import a = require("a")`, `export = a` or `export as namespace A`."""
    kind = node.kind
    if kind == Kind.TSExternalModuleReference:
        source = node.arguments[0]
        if source.comments:
            return ["require", print_arguments(p, node)]
        return ["require(", print_node(p, source), ")"]
    if kind == Kind.TSExportAssignment:
        return ["export = ", print_node(p, node.expression), p.semicolon()]
    if kind == Kind.TSNamespaceExportDeclaration:
        return ["export as namespace ", print_node(p, node.id), p.semicolon()]
    keyword = "import type " if node.type_only else "import "
    return [keyword, print_node(p, node.id), " = ", print_node(p, node.source), p.semicolon()]
