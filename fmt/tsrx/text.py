# compiled
"""Where TSRX text may not be laid out as JSX text would be.

Its compilers disagree. Most drop white space that holds a line break, as JSX does. Some releases of
Octane render it as a space beside a word, and drop even a plain space that stands beside none.
"""

from fastlex.js.kinds import Kind
from fastlex.node import Node, byte_of
from fmt.js.jsx_children import has_text, has_words, is_space, is_whitespace
from fmt.js.printer import Printer
from fmt.js.shapes import is_jsx, is_only
from fmt.source import spans_lines


def stays_on_its_line(p: Printer, element: Node) -> bool:
    """Whether the children were on one line with the tags, and are more than a list of nodes."""
    first = element.children[0]
    if spans_lines(p.tree, first.start, element.children[-1].end):
        return False
    return has_text(element) or (is_only(first) and not is_jsx(first))


def breaks_beside_a_tag(element: Node) -> bool:
    """Whether a line break divides a word from the opening or the closing tag."""
    first = element.children[0]
    last = element.children[-1]
    return (has_words(first) and _reaches_line_break(first, 0, 1)) or (
        has_words(last) and _reaches_line_break(last, last.length - 1, -1)
    )


def _reaches_line_break(text: Node, index: int, step: int) -> bool:
    while is_whitespace(byte_of(text, index)) and byte_of(text, index) != ord("\n"):
        index += step
    return byte_of(text, index) == ord("\n")


def is_lone_space(child: Node) -> bool:
    """Whether a child is a `{" "}` with no word beside it, which a plain space cannot replace."""
    if not is_space(child):
        return False
    before = child.previous.previous if _is_blank(child.previous) else child.previous
    after = child.next.next if _is_blank(child.next) else child.next
    return not _joins_text(before) and not _joins_text(after)


def _is_blank(child: Node) -> bool:
    return child.kind == Kind.JSXText and not has_words(child)


def _joins_text(child: Node) -> bool:
    return child.kind in (Kind.JSXText, Kind.JSXComment)
