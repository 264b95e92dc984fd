# compiled
"""Lists of type parameters and type arguments."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.assignment import print_fluid
from fmt.js.comments.printing import print_dangling_inside
from fmt.js.comments.queries import (
    has_leading_own_line_comment,
    has_trailing_line_comment,
)
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.js.shapes import is_object_type, is_only, is_simple_type
from fmt.js.test_calls import is_test_call
from fmt.js.unions import is_hugged_union
from fmt.layout.doc import (
    Doc,
    group,
    indent,
    join,
    line,
    softline,
)


def print_type_list(p: Printer, node: Node) -> Doc:
    first = node.params[0]
    if not first:
        return group(["<", print_dangling_inside(p, node), ">"])
    parts: list[Doc] = []
    for parameter in node.params:
        parts.append(print_node(p, parameter))
    if _stays_on_line(p, node):
        return ["<", join(", ", parts), ">"]
    comma: Doc = ""
    if node.kind == Kind.TSTypeParameterDeclaration:
        is_ambiguous = is_only(first) and not first.constraint and p.needs_arrow_comma
        in_arrow = node.parent.kind == Kind.ArrowFunctionExpression
        comma = "," if is_ambiguous and in_arrow else p.literal_comma()
    return group(["<", indent([softline, join([",", line], parts)]), comma, softline, ">"])


def _stays_on_line(p: Printer, node: Node) -> bool:
    first = node.params[0]
    if is_test_call(node.parent.parent, False):
        return True
    if (
        not is_only(first)
        or has_leading_own_line_comment(p, first)
        or has_trailing_line_comment(first)
    ):
        return False
    if is_object_type(first):
        return True
    is_hugged = is_simple_type(first) or is_hugged_union(first)
    return is_hugged and not _annotates_arrow_variable(node.parent)


def _annotates_arrow_variable(reference: Node) -> bool:
    """Whether a type is that of `const a: Component<Props> = () => {}`, where it breaks first."""
    name = reference.parent.parent
    return name.kind == Kind.Identifier and name.parent.init.kind == Kind.ArrowFunctionExpression


def print_type_parameter(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = [
        "const " if node.const else "",
        "in " if node.is_in else "",
        "out " if node.is_out else "",
        print_node(p, node.name),
    ]
    if node.constraint:
        parts += [" extends", print_fluid(print_node(p, node.constraint))]
    if node.default:
        parts += [" =", print_fluid(print_node(p, node.default))]
    return group(parts)
