# compiled
"""Function declarations and expressions, methods, and signatures without a body."""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from fmt.js.class_members import print_modifiers
from fmt.js.decorators import print_member_decorators
from fmt.js.dispatch import print_node
from fmt.js.parameters import print_hugged_parameters, print_parameters
from fmt.js.printer import HUGGED_LAST, Printer
from fmt.js.properties import print_key
from fmt.js.semicolons import print_terminator
from fmt.js.shapes import is_object_type, is_only
from fmt.js.types import print_annotation
from fmt.layout.doc import Doc, group, will_break


def print_function(p: Printer, node: Node, role: int) -> Doc:
    is_hugged = role == HUGGED_LAST and _keeps_parameters_flat(node)
    parameters = print_hugged_parameters(p, node, "") if is_hugged else print_parameters(p, node)
    return [
        "declare " if node.declare else "",
        "async " if node.is_async else "",
        _print_keyword(node),
        print_node(p, node.id),
        print_node(p, node.type_parameters),
        group(_with_return_type(node, parameters, print_annotation(p, node.return_type))),
        " =>" if node.operator == Token.Arrow else "",
        _print_body(p, node),
    ]


def _is_signature_in_markup(node: Node) -> bool:
    return node.field == Field.declaration and node.parent.kind == Kind.Snippet


def _print_keyword(node: Node) -> Doc:
    if _is_signature_in_markup(node):
        return ""
    if node.kind == Kind.Component:
        return "component" if node.operator == Token.Arrow else "component "
    return "function* " if node.generator else "function "


def _keeps_parameters_flat(function: Node) -> bool:
    if function.parent.kind != Kind.CallExpression:
        return False
    if not is_only(function):
        return True
    for parameter in function.params:
        if parameter.kind != Kind.Identifier or parameter.type_annotation:
            return False
    return True


def _print_body(p: Printer, node: Node) -> Doc:
    if node.body:
        return [" ", print_node(p, node.body)]
    return "" if _is_signature_in_markup(node) else print_terminator(p, node)


def print_method(p: Printer, node: Node) -> Doc:
    return [
        print_member_decorators(p, node),
        print_method_name(p, node),
        print_node(p, node.type_parameters),
        group(_print_method_signature(p, node)),
        _print_body(p, node),
    ]


def print_method_name(p: Printer, node: Node) -> Doc:
    return [
        print_modifiers(node),
        "component " if node.component else "",
        "async " if node.is_async else "",
        [spelling(node.operator), " "] if node.operator else "",
        "*" if node.generator else "",
        print_key(p, node),
        "?" if node.optional else "",
    ]


def _print_method_signature(p: Printer, node: Node) -> Doc:
    parameters = print_parameters(p, node)
    return_type = print_annotation(p, node.return_type)
    if _declares_properties(node):
        return [group(parameters, True), return_type]
    return _with_return_type(node, parameters, return_type)


def _declares_properties(method: Node) -> bool:
    """Whether a constructor has several parameters, of which one has a modifier."""
    for parameter in method.params:
        if parameter.kind == Kind.TSParameterProperty:
            return not is_only(parameter)
    return False


def print_signature(p: Printer, node: Node) -> Doc:
    """Print the signature of a function type, or of a member of an interface."""
    parameters: Doc = [print_node(p, node.type_parameters), print_parameters(p, node)]
    return group(_with_return_type(node, parameters, print_annotation(p, node.return_type)))


def _with_return_type(function: Node, parameters: Doc, return_type: Doc) -> Doc:
    """Join parameters and a return type. A lone parameter stays flat if an object type breaks."""
    if not is_only(function.params[0]) or not function.return_type:
        return [parameters, return_type]
    generic = function.type_parameters.params[0]
    if generic.next or generic.constraint or generic.default:
        return [parameters, return_type]
    breaks_first = is_object_type(function.return_type.type_annotation) or will_break(return_type)
    return [group(parameters) if breaks_first else parameters, return_type]
