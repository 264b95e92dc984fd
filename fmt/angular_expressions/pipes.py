# compiled
"""Pipes, which are laid out as a chain of operators in which each bar may start a line."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fmt.js.binary import arrange_chain
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, align, group, indent, line, softline

COLON_WIDTH = 2


def print_pipes(p: Printer, node: Node) -> Doc:
    link = node
    while link.left.kind == Kind.PipeExpression:
        link = link.left
    head = group(print_node(p, link.left))
    steps: list[Doc] = []
    while link is not node:
        steps.append(_print_step(p, link))
        link = link.parent
    last = _print_step(p, node)
    stands_alone = not steps and node.parent.kind != Kind.PipeExpression
    return arrange_chain(node, head, steps, group(last) if stands_alone else last)


def _print_step(p: Printer, pipe: Node) -> Doc:
    arguments: list[Doc] = []
    for argument in pipe.arguments:
        gap = line if arguments else softline
        arguments += [gap, ": ", align(COLON_WIDTH, group(print_node(p, argument)))]
    return [line, "| ", print_node(p, pipe.label), group(indent(arguments)) if arguments else ""]


def pipe_needs_parentheses(pipe: Node) -> bool:
    """Whether a pipe gets parentheses. It does unless brackets or commas set it apart already."""
    parent = pipe.parent
    if parent.kind == Kind.Property:
        return pipe.parenthesized
    if parent.kind == Kind.PipeExpression:
        return pipe.field == Field.arguments
    if pipe.field == Field.property:
        return parent.in_chain
    if parent.kind in (Kind.Snippet, Kind.TemplateBinding):
        return False
    return pipe.field not in (Field.arguments, Field.elements)
