# compiled
"""Lists of parameters."""

from fastlex.js.kinds import Kind
from fastlex.js.patterns import is_destructuring
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from fmt.js.comments.printing import print_dangling_inside
from fmt.js.comments.queries import has_dangling
from fmt.js.dispatch import print_node
from fmt.js.hooks import forbids_comma_after
from fmt.js.printer import Printer
from fmt.js.shapes import has_signature, is_object_type, is_only
from fmt.js.test_calls import is_test_call
from fmt.layout.doc import Doc, group, hardline, indent, line, remove_lines, softline, will_break


def print_parameters(p: Printer, function: Node) -> Doc:
    first = function.params[0]
    if not first:
        if not has_dangling(function):
            return "()"
        return ["(", print_dangling_inside(p, function, Token.LeftParen), ")"]
    if is_hugged_parameter(first) or is_test_call(function.parent, False):
        return ["(", _print_list(p, function, " "), ")"]
    last = function.params[-1]
    comma = "" if last.kind == Kind.RestElement or forbids_comma_after(last) else p.call_comma()
    return ["(", indent([softline, _print_list(p, function, line)]), comma, softline, ")"]


def print_hugged_parameters(p: Printer, function: Node, type_parameters: Doc) -> Doc:
    """Print a callback's parameters flat. If they do not fit, the call's arguments should break."""
    if not function.params or _is_decorated_function(function):
        return [type_parameters, print_parameters(p, function)]
    printed: Doc = [type_parameters, "(", _print_list(p, function, line), ")"]
    p.cannot_hug = p.cannot_hug or will_break(printed)
    return group(remove_lines(printed))


def _print_list(p: Printer, function: Node, gap: Doc) -> Doc:
    parts: list[Doc] = []
    for parameter in function.params:
        parts.append(print_node(p, parameter))
        if parameter.next:
            keeps_blank_line = gap is line and p.blank_line_follows(parameter)
            parts += [",", [hardline, hardline] if keeps_blank_line else gap]
    return parts


def is_hugged_parameter(parameter: Node) -> bool:
    """Whether a lone parameter is a pattern or has an object type, as in `f({ a, b })`."""
    if parameter.field != Field.params or not is_only(parameter) or parameter.comments:
        return False
    if not has_signature(parameter.parent):
        return False
    if parameter.kind == Kind.Identifier:
        return is_object_type(parameter.type_annotation.type_annotation)
    if parameter.kind != Kind.AssignmentPattern:
        return is_destructuring(parameter)
    default = parameter.right
    is_empty = (
        default.kind in (Kind.ObjectExpression, Kind.ArrayExpression) and not default.first_child
    )
    return is_destructuring(parameter.left) and (is_empty or default.kind == Kind.Identifier)


def _is_decorated_function(function: Node) -> bool:
    """Whether an arrow is that of `const name = decorator(options)((a, b) => {})`."""
    call = function.parent
    if function.kind != Kind.ArrowFunctionExpression or function.body.kind != Kind.BlockStatement:
        return False
    if call.kind != Kind.CallExpression or call.callee.kind != call.kind or not is_only(function):
        return False
    decorator = call.callee.callee
    if decorator.kind == Kind.MemberExpression and decorator.property.kind == Kind.Identifier:
        decorator = decorator.object
    return decorator.kind == Kind.Identifier and _is_declared_or_exported(call)


def _is_declared_or_exported(value: Node) -> bool:
    owner = value.parent
    if owner.kind == Kind.VariableDeclarator:
        return owner.parent.operator == Token.Const and is_only(owner)
    if owner.kind == Kind.AssignmentExpression:
        return spells(owner.left.object, "module") and spells(owner.left.property, "exports")
    return owner.kind in (Kind.ExportDefaultDeclaration, Kind.TSExportAssignment)


def can_omit_parentheses(p: Printer, arrow: Node) -> bool:
    parameter = arrow.params[0]
    return (
        p.style.avoid_arrow_parens
        and is_only(parameter)
        and parameter.kind == Kind.Identifier
        and not (parameter.type_annotation or parameter.optional or parameter.comments)
        and not (arrow.type_parameters or arrow.return_type or has_dangling(arrow))
    )
