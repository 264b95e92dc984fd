# compiled
"""Text, which fills its lines, and the merge fields in it, which never break."""

from fastlex.characters import is_space
from fastlex.html.code import holds_only_a_name
from fastlex.node import Node
from fmt.html.borrowing import is_part_of_word, last_of_run
from fmt.html.printer import Printer
from fmt.html.shapes import is_preformatted, shown_start
from fmt.html.tags import closing_start, opening_start, print_borrowed_after, print_borrowed_before
from fmt.html.words import skip_blanks, skip_word, trimmed
from fmt.layout.doc import Doc, fill, flat_width, line
from fmt.source import source_lines, source_text, spans_lines

OPENER_SIZE = 2


def print_text(p: Printer, node: Node) -> Doc:
    """With the elements that are part of its words, and the text that continues after them."""
    before = print_borrowed_before(p, node)
    if is_preformatted(node.parent, p.is_page):
        last = last_of_run(p, node)
        text = source_lines(p.tree, shown_start(p.tree, node), last.end)
        return [before, text, print_borrowed_after(p, last)]
    parts: list[Doc] = []
    word: list[Doc] = [before]
    word = _add_words(p, node, parts, word, line)
    while is_part_of_word(p, node.next):
        element = node.next
        node = element.next
        inside = print_around_merge_fields(p, element.children[0])
        word += [opening_start(p, element), ">", inside, closing_start(p, element), ">"]
        word = _add_words(p, node, parts, word, line)
    parts.append([word, print_borrowed_after(p, node)])
    return fill(parts)


def print_on_one_line(p: Printer, value: Node) -> Doc:
    """Its words, with single spaces between them."""
    parts: list[Doc] = []
    first: list[Doc] = []
    last = _add_words(p, value, parts, first, " ")
    return [parts, last]


def _add_words(
    p: Printer, node: Node, parts: list[Doc], word: list[Doc], separator: Doc
) -> list[Doc]:
    """Continue a word, add each that ends and a separator after it, and return the last."""
    field = node.parts[0]
    whole = trimmed(p.tree, node.start, node.end)
    position = whole.start
    while position < whole.end:
        if field and field.start == position:
            word.append(print_merge_field(p, field))
            position = field.end
            field = field.next
        elif is_space(p.tree.byte(position)):
            parts += [word if len(word) > 1 else word[0], separator]
            word = []
            position = skip_blanks(p.tree, position, whole.end)
        else:
            end = skip_word(p.tree, position, field.start if field else whole.end)
            word.append(source_text(p.tree, position, end))
            position = end
    return word


def print_around_merge_fields(p: Printer, node: Node) -> Doc:
    """A value as it is written, apart from its fields."""
    parts: list[Doc] = []
    position = node.start
    for field in node.parts:
        parts += [source_lines(p.tree, position, field.start), print_merge_field(p, field)]
        position = field.end
    return [parts, source_lines(p.tree, position, node.end)]


def print_merge_field(p: Printer, field: Node) -> Doc:
    """A formula that its author spread over lines stays so, if it is too long for one."""
    if field.printed is not None:
        printed: Doc = field.printed
        is_long = flat_width(printed) > p.style.print_width
        if not (is_long and spans_lines(p.tree, field.start, field.end)):
            return printed
    name = trimmed(p.tree, field.start + OPENER_SIZE, field.end - 1)
    if not p.style.formats_embedded or not holds_only_a_name(p.tree, field):
        return source_lines(p.tree, field.start, field.end)
    opener = source_text(p.tree, field.start, field.start + OPENER_SIZE)
    return [opener, source_text(p.tree, name.start, name.end), "}"]
