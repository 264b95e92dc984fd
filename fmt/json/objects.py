# compiled
"""Objects. One stays broken if a line break follows its opening brace."""

from fastlex.json.kinds import Kind
from fastlex.node import Node, byte_of
from fmt.comment_printing import between_comments, blank_line_after_item, print_empty_brackets
from fmt.json.printer import Printer
from fmt.json.values import needs_quotes, print_key, print_value
from fmt.layout.doc import Doc, group, hardline, if_break, indent, line, softline
from fmt.source import ends_line, source_text, spans_lines


def print_object(p: Printer, node: Node) -> Doc:
    first = node.first_child
    if not first:
        return group(print_empty_brackets(p.tree, node, "{", "}"))
    edge = line if p.style.bracket_spacing else softline
    node.quotes_keys = not p.has_bare_keys or _quotes_all_keys(p, node)
    was_broken = p.style.preserve_object_wrap and spans_lines(p.tree, node.start, first.start)
    is_broken = was_broken or p.is_machine_written or p.is_in_outline()
    entries = indent([edge, p.print_contents(node, is_broken)])
    return group(["{", entries, print_final_comma(p), edge, "}"], is_broken)


def print_entry(p: Printer, entry: Node, is_last: bool) -> Doc:
    printed = between_comments(p.tree, entry, _print_property(p, entry, entry.parent.quotes_keys))
    if is_last:
        return printed
    ends_paragraph = not p.is_machine_written and blank_line_after_item(p.tree, entry.end)
    return [printed, ",", line, hardline if ends_paragraph else ""]


def print_final_comma(p: Printer) -> Doc:
    return if_break(",") if p.ends_lists_with_comma else ""


def _quotes_all_keys(p: Printer, node: Node) -> bool:
    if p.style.quote_props_consistently:
        for entry in node.properties:
            if _has_key_that_needs_quotes(p, entry):
                return True
    return False


def _has_key_that_needs_quotes(p: Printer, entry: Node) -> bool:
    if entry.kind != Kind.Run:
        return needs_quotes(entry.key)
    return _quotes_all_keys(p, p.runs.read(entry))


def _is_plain_pair(p: Printer, key: Node, value: Node) -> bool:
    """Whether an entry is written `"a": "b"`, so that one slice of the source prints it."""
    is_double_quoted = byte_of(key, 0) == ord('"') and byte_of(value, 0) == ord('"')
    if not is_double_quoted or p.picks_quotes or value.comments or key.comments:
        return False
    is_spaced_once = value.start == key.end + 2 and p.tree.has_text(key.end, ": ")
    return is_spaced_once and not spans_lines(p.tree, key.start, value.end)


def _print_property(p: Printer, entry: Node, adds_quotes: bool) -> Doc:
    value = entry.last_child
    if adds_quotes and _is_plain_pair(p, entry.first_child, value):
        return source_text(p.tree, entry.start, entry.end)
    key = print_key(p, entry.first_child, adds_quotes)
    for comment in value.comments:
        if comment.leading and ends_line(p.tree, comment.end):
            return group([key, ":", indent([line, print_value(p, value)])])
    return [key, ": ", print_value(p, value)]
