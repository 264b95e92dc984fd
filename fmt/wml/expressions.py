# compiled
"""Expressions. The author's parentheses stay, since WML's operators have no precedence."""

from fastlex.node import Field, Node, byte_of
from fastlex.wml.kinds import Kind
from fastlex.wml.scanner import spelling
from fastlex.wml.tokens import Token
from fmt.layout.doc import Doc, group, indent, line, softline, text_of
from fmt.source import source_lines
from fmt.wml.comments import print_dangling
from fmt.wml.lists import print_list, print_record
from fmt.wml.printer import Printer, print_node
from fmt.wml.types import print_arrow


def print_expression(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind in (Kind.Name, Kind.Number, Kind.Boolean):
        return text_of(node)
    if kind == Kind.String:
        return _print_string(p, node)
    if kind == Kind.ContextValue:
        return ["@", print_node(p, node.property)]
    if kind in (Kind.Access, Kind.QualifiedName):
        return _print_access(p, node)
    if kind == Kind.Call:
        return _print_call(p, node)
    if kind == Kind.List:
        return _print_list_literal(p, node)
    if kind == Kind.Record:
        return print_record(p, node, node.properties)
    if kind == Kind.Property:
        return [print_node(p, node.key), " = ", print_hanging(p, node.value)]
    if kind == Kind.Parenthesized:
        return _print_parenthesized(p, node.expression)
    if kind == Kind.ViewConstruction:
        return ["<", print_node(p, node.expression), ">"]
    if kind == Kind.Function:
        return [print_arrow(p, node), print_hanging(p, node.body)]
    return _print_operation(p, node)


def _print_string(p: Printer, node: Node) -> Doc:
    """Print a string. Only its quotes may change, since the compiler copies its text as it is."""
    for index in range(1, node.length - 1):
        if byte_of(node, index) in (ord('"'), ord("'"), ord("\\")):
            return source_lines(p.tree, node.start, node.end)
    if byte_of(node, 0) == ord("`"):
        return source_lines(p.tree, node.start, node.end)
    in_tag = node.parent.kind == Kind.Attribute
    single = p.style.jsx_single_quote if in_tag else p.style.single_quote
    quote = "'" if single else '"'
    return [quote, source_lines(p.tree, node.start + 1, node.end - 1), quote]


def _print_access(p: Printer, node: Node) -> Doc:
    if node.computed:
        return [print_node(p, node.object), "[", print_hanging(p, node.property), "]"]
    return [print_node(p, node.object), ".", print_node(p, node.property)]


def _print_call(p: Printer, node: Node) -> Doc:
    callee: Doc = [print_node(p, node.callee), print_node(p, node.type_arguments)]
    first = node.arguments[0]
    if first.kind in (Kind.Record, Kind.List) and not first.next and not first.comments:
        return [callee, "(", print_node(p, first), ")"]
    return [callee, print_list(p, node.arguments, "(", ")")]


def _print_list_literal(p: Printer, node: Node) -> Doc:
    if node.elements:
        return print_list(p, node.elements, "[", "]")
    return ["[", print_dangling(p.tree, node, ""), "]"]


def _print_parenthesized(p: Printer, inner: Node) -> Doc:
    if breaks_at_operators(inner):
        return group(["(", indent([softline, print_node(p, inner)]), softline, ")"])
    return ["(", print_node(p, inner), ")"]


def breaks_at_operators(node: Node) -> bool:
    """Whether an expression's lines have no brackets of their own to indent them."""
    if node.kind == Kind.Unary:
        return breaks_at_operators(node.argument)
    if node.kind == Kind.Binary:
        return node.operator not in (Token.As, Token.OptionalDot)
    return node.kind == Kind.Conditional


def print_hanging(p: Printer, node: Node) -> Doc:
    """Print an expression that starts in the middle of a line, and indent its further lines."""
    return indent(print_node(p, node)) if breaks_at_operators(node) else print_node(p, node)


def _print_operation(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.Binary:
        return _print_binary(p, node)
    if node.kind == Kind.Conditional:
        return _print_conditional(p, node)
    if node.kind == Kind.ConditionalCase:
        test = print_hanging(p, node.test)
        return group(["if ", test, " then", indent([line, print_node(p, node.consequent)])])
    if node.prefix:
        return [spelling(node.operator), print_node(p, node.argument)]
    return [print_node(p, node.argument), " ", spelling(node.operator)]


def _print_binary(p: Printer, node: Node) -> Doc:
    left, right = print_node(p, node.left), print_node(p, node.right)
    if node.operator == Token.OptionalDot:
        return [left, "?.", right]
    if node.operator == Token.As:
        return [left, " as ", right]
    doc: Doc = [left, " ", spelling(node.operator), line, right]
    return doc if node.field == Field.left and node.parent.kind == Kind.Binary else group(doc)


def _print_conditional(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for case in node.cases:
        parts += [print_node(p, case), line, "else "]
    parts.append(print_hanging(p, node.alternate))
    return group(parts)
