# compiled
"""Selectors."""

from fastlex.css.kinds import Kind
from fastlex.css.names import (
    has_any_of,
    has_prefix,
    has_suffix,
    is_hole,
    is_interpolated,
    is_named,
    is_pseudo_with_hole,
)
from fastlex.css.tokens import Token
from fastlex.node import NO_NODE, Node, byte_of
from fmt.css.printer import Printer
from fmt.css.spelling import in_lowercase, print_string, print_string_lines
from fmt.css.verbatim import (
    as_written,
    ends_in_slash_comment,
    holds_comment,
    respelled,
    trim_end,
    trimmed,
    with_literals_respelled,
)
from fmt.layout.doc import Doc, choice, group, hardline, indent, join, line, softline, text_of
from fmt.source import spans_lines


def print_selector_list(p: Printer, selectors: Node) -> Doc:
    """Print the selectors that are the prelude of a rule or an at-rule."""
    if selectors.parent.kind == Kind.Rule and _lacks_semicolon_to_prettier(selectors):
        p.has_no_layout = True
    if stays_as_written(p, selectors):
        return trimmed(p.tree, selectors.start, selectors.end)
    rule = selectors.parent
    if rule.kind in (Kind.Rule, Kind.MixinCall):
        return _join_selectors(p, selectors, hardline)
    separator = hardline if is_named(rule, "@at-root") else line
    after_name = line if selectors.name and selectors.elements else ""
    return group(indent([after_name, _join_selectors(p, selectors, separator)]))


def stays_as_written(p: Printer, selectors: Node) -> bool:
    if holds_comment(p.tree, selectors):
        return True
    first = selectors.first_child.first_child
    if selectors.parent.kind == Kind.MixinCall and first.kind == Kind.TypeSelector:
        return True  # `each(@list, { ... })`
    for selector in selectors.elements:
        for part in selector.parts:
            if _keeps_list_as_written(p, part):
                return True
    return False


def _lacks_semicolon_to_prettier(selectors: Node) -> bool:
    """Whether Prettier takes `&:${a}, &:b {` for two declarations with no `;` between them."""
    first = NO_NODE
    is_past_word = False
    for selector in selectors.elements:
        for part in selector.parts:
            if part.kind != Kind.PseudoSelector:
                is_past_word = is_past_word or (bool(first) and part.kind == Kind.Combinator)
            elif not first:
                first = part
            elif is_past_word:
                return is_pseudo_with_hole(first) and not has_prefix(first, "::")
        is_past_word = bool(first)
    return False


def is_read_as_variable(rule: Node) -> bool:
    """Whether a rule is like `@{a}:@{b} {}`, which Prettier ends with `;` as if a variable."""
    if has_prefix(rule, "@{"):
        for part in rule.prelude.first_child.parts:
            if has_prefix(part, ":@"):
                return True
    return False


def print_selector_argument(p: Printer, owner: Node) -> Doc:
    """Print the parentheses of `:is(a, b)` or `selector(a)`."""
    start = owner.name.end + 1
    if ends_in_slash_comment(p.tree, start, trim_end(p.tree, start, owner.end - 1)):
        return ["(", indent([hardline, trimmed(p.tree, start, owner.end - 1)]), hardline, ")"]
    if holds_comment(p.tree, owner):
        return trimmed(p.tree, owner.name.end, owner.end)
    if not owner.argument.elements:
        return "()"
    is_statement = _is_extension(owner)
    separator = hardline if owner.kind == Kind.Function or is_statement else line
    selectors = _join_selectors(p, owner.argument, separator)
    if is_statement and not owner.argument.elements[0].next:
        return ["(", selectors, ")"]
    return group(["(", indent([softline, selectors]), softline, ")"])


def _is_extension(pseudo: Node) -> bool:
    """Whether a pseudo-class is that of Less's statement `&:extend(.a);`."""
    return pseudo.parent.parent.parent.kind == Kind.MixinCall and is_named(pseudo, ":extend")


def _keeps_list_as_written(p: Printer, part: Node) -> bool:
    """Whether a part makes Prettier leave its selector list as written.

    `font: bold {}` is a nested property, and `.a when (@b), (@c) {}` has a list of guards.
    """
    if part.kind == Kind.PseudoSelector:
        is_nameless = is_named(part, ": ::") and not has_prefix(part.next, "#{")
        is_in_list = bool(part.parent.previous or part.parent.next) or has_any_of(part, ",")
        return is_nameless or has_prefix(part, ":@") or (is_in_list and is_pseudo_with_hole(part))
    if part.kind == Kind.AttributeSelector:
        return p.has_sass and is_hole(part.value)
    return part.kind == Kind.Parentheses and not part.previous and p.is_preprocessed


def _join_selectors(p: Printer, selectors: Node, separator: Doc) -> Doc:
    if not selectors.elements[0].next and not selectors.trailing_comma:
        return _print_selector(p, selectors.elements[0])
    parts: list[Doc] = []
    for selector in selectors.elements:
        parts.append([_print_selector(p, selector), " " if _takes_in_comma(p, selector) else ""])
    # Without its comma, the empty selector of `a,,` would be gone.
    ends_empty = selectors.trailing_comma and not selectors.last_child.parts
    return [join([",", separator], parts), "," if ends_empty else ""]


def _takes_in_comma(p: Printer, selector: Node) -> bool:
    """Whether a selector needs a space before its comma, lest `${b},` become one word."""
    last = selector.last_child
    is_apart = bool(selector.next) and p.tree.byte(last.end) != ord(",")
    return is_apart and is_interpolated(last) and not has_any_of(last, "{}")


def _print_selector(p: Printer, selector: Node) -> Doc:
    parts: list[Doc] = []
    count = 0
    for part in selector.parts:
        parts.append(_print_part(p, part))
        count += part.kind != Kind.Parentheses
    # The arguments in `a:is(...)` hang from the start of the line.
    return group(indent(parts) if count > 2 else parts)


def _print_part(p: Printer, part: Node) -> Doc:
    kind = part.kind
    if kind == Kind.Combinator:
        return _print_combinator(part)
    if kind == Kind.PseudoSelector:
        keeps_case = has_prefix(part, ":--") or is_interpolated(part) or _is_extension(part)
        name = text_of(part) if keeps_case else in_lowercase(part)
        return [name, print_selector_argument(p, part)] if part.argument else name
    if kind == Kind.AttributeSelector:
        return _print_attribute(p, part)
    if kind == Kind.String:
        return print_string(p.style, part)
    if kind == Kind.Number or (kind == Kind.KeyframeSelector and _is_offset(part)):
        is_class = kind == Kind.Number and byte_of(part, 0) == ord(".")  # as in `.1stItem`
        return text_of(part) if is_class or is_interpolated(part) else in_lowercase(part)
    if kind == Kind.Parentheses and p.is_preprocessed and not _follows_type(part):
        return respelled(p.tree, p.style, part)
    return as_written(p.tree, part)


def _follows_type(parentheses: Node) -> bool:
    """Whether parentheses follow a type selector or nothing, and so stay as written.

    Prettier respells the arguments in `.a-#{f(1.0)}`, but not those in `#{f(1.0)}`.
    """
    word = parentheses.previous
    while has_prefix(word, "#{"):
        word = word.previous
    if word.kind == Kind.Combinator:
        return word.next != parentheses
    return word.kind in (Kind.Absent, Kind.TypeSelector, Kind.Word)


def _is_offset(keyframe: Node) -> bool:
    return is_named(keyframe, "from to") or has_suffix(keyframe, "%")


def _print_combinator(combinator: Node) -> Doc:
    # A line break would trim the space that ends the escape of `.\32 `.
    space = " " if has_suffix(combinator.previous, " ") else line
    if combinator.operator == Token.Whitespace:
        return space
    if combinator.operator == Token.Column:
        return " ||" if has_suffix(combinator.previous, "|") else "||"
    before = space if combinator.previous.kind not in (Kind.Absent, Kind.Combinator) else ""
    is_sign = not combinator.previous and has_prefix(combinator.parent.parent.parent, ":nth-")
    return [before, text_of(combinator), " " if combinator.next and not is_sign else ""]


def _print_attribute(p: Printer, attribute: Node) -> Doc:
    if attribute.elements:
        return ["[", with_literals_respelled(p.tree, p.style, attribute, attribute.start + 1), "]"]
    if attribute.operator == Token.Equals and _ends_like_matcher(attribute.name):
        return as_written(p.tree, attribute)  # `[a$ =b]` is not `[a$=b]`
    parts: list[Doc] = ["["]
    for part in attribute.parts:
        parts.append(text_of(part))
    parts += [text_of(attribute.name), _matcher(attribute.operator)]
    parts.append(_print_attribute_value(p, attribute.value))
    flag = attribute.qualifier
    parts += [" " if flag and flag.start > attribute.value.end else "", text_of(flag), "]"]
    return parts


def _ends_like_matcher(name: Node) -> bool:
    return byte_of(name, name.length - 1) in (ord("~"), ord("|"), ord("^"), ord("$"), ord("*"))


def _matcher(operator: int) -> Doc:
    if operator == Token.IncludesMatch:
        return "~="
    if operator == Token.DashMatch:
        return "|="
    if operator == Token.PrefixMatch:
        return "^="
    if operator == Token.SuffixMatch:
        return "$="
    if operator == Token.SubstringMatch:
        return "*="
    return "=" if operator else ""


def _print_attribute_value(p: Printer, value: Node) -> Doc:
    may_interpolate = p.is_preprocessed and has_any_of(value, "{") == has_any_of(value, "}")
    unquotable = "'\"()[" if may_interpolate else "'\"()[{}"
    if value.kind == Kind.Word and not has_any_of(value, unquotable):
        quote: Doc = "'" if p.style.single_quote else '"'
        return [quote, text_of(value), quote]
    if value.kind != Kind.String:
        return text_of(value)
    if not spans_lines(p.tree, value.start, value.end):
        return print_string(p.style, value)
    # Only the first line of the string has to fit, and its line breaks force no others.
    layouts: list[Doc] = [print_string_lines(p.style, value)]
    return choice(layouts)
