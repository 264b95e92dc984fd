# compiled
"""Selectors."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, has_prefix, has_suffix, is_named
from fastlex.css.tokens import Token
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.css.spelling import in_lowercase, print_string, print_string_lines
from fmt.css.verbatim import as_written, holds_comment, trimmed, with_literals_respelled
from fmt.doc import Doc, choice, group, hardline, indent, join, line, softline, text_of
from fmt.source import spans_lines
from fmt.style import Style


def print_selector_list(tree: Tree, style: Style, selectors: Node) -> Doc:
    """The prelude of a rule or an at-rule."""
    if stays_as_written(tree, selectors):
        return as_written(tree, selectors)
    rule = selectors.parent
    if rule.kind == Kind.Rule:
        return _join_selectors(tree, style, selectors, hardline)
    separator = hardline if is_named(rule, "@at-root") else line
    after_name = line if selectors.name and selectors.elements else ""
    return group(indent([after_name, _join_selectors(tree, style, selectors, separator)]))


def stays_as_written(tree: Tree, selectors: Node) -> bool:
    return holds_comment(tree, selectors) or _has_nameless_pseudo(selectors)


def print_selector_argument(tree: Tree, style: Style, owner: Node) -> Doc:
    """The parentheses of `:is(a, b)` or `selector(a)`."""
    if holds_comment(tree, owner):
        return trimmed(tree, owner.name.end, owner.end)
    if not owner.argument.elements:
        return "()"
    separator = hardline if owner.kind == Kind.Function else line
    selectors = _join_selectors(tree, style, owner.argument, separator)
    return group(["(", indent([softline, selectors]), softline, ")"])


def _has_nameless_pseudo(selectors: Node) -> bool:
    """`font: bold { ... }` is a nested property, rather than a selector."""
    for selector in selectors.elements:
        for part in selector.parts:
            if part.kind == Kind.PseudoSelector and is_named(part, ": ::"):
                return True
    return False


def _join_selectors(tree: Tree, style: Style, selectors: Node, separator: Doc) -> Doc:
    if not selectors.elements[0].next and not selectors.trailing_comma:
        return _print_selector(tree, style, selectors.elements[0])
    parts: list[Doc] = []
    for selector in selectors.elements:
        parts.append(_print_selector(tree, style, selector))
    # Without its comma, the empty selector of `a,,` would be gone.
    ends_empty = selectors.trailing_comma and not selectors.last_child.parts
    return [join([",", separator], parts), "," if ends_empty else ""]


def _print_selector(tree: Tree, style: Style, selector: Node) -> Doc:
    parts: list[Doc] = []
    for part in selector.parts:
        parts.append(_print_part(tree, style, part))
    # The arguments in `a:is(...)` hang from the start of the line.
    return group(indent(parts) if len(parts) > 2 else parts)


def _print_part(tree: Tree, style: Style, part: Node) -> Doc:
    kind = part.kind
    if kind == Kind.Combinator:
        return _print_combinator(part)
    if kind == Kind.PseudoSelector:
        name = text_of(part) if has_prefix(part, ":--") else in_lowercase(part)
        return [name, print_selector_argument(tree, style, part)] if part.argument else name
    if kind == Kind.AttributeSelector:
        return _print_attribute(tree, style, part)
    if kind == Kind.String:
        return print_string(style, part)
    if kind == Kind.Number or (kind == Kind.KeyframeSelector and _is_offset(part)):
        return in_lowercase(part)
    return as_written(tree, part)


def _is_offset(keyframe: Node) -> bool:
    return is_named(keyframe, "from to") or has_suffix(keyframe, "%")


def _print_combinator(combinator: Node) -> Doc:
    if combinator.operator == Token.Whitespace:
        # A line break would trim the space that ends the escape of `.\32 `.
        return " " if has_suffix(combinator.previous, " ") else line
    if combinator.operator == Token.Column:
        return "||"
    before = line if combinator.previous.kind not in (Kind.Absent, Kind.Combinator) else ""
    is_sign = not combinator.previous and has_prefix(combinator.parent.parent.parent, ":nth-")
    return [before, text_of(combinator), " " if combinator.next and not is_sign else ""]


def _print_attribute(tree: Tree, style: Style, attribute: Node) -> Doc:
    if attribute.elements:
        return ["[", with_literals_respelled(tree, style, attribute, attribute.start + 1), "]"]
    if attribute.operator == Token.Equals and has_any_of(attribute.name, "~|^$*"):
        return as_written(tree, attribute)  # `[a$ =b]` is not `[a$=b]`
    parts: list[Doc] = ["["]
    for part in attribute.parts:
        parts.append(text_of(part))
    parts += [text_of(attribute.name), _matcher(attribute.operator)]
    parts.append(_print_attribute_value(tree, style, attribute.value))
    flag = attribute.qualifier
    parts += [" " if flag and flag.start > attribute.value.end else "", text_of(flag), "]"]
    return parts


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


def _print_attribute_value(tree: Tree, style: Style, value: Node) -> Doc:
    if value.kind == Kind.Word and not has_any_of(value, "'\"()[{}"):
        quote: Doc = "'" if style.single_quote else '"'
        return [quote, text_of(value), quote]
    if value.kind != Kind.String:
        return text_of(value)
    if not spans_lines(tree, value.start, value.end):
        return print_string(style, value)
    # Only the first line of the string has to fit, and its line breaks force no others.
    layouts: list[Doc] = [print_string_lines(style, value)]
    return choice(layouts)
