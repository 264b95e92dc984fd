# compiled
"""Prints the large objects and arrays of an outline, a run at a time. See `fastlex.json.outline`.

They are too long for any line, so they always break.
"""

from fastlex.json.kinds import Kind
from fastlex.node import Node
from fmt.json.arrays import print_element, print_number_gap
from fmt.json.objects import print_entry
from fmt.json.printer import Printer
from fmt.json.values import print_value
from fmt.layout.doc import Doc, fill


def print_run(p: Printer, run: Node) -> Doc:
    entries = p.runs.read(run)
    entries.quotes_keys = run.parent.quotes_keys
    if run.parent.fills:
        return _print_numbers(p.run_printer, run, entries)
    return _print_entries(p.run_printer, run, entries)


def _print_entries(p: Printer, run: Node, entries: Node) -> Doc:
    parts: list[Doc] = []
    for entry in entries.child_nodes:
        is_last = not entry.next and not run.next
        if entry.kind == Kind.Property:
            parts.append(print_entry(p, entry, is_last))
        else:
            parts.append(print_element(p, entry, is_last))
    return parts


def _print_numbers(p: Printer, run: Node, numbers: Node) -> Doc:
    """A run after the first starts with its separator, so as to go on filling the same line."""
    parts: list[Doc] = []
    if run.previous:
        parts += ["", print_number_gap(p, run.previous)]
    for number in numbers.elements:
        has_comma = bool(number.next or run.next) or p.ends_lists_with_comma
        parts.append([print_value(p, number), "," if has_comma else ""])
        if number.next:
            parts.append(print_number_gap(p, number))
    return fill(parts)
