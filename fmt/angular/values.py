# compiled
"""The values of attributes: bindings, text with interpolations, and notes to translators."""

from fastlex.angular.attributes import form_of_value, holds_message_note
from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.attributes import DOUBLE_QUOTE, print_value
from fmt.html.comparison import Comparison
from fmt.html.equivalence import same_value
from fmt.html.escaping import quoted_with
from fmt.html.printer import Printer
from fmt.html.sameness import Spacing, same_characters
from fmt.html.words import is_blank, skip_blanks, skip_word, trimmed
from fmt.layout.doc import Doc, fill, group, indent, line, softline
from fmt.source import find_byte, source_lines


def print_template_value(p: Printer, attribute: Node) -> Doc:
    value = attribute.value
    first = value.parts[0]
    if not p.style.formats_embedded:
        return print_value(p, attribute)
    if first.kind == Kind.HTMLInterpolation:
        return _in_quotes(_print_interpolated(p, value))
    if first.printed is not None:
        return _in_quotes(first.printed)
    if _is_blank_code(p.tree, attribute):
        return _in_quotes([indent(softline), softline] if value.start < value.end else "")
    if holds_message_note(attribute.name):
        return _in_quotes(_print_note(p.tree, value))
    return print_value(p, attribute)


def _in_quotes(content: Doc) -> Doc:
    return ['"', group(quoted_with(content, DOUBLE_QUOTE)), '"']


def _is_blank_code(tree: Tree, attribute: Node) -> bool:
    """Whether a value is blank, where that means no more than an empty one."""
    value = attribute.value
    is_trimmed = form_of_value(attribute.name) != 0 or holds_message_note(attribute.name)
    return is_trimmed and not value.parts and is_blank(tree, value.start, value.end)


def _print_interpolated(p: Printer, value: Node) -> Doc:
    parts: list[Doc] = []
    position = value.start
    for interpolation in value.parts:
        if interpolation.expression.printed is not None:
            code: Doc = interpolation.expression.printed
            parts.append(source_lines(p.tree, position, interpolation.start))
            parts.append(group(["{{", indent([line, code]), line, "}}"]))
            position = interpolation.end
    return [parts, source_lines(p.tree, position, value.end)]


def _print_note(tree: Tree, value: Node) -> Doc:
    """Fill lines with `meaning|description@@id`.

    What identifies the message keeps its whitespace: the id, or else the meaning.
    """
    note = trimmed(tree, value.start, value.end)
    id_start = note.start
    while id_start < note.end and not tree.has_text(id_start, "@@"):
        id_start += 1
    bar = find_byte(tree, ord("|"), note.start, note.end)
    kept_end = bar if id_start == note.end and bar < note.end else note.start
    parts: list[Doc] = []
    position = note.start
    while position < note.end:
        end = skip_word(tree, max(position, kept_end), note.end)
        end = note.end if end > id_start else end
        if parts:
            parts.append(line)
        parts.append(source_lines(tree, position, end))
        position = skip_blanks(tree, end, note.end)
    return [indent([softline, fill(parts)]), softline if id_start == note.end else ""]


def same_template_value(c: Comparison, old: Node, new: Node) -> bool:
    if holds_message_note(old.name) or _is_blank_code(c.tree, old):
        return same_characters(c, old.value, new.value, Spacing.BetweenWords)
    if old.value.parts or new.value.parts:
        return same_characters(c, old.value, new.value, Spacing.Nowhere)
    return same_value(c, old, new)
