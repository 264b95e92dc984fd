# compiled
"""Values: lists, the sequences in them, and functions."""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, is_hex_color, is_named
from fastlex.css.tokens import Token
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fmt.css.gaps import Gap, gap_before, is_leading_not, is_signed
from fmt.css.selectors import print_selector_argument
from fmt.css.spelling import in_lowercase, print_number, print_string, print_url
from fmt.css.verbatim import as_written, defies_layout
from fmt.doc import Doc, dedent, fill, group, hardline, indent, line, softline, text_of
from fmt.source import blank_line_after, find_byte, spans_lines
from fmt.style import Style


def print_value_list(tree: Tree, style: Style, values: Node) -> Doc:
    """The value of a declaration, or the prelude of an at-rule."""
    if defies_layout(tree, values):
        return as_written(tree, values)
    comma = _print_trailing_comma(values)
    first = values.elements[0]
    if not first.next:
        return [_print_value(tree, style, first), comma]
    if _wants_line_each(values):
        parts: list[Doc] = []
        for value in values.elements:
            parts += [hardline, _print_value(tree, style, value), "," if value.next else comma]
        return indent(parts)
    items: list[Doc] = []
    for value in values.elements:
        items.append([_print_value(tree, style, value), "," if value.next else comma])
        if value.next:
            items.append(line)
    return group(indent([softline if values.parent.kind == Kind.Declaration else "", fill(items)]))


def keeps_trailing_comma(owner: Node) -> bool:
    """`var(--a,)` has an empty fallback, and any token in a custom property may matter."""
    if owner.kind == Kind.ValueList:
        return is_custom_property(owner.parent)
    return is_named(owner, "var env attr")


def _print_trailing_comma(owner: Node) -> Doc:
    if owner.trailing_comma and (keeps_trailing_comma(owner) or not owner.last_child.first_child):
        return ","
    return ""


def _wants_line_each(values: Node) -> bool:
    """`transition: color 1s, top 2s` is easier to read with each item on its own line."""
    if values.parent.kind != Kind.Declaration or is_custom_property(values.parent):
        return False
    for value in values.elements:
        if _is_compound(value):
            return True
    return False


def _is_compound(value: Node) -> bool:
    """Prettier counts a sign as a part of its own, except at the very start of a list."""
    first = value.first_child
    if not first or first.next:
        return True
    return is_signed(first) and (bool(value.previous) or value.parent.kind != Kind.ValueList)


def _print_value(tree: Tree, style: Style, value: Node) -> Doc:
    if not _is_compound(value):
        return _print_part(tree, style, value.first_child)
    if _is_grid(value):
        return _print_grid(tree, style, value)
    last = value.last_child
    if _is_configuration(last) or (is_leading_not(last.previous) and not value.next):
        head = group(indent(_fill_parts(tree, style, value, last)))
        return [head, " ", _print_part(tree, style, last)]
    parts = _fill_parts(tree, style, value, NO_NODE)
    return group(parts if _is_imported_url(value) or _is_nested_map(value) else indent(parts))


def _fill_parts(tree: Tree, style: Style, value: Node, stop: Node) -> Doc:
    items: list[Doc] = []
    unbroken: list[Doc] = []
    # Comments before an item of a list do not indent it.
    in_comments = bool(value.previous or value.next) or value.parent.kind != Kind.ValueList
    for part in value.parts:
        if part == stop:
            break
        gap = gap_before(part)
        if gap == Gap.Line:
            items += [unbroken, dedent(line) if in_comments else line]
            unbroken = []
        unbroken += [" " if gap == Gap.Space else "", _print_part(tree, style, part)]
        in_comments &= part.kind == Kind.Comment
    items.append(unbroken)
    return fill(items)


def _is_nested_map(value: Node) -> bool:
    """The inner entry of `(key: (a: b))`."""
    colon = value.first_child.next
    if colon.operator != Token.Colon or colon.next.kind != Kind.Parentheses:
        return False
    return value.parent.kind != Kind.ValueList


def _is_configuration(parentheses: Node) -> bool:
    """`@use "theme" with ($color: red)`"""
    if parentheses.kind != Kind.Parentheses or not is_named(parentheses.previous, "with"):
        return False
    return bool(parentheses.first_child.first_child.next)


def _is_imported_url(value: Node) -> bool:
    """`@import url(a.css) print`"""
    first = value.first_child
    if first.next != value.last_child or not is_named(value.parent.parent, "@import"):
        return False
    return first.kind == Kind.Url or (first.kind == Kind.Function and is_named(first, "url"))


def _is_grid(value: Node) -> bool:
    declaration = value.parent.parent
    if declaration.kind != Kind.Declaration or value.previous or value.next:
        return False
    return is_named(declaration, "grid") or has_prefix(declaration, "grid-template")


def _print_grid(tree: Tree, style: Style, value: Node) -> Doc:
    """The author's lines are the rows of the grid, so they stay."""
    parts: list[Doc] = []
    has_rows = False
    for part in value.parts:
        if gap_before(part) != Gap.Nothing:
            starts_row = spans_lines(tree, part.previous.end, part.start)
            parts.append(hardline if starts_row else " ")
            has_rows |= starts_row
        parts.append(_print_part(tree, style, part))
    return indent([hardline if has_rows else "", parts])


def _print_part(tree: Tree, style: Style, part: Node) -> Doc:
    kind = part.kind
    if kind == Kind.Number:
        return print_number(part)
    if kind == Kind.String:
        return print_string(style, part)
    if part.operator == Token.Colon:
        return [":", group(line)]
    if kind == Kind.Url:
        return print_url(part)
    if kind == Kind.Function:
        return [text_of(part), _print_arguments(tree, style, part)]
    if kind == Kind.Parentheses:
        return _print_arguments(tree, style, part)
    return in_lowercase(part) if is_case_insensitive(part) else text_of(part)


def is_case_insensitive(word: Node) -> bool:
    """Any other word might be a name of the author's own, as that of an animation is."""
    return is_hex_color(word) or is_named(word, "inherit initial unset revert")


def _print_arguments(tree: Tree, style: Style, owner: Node) -> Doc:
    if owner.argument:
        return print_selector_argument(tree, style, owner)
    first = owner.elements[0]
    if not first:
        return "()"
    if is_named(owner, "url") and not first.next:
        return ["(", _print_value(tree, style, first), ")"]
    parts: list[Doc] = [softline]
    for value in owner.elements:
        parts.append(_print_value(tree, style, value))
        if value.next:
            parts += [",", line, hardline if _ends_paragraph(tree, value) else ""]
    parts.append(_print_trailing_comma(owner))
    return group(["(", indent(parts), softline, ")"], _is_configuration(owner))


def _ends_paragraph(tree: Tree, value: Node) -> bool:
    """A blank line after an argument of several parts is kept."""
    if not _is_compound(value):
        return False
    after = find_byte(tree, ord(","), value.end, value.next.start) + 1
    comment = value.next.first_child
    if comment.kind == Kind.Comment and not spans_lines(tree, after, comment.end):
        after = comment.end
    return blank_line_after(tree, value.end) or blank_line_after(tree, after)
