# compiled
"""The children of a JSX element, filled like a paragraph without changing what they render.

A line break between children renders nothing, and one between words renders a space. A space
beside a child renders only within a line, so it becomes `{" "}` where a line ends.

In TSRX, a word and its sibling stay joined or divided as they were written. See `fmt.tsrx.text`.
"""

from fastlex.js.kinds import Kind
from fastlex.js.snippets import lends_children
from fastlex.node import Node, byte_of, spells
from fmt.js.dispatch import print_node
from fmt.js.hooks import keeps_space_in_braces
from fmt.js.printer import Printer
from fmt.js.strings import string_spells
from fmt.layout.doc import Doc, fill, group, hardline, if_break, is_empty, line, softline
from fmt.source import ends_line, source_text, starts_line

# What stands between two items.
NOTHING = 0
MAY_BREAK = 1
LINE_BREAK = 2
BLANK_LINE = 3
SPACE = 4
UNBREAKABLE_SPACE = 5
SPACE_THEN_BREAK = 6
SPACE_ON_OWN_LINE = 7
SPACE_OR_BREAK = 8  # where a line break renders a space too


def print_children(p: Printer, element: Node, on_own_lines: bool) -> Doc:
    """Print an element's children: `on_own_lines`, with the line break after the opening tag."""
    is_prose = has_text(element)
    parts: list[Doc] = []
    item: Doc = ""  # held back, as a space at the very end clings to it
    gap = NOTHING
    is_bare = lends_children(element)
    opening = "" if is_bare or element.kind == Kind.Program else hardline
    shuns_brace = False
    for child in element.children:
        if keeps_space_in_braces(p, child):
            item = [item, _space_expression(p)]
            gap = LINE_BREAK if ends_line(p.tree, child.end) else MAY_BREAK
        elif is_space(child):
            gap = _merge(gap, SPACE, child.previous, is_prose)
        elif child.kind != Kind.JSXText:
            if child.kind == Kind.JSXComment and p.tsrx:
                gap = _gap_before_comment(p, child, gap)
            if gap == UNBREAKABLE_SPACE and is_empty(item):  # `<a> // why`
                opening = " "
                gap = NOTHING
            gap = SPACE_OR_BREAK if is_bare and gap == SPACE else gap
            item = [_add(p, parts, item, gap, on_own_lines), print_node(p, child)]
            gap = _gap_after_element(p, child)
            shuns_brace = False
        else:
            start = _word_start(child, 0)
            gap = _merge(gap, _gap_before_text(p, child, start), child.previous, is_prose)
            if start == child.length:
                continue
            end = _word_end(child, start)
            gap = SPACE_OR_BREAK if is_bare and gap == SPACE else gap
            item = [_add(p, parts, item, gap, on_own_lines), _word(p, child, start, end)]
            while _word_start(child, end) < child.length:
                parts += [item, line]
                start = _word_start(child, end)
                end = _word_end(child, start)
                item = _word(p, child, start, end)
            gap = _gap_after_text(p, child, start, end)
            shuns_brace = p.tsrx and byte_of(child, end - 1) in (ord("@"), ord("<"))
        if shuns_brace:
            gap = _keep_from_brace(gap)
    parts.append([item, _print_last_gap(p, NOTHING if is_bare else gap, on_own_lines)])
    if not on_own_lines:
        return parts
    return [opening, fill(parts) if is_prose else group(parts, True)]


def _print_last_gap(p: Printer, gap: int, on_own_lines: bool) -> Doc:
    if gap < SPACE:
        return ""
    if not on_own_lines:
        return " "
    return ["" if gap == SPACE else hardline, _space_expression(p)]


def _keep_from_brace(gap: int) -> int:
    """Make a space before `{` unbreakable, since in TSRX `@{` and `<{` are syntax."""
    return UNBREAKABLE_SPACE if gap == SPACE else gap


def _is_line_comment(child: Node) -> bool:
    return child.kind == Kind.JSXComment and not child.is_block


def _gap_before_comment(p: Printer, comment: Node, gap: int) -> int:
    """The gap that keeps a comment on its line, so that the space beside it renders as it did."""
    if starts_line(p.tree, comment.start):
        return SPACE_THEN_BREAK if gap == SPACE else LINE_BREAK if gap == MAY_BREAK else gap
    if gap == SPACE and not comment.is_block:
        return UNBREAKABLE_SPACE
    return gap if gap >= SPACE else NOTHING


def _add(p: Printer, parts: list[Doc], item: Doc, gap: int, on_own_lines: bool) -> Doc:
    """Add an item and the gap after it, or return it if the next item is glued to it.

    Before the first item, only a space is kept.
    """
    if gap in (NOTHING, UNBREAKABLE_SPACE):
        return [item, " " if gap else ""]
    if not is_empty(item):
        parts += [item, _print_gap(p, gap)]
    elif gap >= SPACE:
        parts += [_space_expression(p) if on_own_lines else " ", hardline if on_own_lines else ""]
    return ""


def _word(p: Printer, text: Node, start: int, end: int) -> Doc:
    return source_text(p.tree, text.start + start, text.start + end)


def _print_gap(p: Printer, gap: int) -> Doc:
    if gap == SPACE:
        return if_break([_space_expression(p), softline], " ")
    if gap == SPACE_OR_BREAK:
        return line
    if gap > SPACE:
        return [hardline if gap == SPACE_ON_OWN_LINE else "", _space_expression(p), hardline]
    if gap == BLANK_LINE:
        return [hardline, hardline]
    return hardline if gap == LINE_BREAK else softline


def _space_expression(p: Printer) -> Doc:
    return "{' '}" if p.style.single_quote else '{" "}'


def _merge(first: int, second: int, before: Node, is_prose: bool) -> int:
    if first > SPACE:
        return first
    if (
        second == SPACE
        and _is_line_comment(before if before.kind != Kind.JSXText else before.previous)
        and not is_rendered_text(before)
    ):
        return SPACE_ON_OWN_LINE
    if first == NOTHING or second == SPACE:
        return second
    if second == BLANK_LINE and not is_prose:
        return BLANK_LINE
    return LINE_BREAK if first == MAY_BREAK and second == LINE_BREAK else first


def _gap_after_element(p: Printer, child: Node) -> int:
    text = child.next
    follows_word = child.kind == Kind.JSXComment and child.is_block and has_words(child.previous)
    if p.tsrx and follows_word and text.kind != Kind.JSXText:
        return NOTHING  # without the comment, the word would touch that sibling
    if not is_rendered_text(text):
        return LINE_BREAK
    if p.tsrx:
        return NOTHING  # the text will say
    start = _word_start(text, 0)
    return _gap_beside_word(child, _is_one_character(text, start, _word_end(text, start)))


def _gap_beside_word(element: Node, is_one_character: bool) -> int:
    """The gap between an element and a word. Words leave the line of a `<br />`; `,` stays."""
    if _is_translation(element.parent):
        return NOTHING
    return (
        LINE_BREAK if element.opening_element.self_closing and not is_one_character else MAY_BREAK
    )


def _gap_before_text(p: Printer, text: Node, start: int) -> int:
    newlines = _count_newlines(text, 0, start)
    if not newlines:
        return SPACE if start else NOTHING
    if start == text.length:
        return BLANK_LINE if newlines > 1 else NOTHING
    return LINE_BREAK if p.tsrx else _gap_at_line_break(text, start, _word_end(text, start))


def _gap_after_text(p: Printer, text: Node, start: int, end: int) -> int:
    if end == text.length:
        if p.tsrx:
            return NOTHING
        return _gap_beside_word(text.next, _is_one_character(text, start, end))
    if not _count_newlines(text, end, text.length):
        return SPACE
    return LINE_BREAK if p.tsrx else _gap_at_line_break(text, start, end)


def _gap_at_line_break(text: Node, start: int, end: int) -> int:
    precedes_void = text.next.opening_element.self_closing and not _ends_with_space(text)
    if precedes_void or _is_translation(text.parent):
        return LINE_BREAK
    return MAY_BREAK if _is_one_character(text, start, end) else LINE_BREAK


def _ends_with_space(text: Node) -> bool:
    end = text.length
    while is_whitespace(byte_of(text, end - 1)):
        end -= 1
    return end < text.length and not _count_newlines(text, end, text.length)


def _is_translation(element: Node) -> bool:
    """Whether an element is `<fbt>`, whose line breaks are significant to the translation tool."""
    return spells(element.opening_element.name, "fbt")


def holds_only_a_template(element: Node) -> bool:
    first = element.children[0]
    kind = first.expression.kind
    return not first.next and kind in (Kind.TemplateLiteral, Kind.TaggedTemplateExpression)


def has_text(element: Node) -> bool:
    for child in element.children:
        if is_rendered_text(child) or is_space(child):
            return True
    return False


def is_space(child: Node) -> bool:
    """Whether a child is `{" "}`."""
    return (
        child.kind == Kind.JSXExpressionContainer
        and string_spells(child.expression, " ")
        and not child.expression.comments
    )


def has_words(child: Node) -> bool:
    return child.kind == Kind.JSXText and _word_start(child, 0) < child.length


def is_rendered_text(child: Node) -> bool:
    if child.kind != Kind.JSXText:
        return False
    return _word_start(child, 0) < child.length or not _count_newlines(child, 0, child.length)


def is_whitespace(byte: int) -> bool:
    return byte in (ord(" "), ord("\n"), ord("\t"), ord("\r"))


def _word_start(text: Node, index: int) -> int:
    while is_whitespace(byte_of(text, index)):
        index += 1
    return index


def _word_end(text: Node, index: int) -> int:
    """The end of the word at an index. A merge field is one word, whatever is in it."""
    while index < text.length and not is_whitespace(byte_of(text, index)):
        index += 1
    for field in text.parts:
        if field.start < text.start + index < field.end:
            return _word_end(text, field.end - text.start)
    return index


def _count_newlines(text: Node, start: int, end: int) -> int:
    count = 0
    for index in range(start, end):
        count += byte_of(text, index) == ord("\n")
    return count


def _is_one_character(text: Node, start: int, end: int) -> bool:
    """Whether a word is one UTF-16 unit, which is up to three bytes."""
    first = byte_of(text, start)
    return end - start == (1 if first < 0x80 else 2 if first < 0xE0 else 3 if first < 0xF0 else 0)
