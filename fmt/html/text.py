# compiled
"""Text, which fills its lines, and the interpolations in it, which never break."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.node import Node
from fmt.html.borrowing import is_part_of_word, last_of_run
from fmt.html.gaps import Gap, fixed_gap_before, print_gap
from fmt.html.printer import Printer
from fmt.html.shapes import is_preformatted, shown_start
from fmt.html.tags import closing_start, opening_start, print_borrowed_after, print_borrowed_before
from fmt.html.words import skip_blanks, skip_word, trimmed
from fmt.layout.doc import Doc, fill, literalline
from fmt.source import find_byte, source_lines, source_text


def print_text(p: Printer, node: Node) -> Doc:
    """Print a text, the elements inside its words, and the text that continues after them."""
    before = print_borrowed_before(p, node)
    if is_preformatted(p.syntax, node.parent):
        last = last_of_run(p, node)
        text = source_lines(p.tree, shown_start(p.tree, node), last.end)
        return [before, text, print_borrowed_after(p, last)]
    parts: list[Doc] = []
    word: list[Doc] = [before]
    word = _add_words(p, node, parts, word, True)
    while is_part_of_word(p, node.next):
        element = node.next
        node = element.next
        inside = print_around_parts(p, element.children[0])
        word += [opening_start(p, element), ">", inside, closing_start(p, element), ">"]
        word = _add_words(p, node, parts, word, True)
    parts.append([word, print_borrowed_after(p, node)])
    return fill(parts)


def print_on_one_line(p: Printer, value: Node) -> Doc:
    """Print the words of a value, with single spaces between them."""
    parts: list[Doc] = []
    first: list[Doc] = []
    last = _add_words(p, value, parts, first, False)
    return [parts, last]


def _add_words(
    p: Printer, node: Node, parts: list[Doc], word: list[Doc], may_break: bool
) -> list[Doc]:
    """Continue a word, add each that ends and a separator after it, and return the last."""
    inserted = node.parts[0]
    whole = trimmed(p.tree, node.start, node.end)
    position = whole.start
    while position < whole.end:
        if inserted and inserted.start == position:
            word = _add_interpolation(p, inserted, parts, word)
            position = inserted.end
            inserted = inserted.next
        elif is_space(p.tree.byte(position)):
            position = skip_blanks(p.tree, position, whole.end)
            gap = fixed_gap_before(p.layout, p.tree, position) if may_break else Gap.Unbroken
            if gap == Gap.Unbroken:
                word.append(" ")
            else:
                parts += [word if len(word) > 1 else word[0], print_gap(gap)]
                word = []
        else:
            end = skip_word(p.tree, position, inserted.start if inserted else whole.end)
            word.append(source_text(p.tree, position, end))
            position = end
    return word


def _add_interpolation(p: Printer, node: Node, parts: list[Doc], word: list[Doc]) -> list[Doc]:
    """Add an interpolation. Each line of a server's tag is a word, to be measured alone."""
    if node.kind != Kind.HTMLServerTag:
        word.append(p.layout.print_interpolation(p, node))
        return word
    start = node.start
    while True:
        end = find_byte(p.tree, ord("\n"), start, node.end)
        word.append(source_text(p.tree, start, end))
        if end == node.end:
            return word
        parts += [word, literalline]
        word = []
        start = end + 1


def print_around_parts(p: Printer, node: Node) -> Doc:
    """Print a value as it is written, apart from its interpolations."""
    parts: list[Doc] = []
    position = node.start
    for interpolation in node.parts:
        parts += [
            source_lines(p.tree, position, interpolation.start),
            p.layout.print_interpolation(p, interpolation),
        ]
        position = interpolation.end
    return [parts, source_lines(p.tree, position, node.end)]
