# compiled
"""Expressions break before their operators. Parentheses stay: `*` and `~` distribute over `>`."""

from fastlex.domex.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.domex.comments import line_break_before, print_comments, print_gap
from fmt.layout.doc import Doc, group, hardline, indent, is_empty, line, softline, text_of
from fmt.source import next_token_start, spans_lines
from fmt.style import Style

# A chain of `>` is not nesting and has no limit, so its indentation needs one.
DEEPEST_CHILD = 12


class Printer:
    tree: Tree
    style: Style

    def __init__(self, tree: Tree, style: Style) -> None:
        self.tree = tree
        self.style = style


def print_declarations(p: Printer, owner: Node) -> Doc:
    parts: list[Doc] = []
    for node in owner.expressions:
        if node.previous:
            comments = print_comments(p.tree, node.previous.end, node.start, True)
            parts += [";", comments, line_break_before(p.tree, node.start, True)]
        parts.append(_print_expression(p, node))
    return parts


def _print_expression(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.Alternatives:
        return _print_alternatives(p, node)
    if node.kind == Kind.Combination:
        return _print_combination(p, node.expression, node.parts[0], 1)
    if node.kind == Kind.Compound:
        return _print_compound(p, node)
    if node.kind == Kind.Group:
        return _print_bracketed(p, node, "(", print_declarations(p, node), ")")
    if node.kind == Kind.AttributeList:
        return _print_bracketed(p, node, "[", _print_attributes(p, node), "]")
    return text_of(node)


def _print_alternatives(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for option in node.expressions:
        if option.previous:
            parts += [print_gap(p.tree, option.previous.end, option.start, line), "| "]
        parts.append(_print_expression(p, option))
    return group(parts, _stays_broken(p, node.first_child))


def _stays_broken(p: Printer, first: Node) -> bool:
    """Whether the author broke the line between an operand and the operator after it.

    As in an object whose first key is on a new line, that keeps the expression on several lines.
    """
    operator = next_token_start(p.tree, first.end)
    return p.style.preserve_object_wrap and spans_lines(p.tree, first.end, operator)


def _print_combination(p: Printer, head: Node, part: Node, depth: int) -> Doc:
    """Print an operand and the parts from `part` on. One with children indents all that follows."""
    parts: list[Doc] = []
    while part:
        operand = part.expression
        gap = print_gap(p.tree, part.previous_sibling.end, operand.start, line)
        parts += [gap, "> " if part.kind == Kind.Child else "+ "]
        part = part.next
        if part.kind == Kind.Child and depth < DEEPEST_CHILD:
            parts.append(_print_combination(p, operand, part, depth + 1))
            break
        parts.append(_print_expression(p, operand))
    return group([_print_expression(p, head), indent(parts)], _stays_broken(p, head))


def _print_compound(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = [_print_expression(p, node.expression)]
    for part in node.parts:
        previous = part.previous_sibling
        usual: Doc = ""
        if _is_content(part):
            usual = group(line) if _is_content(previous) else " "
        parts += [indent(print_gap(p.tree, previous.end, part.start, usual))]
        parts.append(_print_expression(p, part))
    return parts


def _is_content(node: Node) -> bool:
    return node.kind in (Kind.String, Kind.Key, Kind.Value)


def _print_attributes(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for attribute in node.attributes:
        if attribute.previous:
            parts.append(print_gap(p.tree, attribute.previous.end, attribute.start, line))
        parts.append(text_of(attribute.name))
        if attribute.value:
            gap = print_gap(p.tree, attribute.name.end, attribute.value.start, "")
            parts += ["=", indent(gap), text_of(attribute.value)]
    return parts


def _print_bracketed(p: Printer, node: Node, opener: str, contents: Doc, closer: str) -> Doc:
    first, last = node.first_child, node.last_child
    before = print_gap(p.tree, node.start + 1, first.start, softline) if first else ""
    after = print_comments(p.tree, last.end if last else node.start + 1, node.end)
    inside = indent([before, contents, after])
    return group([opener, inside, softline if is_empty(after) else hardline, closer])
