# compiled
"""Calls of mixins in Less."""

from fastlex.css.kinds import Kind
from fastlex.node import NO_NODE, Node
from fmt.css.declarations import print_priority
from fmt.css.printer import Printer
from fmt.css.selectors import print_selector_list
from fmt.css.verbatim import as_written, ends_in_slash_comment, trim_end
from fmt.layout.doc import Doc, hardline, indent
from fmt.source import find_byte


def print_mixin_call(p: Printer, call: Node) -> Doc:
    prelude = call.prelude
    if _is_spaced_with_complex_arguments(p, call):
        return [as_written(p.tree, prelude), ";;"]
    selectors = print_selector_list(p, prelude)
    if ends_in_slash_comment(p.tree, prelude.start, trim_end(p.tree, prelude.start, prelude.end)):
        return [selectors, indent([hardline, print_priority(p, call, NO_NODE)]), ";"]
    return [selectors, print_priority(p, call, prelude), ";"]


def _is_spaced_with_complex_arguments(p: Printer, call: Node) -> bool:
    """Whether a call is like `#a > .b(f(1));`, which Prettier keeps and gives a second `;`."""
    for part in call.prelude.first_child.parts:
        if part.kind == Kind.Parentheses:
            is_spaced = find_byte(p.tree, ord(" "), call.start, part.start) < part.start
            return is_spaced and not call.qualifier and _is_complex(p, part)
    return False


def _is_complex(p: Printer, arguments: Node) -> bool:
    for position in range(arguments.start + 1, arguments.end):
        if p.tree.byte(position) in (ord("\n"), ord('"'), ord("'"), ord("("), ord("/"), ord("\\")):
            return True
    return False
