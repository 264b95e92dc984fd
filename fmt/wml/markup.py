# compiled
"""The tags of elements, their attributes, and interpolations."""

from fastlex.node import Node
from fastlex.wml.kinds import Kind
from fmt.layout.doc import Doc, group, hardline, indent, line, softline, will_break
from fmt.wml.expressions import breaks_at_operators
from fmt.wml.lists import ends_with_brace, print_joined
from fmt.wml.printer import Printer, print_node


def print_markup(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.OpeningTag:
        return _print_opening_tag(p, node)
    if node.kind == Kind.ClosingTag:
        return ["</", print_node(p, node.name), ">"]
    if node.kind == Kind.Attribute:
        return _print_attribute(p, node)
    return _print_interpolation(p, node)


def _print_opening_tag(p: Printer, tag: Node) -> Doc:
    name: Doc = ["<", print_node(p, tag.name), print_node(p, tag.type_arguments)]
    end = " />" if tag.self_closing else ">"
    first = tag.attributes[0]
    if not first:
        return [name, end]
    separator = hardline if p.style.single_attribute_per_line else line
    attributes = print_joined(p, tag.attributes, separator)
    if not first.next and first.value.kind == Kind.String and not will_break(attributes):
        return [name, " ", attributes, end]
    if tag.self_closing:
        return group([name, indent([line, attributes]), line, "/>"])
    return group(
        [name, indent([line, attributes]), "" if p.style.bracket_same_line else softline, end]
    )


def _print_attribute(p: Printer, node: Node) -> Doc:
    namespace: Doc = [print_node(p, node.qualifier), ":"] if node.qualifier else ""
    return [
        namespace,
        print_node(p, node.name),
        "=" if node.value else "",
        print_node(p, node.value),
    ]


def _print_interpolation(p: Printer, node: Node) -> Doc:
    """Print a value and its filters. `{{ { a = 1 } }}` keeps its spaces, or a `}}` would end it."""
    first, last = node.expressions[0], node.expressions[-1]
    has_braces = p.tree.byte(first.start) == ord("{") or ends_with_brace(p, last)
    padded = has_braces or bool(first.comments or last.comments)
    contents = print_joined(p, node.expressions, [line, "| "])
    if first.next or breaks_at_operators(first):
        padding = line if padded else softline
        return group(["{{", indent([padding, contents]), padding, "}}"])
    return ["{{ ", contents, " }}"] if padded else ["{{", contents, "}}"]
