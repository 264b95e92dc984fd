# compiled
"""Templates that hold another language. `fmt.nesting` has laid out all but their holes."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.doc import Doc, group, line_suffix_boundary
from fmt.holes import add_placeholders, fill_holes
from fmt.js.printer import Printer
from fmt.js.templates import print_hole


def has_embedded_layout(node: Node) -> bool:
    """Of a template, with its tag or without."""
    template = _template_of(node)
    return template.embeds and template.parts[0].printed is not None


def hugs_brackets(p: Printer, node: Node) -> bool:
    """Whether such a template breaks after its first backtick and before its last, like a block."""
    if not has_embedded_layout(node):
        return False
    template = _template_of(node)
    if p.style.ignore_html_whitespace:
        return True
    return max(p.tree.byte(template.start + 1), p.tree.byte(template.end - 2)) <= ord(" ")


def print_embedded(p: Printer, template: Node) -> Doc:
    holes: list[Doc] = []
    for part in template.parts:
        if part.kind == Kind.TemplateElement:
            add_placeholders(holes, part)
        else:
            holes.append(["${", print_hole(p, part), "}"])
    layout: Doc = template.parts[0].printed
    return [line_suffix_boundary, group(["`", fill_holes(layout, holes) if holes else layout, "`"])]


def _template_of(node: Node) -> Node:
    return node.quasi if node.kind == Kind.TaggedTemplateExpression else node
