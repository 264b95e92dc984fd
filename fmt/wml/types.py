# compiled
"""Prints types, and the parameters that have them."""

from fastlex.node import Node
from fastlex.wml.kinds import Kind
from fmt.layout.doc import Doc
from fmt.wml.comments import print_dangling
from fmt.wml.lists import print_joined, print_list, print_record
from fmt.wml.printer import Printer, print_node


def print_type(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.NamedType:
        return [print_node(p, node.name), print_node(p, node.type_arguments)]
    if kind in (Kind.TypeList, Kind.TupleType):
        return ["[", print_joined(p, node.types, ", "), print_dangling(p.tree, node, ""), "]"]
    if kind == Kind.TypeParameter:
        return [print_node(p, node.name), print_annotation(p, node.constraint)]
    if kind == Kind.ArrayType:
        return [print_node(p, node.element_type), "[]"]
    if kind == Kind.RecordType:
        return print_record(p, node, node.members)
    if kind == Kind.OptionalType:
        return [print_node(p, node.type_annotation), "?"]
    if kind == Kind.ParenthesizedType:
        return ["(", print_node(p, node.params[0]), ")"]
    return [print_arrow(p, node), print_node(p, node.return_type)]


def print_annotation(p: Printer, annotation: Node) -> Doc:
    return [": ", print_node(p, annotation)] if annotation else ""


def print_arrow(p: Printer, function: Node) -> Doc:
    """Print the parameters of a function or of its type, and the arrow after them."""
    if function.has_braces:
        return [print_list(p, function.params, "(", ")"), " -> "]
    return [print_node(p, function.params[0]), " -> "] if function.params else "-> "
