# compiled
"""Expressions break before their operators. Parentheses stay: `*` and `~` distribute over `>`."""

from fastlex.domex.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.domex.comments import line_break_before, print_comments, print_gap
from fmt.layout.doc import Doc, group, hardline, indent, is_empty, line, softline, text_of

# A chain of `>` is not nesting and has no limit, so its indentation needs one.
DEEPEST_CHILD = 12


def print_declarations(tree: Tree, owner: Node) -> Doc:
    parts: list[Doc] = []
    for node in owner.expressions:
        if node.previous:
            comments = print_comments(tree, node.previous.end, node.start, True)
            parts += [";", comments, line_break_before(tree, node.start, True)]
        parts.append(_print_expression(tree, node))
    return parts


def _print_expression(tree: Tree, node: Node) -> Doc:
    if node.kind == Kind.Alternatives:
        return _print_alternatives(tree, node)
    if node.kind == Kind.Combination:
        return _print_combination(tree, node.expression, node.parts[0], 1)
    if node.kind == Kind.Compound:
        return _print_compound(tree, node)
    if node.kind == Kind.Group:
        return _print_bracketed(tree, node, "(", print_declarations(tree, node), ")")
    if node.kind == Kind.AttributeList:
        return _print_bracketed(tree, node, "[", _print_attributes(tree, node), "]")
    return text_of(node)


def _print_alternatives(tree: Tree, node: Node) -> Doc:
    parts: list[Doc] = []
    for option in node.expressions:
        if option.previous:
            parts += [print_gap(tree, option.previous.end, option.start, line), "| "]
        parts.append(_print_expression(tree, option))
    return group(parts)


def _print_combination(tree: Tree, head: Node, part: Node, depth: int) -> Doc:
    """An operand and the parts from this one on. An operand with children leads all the rest."""
    parts: list[Doc] = []
    while part:
        operand = part.expression
        gap = print_gap(tree, part.previous_sibling.end, operand.start, line)
        parts += [gap, "> " if part.kind == Kind.Child else "+ "]
        part = part.next
        if part.kind == Kind.Child and depth < DEEPEST_CHILD:
            parts.append(_print_combination(tree, operand, part, depth + 1))
            break
        parts.append(_print_expression(tree, operand))
    return group([_print_expression(tree, head), indent(parts)])


def _print_compound(tree: Tree, node: Node) -> Doc:
    parts: list[Doc] = [_print_expression(tree, node.expression)]
    for part in node.parts:
        previous = part.previous_sibling
        usual: Doc = ""
        if _is_content(part):
            usual = group(line) if _is_content(previous) else " "
        parts += [indent(print_gap(tree, previous.end, part.start, usual))]
        parts.append(_print_expression(tree, part))
    return parts


def _is_content(node: Node) -> bool:
    return node.kind in (Kind.String, Kind.Key, Kind.Value)


def _print_attributes(tree: Tree, node: Node) -> Doc:
    parts: list[Doc] = []
    for attribute in node.attributes:
        if attribute.previous:
            parts.append(print_gap(tree, attribute.previous.end, attribute.start, line))
        parts.append(text_of(attribute.name))
        if attribute.value:
            gap = print_gap(tree, attribute.name.end, attribute.value.start, "")
            parts += ["=", indent(gap), text_of(attribute.value)]
    return parts


def _print_bracketed(tree: Tree, node: Node, opener: str, contents: Doc, closer: str) -> Doc:
    first, last = node.first_child, node.last_child
    before = print_gap(tree, node.start + 1, first.start, softline) if first else ""
    after = print_comments(tree, last.end if last else node.start + 1, node.end)
    inside = indent([before, contents, after])
    return group([opener, inside, softline if is_empty(after) else hardline, closer])
