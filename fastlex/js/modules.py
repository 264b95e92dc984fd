# compiled
"""`import` and `export`. A specifier with no `as` has only a `local`."""

from fastlex.js.classes import parse_class, parse_decorators
from fastlex.js.declarations import parse_typescript_declaration
from fastlex.js.expressions import parse_assignment
from fastlex.js.functions import parse_function
from fastlex.js.hooks import at_decorator, try_dialect_declaration
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_identifier, parse_name, parse_object, parse_string
from fastlex.js.state import Parser, is_identifier, is_word
from fastlex.js.statements import at_async_function, parse_declaration
from fastlex.js.tokens import Token
from fastlex.js.types import parse_entity_name
from fastlex.node import Node


def parse_import(p: Parser) -> Node:
    p.saw_module_syntax = True
    node = p.leaf(Kind.ImportDeclaration)
    if p.at(Token.String):
        return _parse_source(p, node)
    if _at_import_modifier(p):
        node.type_only = p.at(Token.Type)
        node.operator = 0 if node.type_only else p.token
        p.next()
    if p.typescript and p.at_identifier() and p.peek() == Token.Assign:
        return _parse_import_equals(p, node)
    if p.at_identifier():
        default = p.start(Kind.ImportDefaultSpecifier)
        default.local = parse_identifier(p)
        node.specifiers.append(p.finish(default))
    if not node.specifiers or p.eat(Token.Comma):
        if p.at(Token.Star):
            node.specifiers.append(_parse_namespace(p))
        else:
            _parse_specifiers(p, node, Kind.ImportSpecifier)
    p.expect(Token.From)
    return _parse_source(p, node)


def _at_import_modifier(p: Parser) -> bool:
    """Whether `type`, `source` or `defer` is a modifier here, unlike in `import type from "a"`."""
    if p.token not in (Token.Source, Token.Defer) and not (p.at(Token.Type) and p.typescript):
        return False
    here = p.checkpoint()
    p.next()
    if p.at(Token.From):
        found = p.peek() in (Token.From, Token.Assign)
    else:
        found = p.at_identifier() or p.token in (Token.LeftBrace, Token.Star)
    p.rewind(here)
    return found


def _parse_namespace(p: Parser) -> Node:
    node = p.leaf(Kind.ImportNamespaceSpecifier)
    p.expect(Token.As)
    node.local = parse_identifier(p)
    return p.finish(node)


def _parse_import_equals(p: Parser, node: Node) -> Node:
    node.kind = Kind.TSImportEqualsDeclaration
    node.id = parse_identifier(p)
    p.expect(Token.Assign)
    if p.at(Token.Require) and p.peek() == Token.LeftParen:
        reference = p.leaf(Kind.TSExternalModuleReference)
        p.next()
        reference.arguments.append(parse_string(p))
        p.expect(Token.RightParen)
        node.source = p.finish(reference)
    else:
        node.source = parse_entity_name(p)
    return p.end_statement(node)


def _parse_source(p: Parser, node: Node) -> Node:
    is_submodule = p.tsrx and node.kind == Kind.ImportDeclaration and p.at_identifier()
    node.source = parse_identifier(p) if is_submodule else parse_string(p)
    if p.at(Token.With) or (p.at(Token.Assert) and not p.newline_before):
        node.options = _parse_attributes(p)
    return p.end_statement(node)


def _parse_attributes(p: Parser) -> Node:
    keyword = p.token
    p.next()
    node = parse_object(p)
    node.kind = Kind.ImportAttributes
    node.operator = keyword
    for attribute in node.properties:
        if attribute.value.kind != Kind.StringLiteral or attribute.computed:
            p.refuse(attribute, 'An import attribute has the form `name: "value"`')
    return node


def _parse_specifiers(p: Parser, declaration: Node, kind: int) -> None:
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        declaration.specifiers.append(_parse_specifier(p, kind))
        p.separate(declaration, Token.RightBrace)
    declaration.has_braces = not declaration.specifiers
    p.close(Token.RightBrace, outer)


def _parse_specifier(p: Parser, kind: int) -> Node:
    node = p.start(kind)
    node.type_only = p.typescript and _at_type_modifier(p) and p.eat(Token.Type)
    if kind == Kind.ExportSpecifier:
        node.local = _parse_export_name(p)
        if p.eat(Token.As):
            node.exported = _parse_export_name(p)
        return p.finish(node)
    if p.peek() == Token.As:
        node.imported = _parse_export_name(p)
        p.next()
    node.local = parse_identifier(p)
    return p.finish(node)


def _at_type_modifier(p: Parser) -> bool:
    """Whether `type` is a modifier of the specifier that starts here.

    `type as b` renames `type`, but `type as` and `type as as b` import the type `as`.
    """
    if not p.at(Token.Type):
        return False
    here = p.checkpoint()
    p.next()
    words = 0
    while is_word(p.token) or p.at(Token.String):
        words += 1
        p.next()
    p.rewind(here)
    return words in (1, 3)


def _parse_export_name(p: Parser) -> Node:
    return parse_string(p) if p.at(Token.String) else parse_name(p)


def parse_export(p: Parser, node: Node) -> Node:
    """Parse an export into `node`, which is open and has any decorators from before `export`."""
    p.saw_module_syntax = True
    node.kind = Kind.ExportNamedDeclaration
    p.next()
    if p.eat(Token.Default):
        _parse_default_export(p, node)
    elif p.typescript and p.token in (Token.Assign, Token.As, Token.Import):
        _parse_typescript_export(p, node)
    else:
        _parse_named_export(p, node)
    if node.decorators and node.declaration.kind != Kind.ClassDeclaration:
        p.refuse(node.decorators[0], "Only a class can be decorated here")
    return node


def _parse_default_export(p: Parser, node: Node) -> None:
    node.kind = Kind.ExportDefaultDeclaration
    own = try_dialect_declaration(p, False)
    if own:
        node.declaration = own
    elif p.at(Token.Function) or at_async_function(p):
        node.declaration = parse_function(p, Kind.FunctionDeclaration, True)
    elif (
        p.at(Token.Class)
        or at_decorator(p)
        or (p.typescript and p.at(Token.Abstract) and p.peek_on_line() == Token.Class)
    ):
        declaration = parse_decorators(p, p.start(Kind.ClassDeclaration))
        node.declaration = parse_class(p, declaration, True)
    elif p.typescript and p.at(Token.Interface) and is_identifier(p.peek_on_line()):
        node.declaration = parse_typescript_declaration(p)
    else:
        node.declaration = parse_assignment(p)
        p.end_statement(node)
    p.finish(node)


def _parse_typescript_export(p: Parser, node: Node) -> None:
    if p.at(Token.Import):
        node.declaration = parse_import(p)
        if node.declaration.kind != Kind.TSImportEqualsDeclaration:
            p.refuse(node.declaration, "Only `import name = ...` can be exported")
        p.finish(node)
        return
    if p.eat(Token.Assign):
        node.kind = Kind.TSExportAssignment
        node.expression = parse_assignment(p)
    else:
        node.kind = Kind.TSNamespaceExportDeclaration
        p.next()
        p.expect(Token.Namespace)
        node.id = parse_identifier(p)
    p.end_statement(node)


def _parse_named_export(p: Parser, node: Node) -> None:
    if p.typescript and p.at(Token.Type) and p.peek() in (Token.LeftBrace, Token.Star):
        node.type_only = p.eat(Token.Type)
    if p.eat(Token.Star):
        node.kind = Kind.ExportAllDeclaration
        if p.eat(Token.As):
            node.exported = _parse_export_name(p)
        p.expect(Token.From)
        _parse_source(p, node)
    elif p.at(Token.LeftBrace):
        _parse_specifiers(p, node, Kind.ExportSpecifier)
        if p.eat(Token.From):
            _parse_source(p, node)
        else:
            p.end_statement(node)
    else:
        node.declaration = parse_declaration(p)
        p.finish(node)


def is_import_or_export(statement: Node) -> bool:
    return statement.kind in (
        Kind.ImportDeclaration,
        Kind.ExportNamedDeclaration,
        Kind.ExportDefaultDeclaration,
        Kind.ExportAllDeclaration,
    )
