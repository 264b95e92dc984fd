# compiled
"""Types, from conditional types down to references, and lists of type parameters or arguments."""

from fastlex.js.calls import parse_arguments
from fastlex.js.functions import parse_parameters
from fastlex.js.kinds import Kind
from fastlex.js.patterns import parse_binding
from fastlex.js.primaries import literal_kind, parse_identifier, parse_name, parse_template
from fastlex.js.state import (
    ANGLE,
    CLEARED_BY_BRACKETS,
    FUNCTION_TYPE,
    INFER_CONSTRAINT,
    NO_CONDITIONAL_TYPE,
    Parser,
    is_identifier,
    is_word,
)
from fastlex.js.tokens import Token
from fastlex.js.type_members import parse_object_type, parse_tuple
from fastlex.node import NO_NODE, Node


def parse_type_annotation(p: Parser) -> Node:
    """Parse `: Type`, if that is what follows."""
    if not (p.typescript and p.at(Token.Colon)):
        return NO_NODE
    node = p.leaf(Kind.TSTypeAnnotation)
    node.type_annotation = parse_type(p)
    return p.finish(node)


def parse_return_type(p: Parser) -> Node:
    """Parse a return type, with the `:` or the `=>` before it."""
    node = p.leaf(Kind.TSTypeAnnotation)
    outer = p.change_context(0, NO_CONDITIONAL_TYPE)
    node.type_annotation = _parse_predicate(p) if _at_predicate(p) else parse_type(p)
    p.context = outer
    return p.finish(node)


def _at_predicate(p: Parser) -> bool:
    if not (p.at_identifier() or p.at(Token.This)):
        return False
    following = p.peek_on_line()
    if p.at(Token.Asserts):
        return is_identifier(following) or following == Token.This
    return following == Token.Is


def _parse_predicate(p: Parser) -> Node:
    node = p.start(Kind.TSTypePredicate)
    node.asserts = p.at(Token.Asserts) and not _asserts_is_parameter(p) and p.eat(Token.Asserts)
    node.name = p.leaf(Kind.TSThisType if p.at(Token.This) else Kind.Identifier)
    if not p.newline_before and p.eat(Token.Is):
        node.type_annotation = parse_type(p)
    return p.finish(node)


def _asserts_is_parameter(p: Parser) -> bool:
    """Whether `asserts` names a parameter: `asserts is string`, unlike `asserts is is string`."""
    here = p.checkpoint()
    p.next()
    found = p.eat(Token.Is) and not p.at(Token.Is) and _starts_type(p.token)
    found = found and not p.at(Token.LeftBrace) and not p.newline_before
    p.rewind(here)
    return found


def parse_type(p: Parser) -> Node:
    p.descend()
    return p.ascend(_parse_function_type(p) if _at_function_type(p) else _parse_conditional(p))


def _parse_type_in_context(p: Parser, added: int, removed: int) -> Node:
    outer = p.change_context(added, removed)
    node = parse_type(p)
    p.context = outer
    return node


def _parse_conditional(p: Parser) -> Node:
    start = p.token_start
    checked = _parse_list(p, Kind.TSUnionType, Token.Pipe)
    if p.within(NO_CONDITIONAL_TYPE) or p.newline_before or not p.eat(Token.Extends):
        return checked
    node = p.start_at(Kind.TSConditionalType, start)
    node.check_type = checked
    node.extends_type = _parse_type_in_context(p, NO_CONDITIONAL_TYPE, 0)
    p.expect(Token.Question)
    node.consequent = parse_type(p)
    p.expect(Token.Colon)
    node.alternate = parse_type(p)
    return p.finish(node)


def _at_function_type(p: Parser) -> bool:
    if p.at(Token.Abstract):
        return p.peek() == Token.New
    if not p.at(Token.LeftParen):
        return p.token in (Token.Less, Token.New)
    if not p.may_attempt(FUNCTION_TYPE):
        return False
    start = p.begin_attempt()
    p.next()
    found = p.token in (Token.RightParen, Token.Ellipsis)
    if not found:
        if not p.eat(Token.This):
            parse_binding(p)
        found = p.token in (Token.Colon, Token.Comma, Token.Question, Token.Assign) or (
            p.eat(Token.RightParen) and p.at(Token.Arrow)
        )
    if p.end_attempt(start, FUNCTION_TYPE, found):
        p.rewind(start)
    return found


def _parse_function_type(p: Parser) -> Node:
    node = p.start(Kind.TSFunctionType)
    node.abstract = p.eat(Token.Abstract)
    if p.eat(Token.New):
        node.kind = Kind.TSConstructorType
    node.type_parameters = parse_type_parameters(p)
    parse_parameters(p, node)
    node.return_type = parse_return_type(p) if p.at(Token.Arrow) else p.expected("`=>`")
    return p.finish(node)


def _parse_list(p: Parser, kind: int, separator: int) -> Node:
    """Parse a union or an intersection. One member alone, as in `| A`, gets no node."""
    start = p.token_start
    p.eat(separator)
    first = _parse_list_member(p, kind)
    if not p.at(separator):
        return first
    node = p.start_at(kind, start)
    node.types.append(first)
    while p.eat(separator):
        node.types.append(_parse_list_member(p, kind))
    return p.finish(node)


def _parse_list_member(p: Parser, kind: int) -> Node:
    if kind == Kind.TSUnionType:
        return _parse_list(p, Kind.TSIntersectionType, Token.Ampersand)
    return _parse_operator(p)


def _parse_operator(p: Parser) -> Node:
    token = p.token
    if token in (Token.Keyof, Token.Readonly, Token.Unique) and _starts_type(p.peek()):
        node = p.leaf(Kind.TSTypeOperator)
        node.operator = token
        p.descend()
        node.type_annotation = p.ascend(_parse_operator(p))
        return p.finish(node)
    if token == Token.Infer and is_identifier(p.peek()):
        return _parse_infer(p)
    return _parse_postfix(p)


def _starts_type(token: int) -> bool:
    return (
        (is_word(token) and token != Token.Extends)
        or Token.String <= token <= Token.TemplateHead
        or token in (Token.LeftParen, Token.LeftBracket, Token.LeftBrace, Token.Minus)
    )


def _parse_infer(p: Parser) -> Node:
    """Parse `infer U`, with its constraint.

    In `infer U extends V ? a : b`, the `extends` starts a conditional if one is allowed.
    """
    node = p.leaf(Kind.TSInferType)
    parameter = p.start(Kind.TSTypeParameter)
    parameter.name = parse_identifier(p)
    if p.at(Token.Extends) and p.may_attempt(INFER_CONSTRAINT):
        start = p.begin_attempt()
        p.next()
        constraint = _parse_type_in_context(p, NO_CONDITIONAL_TYPE, 0)
        accept = p.within(NO_CONDITIONAL_TYPE) or not p.at(Token.Question)
        if p.end_attempt(start, INFER_CONSTRAINT, accept):
            parameter.constraint = constraint
    node.param = p.finish(parameter)
    return p.finish(node)


def _parse_postfix(p: Parser) -> Node:
    start = p.token_start
    operand = _parse_primary(p)
    while p.at(Token.LeftBracket) and not p.newline_before:
        node = p.start_at(Kind.TSArrayType, start)
        outer = p.open(Token.LeftBracket)
        if p.at(Token.RightBracket):
            node.element_type = operand
        else:
            node.kind = Kind.TSIndexedAccessType
            node.object_type = operand
            node.index_type = parse_type(p)
        p.close(Token.RightBracket, outer)
        operand = p.finish(node)
    return operand


def _parse_primary(p: Parser) -> Node:
    token = p.token
    if token in (Token.Void, Token.NullLiteral) or (
        token == Token.TypeKeyword and p.tree.byte(p.token_end) != ord(".")
    ):
        return p.leaf(Kind.TSKeywordType)
    if is_identifier(token) or token == Token.Const:
        return _parse_reference(p, p.start(Kind.TSTypeReference))
    if literal_kind(token) or token in (Token.Template, Token.Minus):
        return _parse_literal(p)
    if token == Token.LeftBrace:
        return parse_object_type(p)
    if token == Token.LeftBracket:
        return parse_tuple(p)
    if token == Token.LeftParen:
        outer = p.open(Token.LeftParen)
        node = parse_type(p)
        node.parenthesized = True
        p.close(Token.RightParen, outer)
        return node
    if token == Token.This:
        return _parse_predicate(p) if _at_predicate(p) else p.leaf(Kind.TSThisType)
    if token == Token.Typeof:
        return _parse_reference(p, p.leaf(Kind.TSTypeQuery))
    if token == Token.TemplateHead:
        return parse_template(p, Kind.TSTemplateLiteralType)
    return _parse_import(p) if token == Token.Import else p.expected("a type")


def _parse_literal(p: Parser) -> Node:
    node = p.start(Kind.TSLiteralType)
    if p.at(Token.Template):
        node.value = parse_template(p, Kind.TemplateLiteral)
    elif not p.at(Token.Minus):
        node.value = p.leaf(literal_kind(p.token))
    elif p.peek() in (Token.Number, Token.BigInt):
        negative = p.leaf(Kind.UnaryExpression)
        negative.operator = Token.Minus
        negative.prefix = True
        negative.argument = p.leaf(literal_kind(p.token))
        node.value = p.finish(negative)
    else:
        p.expected("a type")
    return p.finish(node)


def _parse_reference(p: Parser, node: Node) -> Node:
    node.name = _parse_import(p) if p.at(Token.Import) else parse_entity_name(p)
    return _finish_with_type_arguments(p, node)


def _parse_import(p: Parser) -> Node:
    node = p.leaf(Kind.TSImportType)
    parse_arguments(p, node)
    if p.eat(Token.Dot):
        node.qualifier = parse_entity_name(p)
    return _finish_with_type_arguments(p, node)


def _finish_with_type_arguments(p: Parser, node: Node) -> Node:
    if p.token in (Token.Less, Token.ShiftLeft) and not p.newline_before:
        node.type_arguments = parse_type_arguments(p)
    return p.finish(node)


def parse_entity_name(p: Parser) -> Node:
    name = p.leaf(Kind.ThisExpression) if p.at(Token.This) else parse_name(p)
    while p.eat(Token.Dot):
        qualified = p.start_at(Kind.TSQualifiedName, name.start)
        qualified.left = name
        is_private = p.at(Token.PrivateName)
        qualified.right = p.leaf(Kind.PrivateIdentifier) if is_private else parse_name(p)
        name = p.finish(qualified)
    return name


def parse_type_arguments(p: Parser) -> Node:
    p.split_token(Token.Less)
    return _parse_angle_list(p, Kind.TSTypeParameterInstantiation)


def parse_type_parameters(p: Parser) -> Node:
    """Parse type parameters, if there are any."""
    if not (p.typescript and p.at(Token.Less)):
        return NO_NODE
    return _parse_angle_list(p, Kind.TSTypeParameterDeclaration)


def _parse_angle_list(p: Parser, kind: int) -> Node:
    node = p.leaf(kind)
    outer = p.change_context(0, CLEARED_BY_BRACKETS)
    p.enter(ANGLE)
    while not _at_closing_angle(p):
        declares = kind == Kind.TSTypeParameterDeclaration
        node.params.append(parse_type_parameter(p) if declares else parse_type(p))
        if not p.eat(Token.Comma):
            break
    p.leave(ANGLE)
    p.context = outer
    close_angle(p)
    if not node.params:
        p.complain(p.finish(node), "empty-type-list", "There must be a type between `<` and `>`")
    return p.finish(node)


def _at_closing_angle(p: Parser) -> bool:
    return not p.at(Token.End) and p.tree.byte(p.token_start) == ord(">")


def close_angle(p: Parser) -> None:
    if _at_closing_angle(p):
        p.split_token(Token.Greater)
    p.expect(Token.Greater)


def parse_type_parameter(p: Parser) -> Node:
    node = p.start(Kind.TSTypeParameter)
    while p.token in (Token.Const, Token.In, Token.Out):
        following = p.peek()
        if not is_word(following) or following == Token.Extends:
            break
        node.const = node.const or p.at(Token.Const)
        node.is_in = node.is_in or p.at(Token.In)
        node.is_out = node.is_out or p.at(Token.Out)
        p.next()
    node.name = parse_identifier(p)
    if p.eat(Token.Extends):
        node.constraint = parse_type(p)
    if p.eat(Token.Assign):
        node.default = parse_type(p)
    return p.finish(node)
