# compiled
"""Values: lists, and the sequences of parts in them."""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, has_suffix, is_at_word, is_hex_color, is_named
from fastlex.css.tokens import Token
from fastlex.css.values import first_code
from fastlex.node import NO_NODE, Node
from fmt.css.arguments import is_configuration, print_arguments, print_trailing_comma
from fmt.css.gaps import (
    Gap,
    gap_before,
    is_grid,
    is_leading_not,
    touches_previous,
    waits_for_line_end,
)
from fmt.css.letter_case import may_become_name
from fmt.css.maps import is_compound
from fmt.css.printer import Printer
from fmt.css.spelling import in_lowercase, print_number, print_string, print_url
from fmt.css.verbatim import as_written, must_stay_as_written
from fmt.layout.doc import (
    Doc,
    break_parent,
    dedent,
    fill,
    group,
    hardline,
    indent,
    line,
    line_suffix,
    softline,
    text_of,
)
from fmt.source import spans_lines


def print_value_list(p: Printer, values: Node) -> Doc:
    """Print the value of a declaration, or the prelude of an at-rule."""
    line_break = hardline if p.follows_comment else ""
    if must_stay_as_written(p.tree, values):
        return [indent(line_break), as_written(p.tree, values)]
    comma = print_trailing_comma(p, values, False)
    first = values.elements[0]
    if not first.next:
        return [indent(line_break), print_value(p, first), comma]
    if _wants_line_each(values):
        parts: list[Doc] = []
        for value in values.elements:
            parts += [hardline, print_value(p, value), "," if value.next else comma]
        return indent(parts)
    items: list[Doc] = []
    for value in values.elements:
        items.append([print_value(p, value), "," if value.next else comma])
        if value.next:
            items.append(line)
    if values.parent.kind == Kind.Declaration and not has_prefix(values.parent, "@"):
        line_break = hardline if p.follows_comment else softline
    return group(indent([line_break, fill(items)]))


def _wants_line_each(values: Node) -> bool:
    """Whether each item of a list takes a line, as those of `transition: color 1s, top 2s` do."""
    if values.parent.kind != Kind.Declaration or is_custom_property(values.parent):
        return False
    for value in values.elements:
        if is_compound(value):
            return True
    return False


def print_value(p: Printer, value: Node) -> Doc:
    if not is_compound(value):
        return _print_part(p, value.first_child)
    if is_grid(value):
        return _print_grid(p, value)
    last = value.last_child
    if is_configuration(last) or (is_leading_not(last.previous) and not value.next):
        head = group(indent(_print_parts(p, value, last, True)))
        return [head, " ", _print_part(p, last)]
    if _is_imported_url(value) or (_is_nested_map(value) and not p.in_control_rule):
        return group(_print_parts(p, value, NO_NODE, False))
    return group(indent(_print_parts(p, value, NO_NODE, True)))


def _print_parts(p: Printer, value: Node, stop: Node, is_indented: bool) -> Doc:
    """Print the parts of a value, which fill their lines except in a control rule.

    Comments in a list's item indent nothing.
    """
    items: list[Doc] = []
    unbroken: list[Doc] = []
    is_item = bool(value.previous or value.next) or value.parent.kind != Kind.ValueList
    in_comments = True
    for part in value.parts:
        if part == stop:
            break
        gap = gap_before(p, part)
        if gap in (Gap.Line, Gap.Break):
            separator = hardline if gap == Gap.Break else line
            follows_comments = gap == Gap.Break or (in_comments and not p.in_control_rule)
            dedents = is_item and is_indented and follows_comments
            items += [unbroken, dedent(separator) if dedents else separator]
            unbroken = []
        unbroken += [" " if gap == Gap.Space else "", _print_part(p, part)]
        in_comments &= part.kind == Kind.Comment
    items.append(unbroken)
    if p.in_control_rule:
        return items
    return fill(items)


def _is_nested_map(value: Node) -> bool:
    """Whether a value is an entry whose own value is in parentheses, as in `(key: (a: b))`."""
    key = first_code(value)
    colon = key.next
    if colon.operator != Token.Colon or colon.next.kind != Kind.Parentheses:
        return False
    return value.parent.kind != Kind.ValueList and key.kind != Kind.Parentheses


def _is_imported_url(value: Node) -> bool:
    """Whether a value is the prelude of `@import url(a.css) print`."""
    first = value.first_child
    if first.next != value.last_child or not is_named(value.parent.parent, "@import"):
        return False
    return first.kind == Kind.Url or (first.kind == Kind.Function and is_named(first, "url"))


def _print_grid(p: Printer, value: Node) -> Doc:
    """Print the value of a grid. The author's lines are its rows, so they stay."""
    parts: list[Doc] = []
    has_rows = False
    for part in value.parts:
        gap = gap_before(p, part)
        if gap != Gap.Nothing:
            starts_row = spans_lines(p.tree, part.previous.end, part.start)
            parts.append(hardline if starts_row else " ")
            has_rows |= starts_row and gap != Gap.Break
        parts.append(_print_part(p, part))
    return group(indent([hardline if has_rows and not p.follows_comment else "", parts]))


def _print_part(p: Printer, part: Node) -> Doc:
    kind = part.kind
    if kind == Kind.Number:
        return text_of(part) if may_become_name(p, part) else print_number(part)
    if kind == Kind.String:
        return print_string(p.style, part)
    if part.operator == Token.Colon:
        return ":" if _is_tight_colon(p, part) else [":", group(line)]
    if kind == Kind.Url:
        return print_url(part)
    if kind == Kind.Function:
        return [text_of(part), print_arguments(p, part)]
    if kind == Kind.Parentheses:
        return print_arguments(p, part)
    if waits_for_line_end(part):
        return [line_suffix([" " if part.previous else "", text_of(part)]), break_parent]
    return in_lowercase(part) if is_case_insensitive(part) else text_of(part)


def _is_tight_colon(p: Printer, colon: Node) -> bool:
    """Whether a colon takes no space, as in `progid:A.b()` and `@a:1`."""
    left = colon.previous
    if left.kind == Kind.Word and is_at_word(left):
        return touches_previous(colon) and touches_previous(colon.next)
    return p.is_preprocessed and has_suffix(left, "progid")


def is_case_insensitive(word: Node) -> bool:
    """Whether a word is a hex color or a CSS-wide keyword. Any other may be the author's own."""
    return is_hex_color(word) or is_named(word, "inherit initial unset revert")
