# compiled
"""Blocks such as `@if (a) { }`, and declarations such as `@let a = b;`."""

from fastlex.angular.block_sorts import Block, continues, sort_of
from fastlex.angular.parameters import Role, is_sole_subject, role_of
from fastlex.angular.scanning import is_quote, skip_keyword
from fastlex.node import Node, same_text
from fmt.html.children import print_children
from fmt.html.comparison import Comparison
from fmt.html.equivalence import same_children
from fmt.html.printer import Printer
from fmt.html.sameness import Spacing, same_characters
from fmt.html.tags import print_end, print_start
from fmt.html.words import print_words
from fmt.layout.doc import Doc, break_parent, group, hardline, indent, join, line, softline, text_of
from fmt.source import find_byte, source_lines


def print_block(p: Printer, block: Node) -> Doc:
    """Print a block. A branch that continues it prints its `}`, as in `} @else {`."""
    tag, sort = block.opening_element, sort_of(p.tree, block)
    name = print_words(p.tree, tag.name.start, tag.name.end)
    parts: list[Doc] = ["} " if _is_branch(p, block) else "", "@", name, break_parent]
    if tag.params:
        parts += ["(" if sort == Block.DefaultNever else " (", _print_parameters(p, tag, sort), ")"]
    if tag.self_closing:
        return [parts, ";" if sort == Block.DefaultNever else ""]
    parts.append(" {")
    if block.children:
        parts.append(indent([hardline, print_children(p, block)]))
    if not _is_branch(p, block.next):
        parts += [hardline if block.children else "", "}"]
    return group(parts)


def _is_branch(p: Printer, block: Node) -> bool:
    previous = block.previous
    return continues(sort_of(p.tree, block), sort_of(p.tree, previous)) and not previous.ignored


def _print_parameters(p: Printer, tag: Node, sort: int) -> Doc:
    """Like Prettier, format either all of the parameters or none."""
    is_formatted = sort not in (Block.Defer, Block.DefaultNever)
    for parameter in tag.params:
        is_formatted = is_formatted and _has_layout(p, parameter)
    if is_formatted and is_sole_subject(p.tree, tag.params[0]):
        subject: Doc = tag.params[0].parts[0].printed
        return subject
    parts: list[Doc] = []
    for parameter in tag.params:
        if is_formatted or _is_stray_microsyntax(p, parameter):
            parts.append(_print_parameter(p, parameter))
        else:
            parts.append(_as_written(p, parameter))
    if sort in (Block.Placeholder, Block.Loading):  # Angular refuses whitespace after a time
        return join("; ", parts)
    return group([indent([softline, join([";", line], parts)]), softline])


def _has_layout(p: Printer, parameter: Node) -> bool:
    role, end = role_of(p.tree, parameter), parameter.end
    if role == Role.Variables:
        is_single = find_byte(p.tree, ord(","), parameter.start, end) == end
        return is_single and find_byte(p.tree, ord("="), parameter.start, end) < end
    return role == Role.Alias or parameter.parts[0].printed is not None


def _is_stray_microsyntax(p: Printer, parameter: Node) -> bool:
    """Whether a loop is written as for `*ngFor`. Angular refuses that, but Prettier tidies it."""
    first = parameter.parent.params[0]
    is_loop = sort_of(p.tree, parameter.parent.parent) == Block.For and p.style.formats_embedded
    if not is_loop or not skip_keyword(p.tree, first.start, first.end, "let"):
        return False
    for position in range(parameter.start, parameter.end):
        if is_quote(p.tree.byte(position)) or p.tree.byte(position) in (ord("="), ord("&")):
            return False
    return not parameter.parts


def _print_parameter(p: Printer, parameter: Node) -> Doc:
    snippet, start, end = parameter.parts[0], parameter.start, parameter.end
    if snippet:
        code: Doc = snippet.printed
        return [
            print_words(p.tree, start, snippet.start),
            " " if start < snippet.start else "",
            code,
        ]
    equals = find_byte(p.tree, ord("="), start, end)
    name = print_words(p.tree, start, equals)
    return [name, " = ", print_words(p.tree, equals + 1, end)] if equals < end else name


def _as_written(p: Printer, node: Node) -> Doc:
    return source_lines(p.tree, node.start, node.end)


def print_declaration(p: Printer, node: Node) -> Doc:
    snippet = node.expression
    value: Doc = _as_written(p, snippet) if snippet.printed is None else snippet.printed
    assignment: Doc = [" ", text_of(node.name), " =", group(indent([line, value]))]
    return [print_start(p, node), assignment, print_end(p, node)]


def same_block(c: Comparison, old: Node, new: Node) -> bool:
    tag, new_tag = old.opening_element, new.opening_element
    if tag.self_closing != new_tag.self_closing or len(tag.params) != len(new_tag.params):
        return False
    if not same_characters(c, tag.name, new_tag.name, Spacing.BetweenWords):
        return False
    other = new_tag.params[0]
    for parameter in tag.params:
        if not same_text(parameter, other) and not _same_parameter(c, parameter, other):
            return False
        other = other.next
    return same_children(c, old, new)


def _same_parameter(c: Comparison, old: Node, new: Node) -> bool:
    role = role_of(c.tree, old)
    spacing = Spacing.Anywhere if role == Role.Variables else Spacing.BetweenWords
    return role == role_of(c.after, new) and same_characters(c, old, new, spacing)
