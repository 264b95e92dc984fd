# compiled
"""What a module imports and declares."""

from fastlex.node import Field, Node
from fastlex.wml.controls import close_block, end_control, parse_body, start_control
from fastlex.wml.elements import parse_comment, parse_element, parse_interpolation
from fastlex.wml.expressions import parse_expression
from fastlex.wml.kinds import Kind
from fastlex.wml.names import parse_constructor, parse_identifier, parse_name
from fastlex.wml.state import Parser, parse_declared
from fastlex.wml.tokens import Goal, Token
from fastlex.wml.types import (
    parse_members,
    parse_named_type,
    parse_type,
    parse_type_parameters,
    parse_typed_parameter,
)

NO_ROOT = "This view has no root: follow it with one element"


def parse_import(p: Parser) -> Node:
    node = start_control(p, Kind.Import)
    if p.at(Token.Star):
        node.specifiers.append(_parse_namespace_specifier(p))
    elif p.eat(Token.LeftParen):
        node.has_braces = True
        parse_declared(p, node, Field.specifiers, _parse_specifier)
        p.expect(Token.RightParen)
    elif p.at(Token.LeftBrace):
        p.fail("Imported names go in parentheses: write `import (a, b)`")
    else:
        node.specifiers.append(_parse_specifier(p))
        if not node.specifiers[0].local:
            p.expected("`as`, or parentheses around the name,")
    p.expect(Token.From)
    node.source = _parse_module_name(p)
    return end_control(p, node)


def _parse_namespace_specifier(p: Parser) -> Node:
    node = p.start(Kind.NamespaceSpecifier)
    p.next()
    p.expect(Token.As)
    node.local = parse_name(p)
    return p.finish(node)


def _parse_specifier(p: Parser) -> Node:
    if p.at(Token.From):
        return p.expected("a name or `)`")
    node = p.start(Kind.ImportSpecifier)
    node.imported = parse_name(p)
    if p.eat(Token.As):
        node.local = parse_name(p)
    return p.finish(node)


def _parse_module_name(p: Parser) -> Node:
    return p.leaf(Kind.String) if p.at(Token.String) else p.expected("a module's name in quotes")


def _start_declaration(p: Parser, kind: int) -> Node:
    tag = start_control(p, kind)
    tag.id = parse_identifier(p) if kind == Kind.FunTag else parse_constructor(p)
    tag.type_parameters = parse_type_parameters(p)
    return tag


def parse_type_alias(p: Parser) -> Node:
    node = _start_declaration(p, Kind.TypeAlias)
    p.expect(Token.Assign)
    node.types.append(parse_type(p))
    while p.eat(Token.Pipe):
        node.types.append(parse_type(p))
    return end_control(p, node)


def parse_context(p: Parser) -> Node:
    """Parse `context Page where ...`, or the `contract Page = ...` of older compilers."""
    node = _start_declaration(p, Kind.Context)
    parse_members(p, node, Token.Assign if node.operator == Token.Contract else Token.Where)
    return end_control(p, node)


def parse_let(p: Parser) -> Node:
    node = start_control(p, Kind.Let)
    node.id = parse_identifier(p)
    p.expect(Token.Colon)
    node.type_annotation = parse_type(p)
    p.expect(Token.Assign)
    node.init = parse_expression(p)
    return end_control(p, node)


def parse_view(p: Parser) -> Node:
    node = p.start(Kind.View)
    tag = _start_declaration(p, Kind.ViewTag)
    _parse_own_context(p, tag)
    node.opening_element = end_control(p, tag)
    _parse_lets(p, node)
    if p.at(Token.Less):
        node.children.append(parse_element(p))
    else:
        p.complain(tag, "wml-view-root", NO_ROOT)
    return p.finish(node)


def _parse_own_context(p: Parser, tag: Node) -> None:
    """Parse the `(Page from "./page")` or `where title: String` of a view or a part, if any."""
    if not p.at(Token.LeftParen):
        parse_members(p, tag, Token.Where)
        return
    node = p.start(Kind.ContextReference)
    p.next()
    node.type_annotation = parse_named_type(p)
    if p.eat(Token.From):
        node.source = _parse_module_name(p)
    p.expect(Token.RightParen)
    tag.param = p.finish(node)


def _parse_lets(p: Parser, block: Node) -> None:
    while p.at(Token.BlockComment) or p.keyword() == Token.Let:
        block.children.append(parse_comment(p) if p.at(Token.BlockComment) else parse_let(p))


def parse_part(p: Parser) -> Node:
    node = p.start(Kind.Part)
    tag = start_control(p, Kind.PartTag)
    tag.id = parse_identifier(p)
    _parse_own_context(p, tag)
    node.opening_element = end_control(p, tag)
    _parse_lets(p, node)
    _parse_definition_body(p, node)
    return close_block(p, node, Token.EndPart, "{found} is never closed: add `{% endpart %}`")


def parse_fun(p: Parser) -> Node:
    node = p.start(Kind.Fun)
    tag = _start_declaration(p, Kind.FunTag)
    p.expect(Token.LeftParen)
    if not p.at(Token.RightParen):
        parse_declared(p, tag, Field.params, parse_typed_parameter)
    p.expect(Token.RightParen)
    if p.eat(Token.Assign):
        tag.kind = Kind.ShortFun
        tag.body = _parse_short_body(p)
        return end_control(p, tag)
    node.opening_element = end_control(p, tag)
    _parse_definition_body(p, node)
    return close_block(p, node, Token.EndFun, "{found} is never closed: add `{% endfun %}`")


def _parse_short_body(p: Parser) -> Node:
    if p.at(Token.InterpolationOpen):
        return parse_interpolation(p, Goal.Code)
    if not p.at(Token.Less):
        return parse_name(p)
    element = parse_element(p)
    p.rescan(Goal.Code)
    return element


def _parse_definition_body(p: Parser, block: Node) -> None:
    p.open_definitions += 1
    parse_body(p, block)
    p.open_definitions -= 1
