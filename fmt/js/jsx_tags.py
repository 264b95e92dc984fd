# compiled
"""JSX tags, attributes and expression containers."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fmt.js.comments.printing import (
    print_dangling,
    surround,
    with_comments,
)
from fmt.js.comments.queries import (
    has_leading,
    has_leading_line_comment,
    has_line_comment,
    has_trailing,
)
from fmt.js.dispatch import print_node, print_without_comments
from fmt.js.hooks import hugs_dialect_attribute
from fmt.js.jsx_elements import print_element
from fmt.js.printer import PLAIN, Printer
from fmt.js.shapes import is_binary, is_jsx, is_only, starts_with_negation, without_non_null
from fmt.layout.doc import (
    Doc,
    group,
    hardline,
    if_break,
    indent,
    line,
    line_suffix_boundary,
    remove_lines,
    softline,
    text_of,
)
from fmt.quoting import print_attribute_string
from fmt.source import spans_lines


def print_jsx(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind in (Kind.JSXElement, Kind.JSXFragment):
        return print_element(p, node)
    if kind == Kind.JSXOpeningElement:
        return _print_opening_tag(p, node)
    if kind == Kind.JSXClosingElement:
        return _print_closing_tag(p, node)
    if kind in (Kind.JSXOpeningFragment, Kind.JSXClosingFragment):
        return _print_fragment_tag(p, node)
    if kind == Kind.JSXAttribute:
        return print_attribute(p, node)
    if kind == Kind.JSXExpressionContainer:
        return print_container(p, node, "{")
    if kind == Kind.JSXEmptyExpression:
        comments = print_dangling(p, node)
        return [indent([hardline, comments]), hardline] if has_line_comment(node) else comments
    if kind in (Kind.JSXSpreadAttribute, Kind.JSXSpreadChild):
        return print_spread(p, node.argument)
    if kind in (Kind.JSXMemberExpression, Kind.JSXNamespacedName):
        separator = "." if kind == Kind.JSXMemberExpression else ":"
        return [print_node(p, node.first_child), separator, print_node(p, node.last_child)]
    return text_of(node)


def _print_opening_tag(p: Printer, node: Node) -> Doc:
    has_comments = bool(node.name.comments) or bool(node.type_arguments.comments)
    first = node.attributes[0]
    if first.name.comments or first.value.comments:
        has_comments = True
    if not first and not has_comments:
        return [_print_opener(p, node), " />" if node.self_closing else ">"]
    if is_only(first) and _stays_beside_name(p, first) and not (has_comments or first.comments):
        end = " />" if node.self_closing else ">"
        return group([_print_opener(p, node), " ", print_node(p, first), end])
    return group([print_tag_start(p, node), _print_tag_end(p, node, has_comments)])


def _print_opener(p: Printer, node: Node) -> Doc:
    bracket = "<@" if node.directive else "<"
    return [bracket, _print_tag_name(p, node.name), print_node(p, node.type_arguments)]


def print_tag_start(p: Printer, node: Node) -> Doc:
    """Print an opening tag up to the end of its last attribute."""
    gap = hardline if p.style.single_attribute_per_line and node.attributes[1] else line
    attributes: list[Doc] = []
    for attribute in node.attributes:
        has_blank_line = bool(attribute.previous) and p.blank_line_follows(attribute.previous)
        attributes += [[hardline, hardline] if has_blank_line else gap, print_node(p, attribute)]
    return [_print_opener(p, node), indent(attributes)]


def _stays_beside_name(p: Printer, attribute: Node) -> bool:
    """Whether the only attribute of a tag is a string of one line, which never moves."""
    if attribute.parent.parent.in_markup:
        return hugs_dialect_attribute(p, attribute)
    value = attribute.value
    return value.kind == Kind.StringLiteral and not spans_lines(p.tree, value.start, value.end)


def _print_tag_end(p: Printer, node: Node, name_has_comments: bool) -> Doc:
    if node.self_closing:
        return [line, "/>"]
    last = node.attributes[-1]
    if p.style.bracket_same_line and (last or not name_has_comments) and not has_trailing(last):
        return [line_suffix_boundary, ">"]
    return [softline, ">"]


def _print_closing_tag(p: Printer, node: Node) -> Doc:
    """Print a closing tag.

    Among children, a comment that slipped past the `>` would become text.
    """
    gap = line_suffix_boundary if node.parent.field == Field.children else ""
    if has_leading_line_comment(node.name):
        gap = hardline
    return ["</@" if node.directive else "</", _print_tag_name(p, node.name), gap, ">"]


def _print_tag_name(p: Printer, name: Node) -> Doc:
    """Print a tag's name.

    A comment must not touch the `<`, or `</*` would read as a closing tag.
    """
    if has_leading_line_comment(name):
        return indent([hardline, print_node(p, name)])
    return [" " if has_leading(name) else "", print_node(p, name)]


def _print_fragment_tag(p: Printer, node: Node) -> Doc:
    opener = "<" if node.kind == Kind.JSXOpeningFragment else "</"
    comments = print_dangling(p, node)
    if has_line_comment(node):
        return [opener, indent([hardline, comments]), hardline, ">"]
    is_spaced = bool(node.comments) and node.kind == Kind.JSXClosingFragment
    return [opener, " " if is_spaced else "", indent(comments), ">"]


def print_attribute(p: Printer, node: Node) -> Doc:
    value = node.value
    if value.kind == Kind.StringLiteral and not value.parts:
        printed = with_comments(p, value, print_attribute_string(value, p.style.jsx_single_quote))
    else:
        printed = print_node(p, value)
    return [print_node(p, node.name), "=" if value and not node.shorthand else "", printed]


def print_container(p: Printer, node: Node, opener: Doc) -> Doc:
    """Print an expression in braces. `opener` is the brace, with any keyword of draft TSRX."""
    printed = print_node(p, node.expression)
    is_child = node.field in (Field.children, Field.statements)
    has_keyword = node.kind not in (Kind.JSXExpressionContainer, Kind.TSRXExpression)
    if node.field == Field.name:
        printed = remove_lines(printed)
    elif not has_keyword and not _hugs_braces(node.expression, is_child):
        printed = [indent([softline, printed]), softline]
    if p.merge_fields and starts_with_negation(node.expression):
        printed = [" ", printed, if_break("", " ")]
    return group([opener, printed, line_suffix_boundary, "}"])


def _hugs_braces(node: Node, is_child: bool) -> bool:
    kind = node.kind
    if kind == Kind.JSXEmptyExpression:
        return True
    if node.comments:
        return False
    if kind == Kind.AwaitExpression:
        return _hugs_braces(node.argument, False) or node.argument.kind == Kind.JSXElement
    if kind == Kind.ConditionalExpression or is_binary(node):
        return is_child
    return without_non_null(node).kind == Kind.CallExpression or kind in (
        Kind.ArrayExpression,
        Kind.ObjectExpression,
        Kind.ArrowFunctionExpression,
        Kind.FunctionExpression,
        Kind.Component,
        Kind.TemplateLiteral,
        Kind.TaggedTemplateExpression,
    )


def print_spread(p: Printer, argument: Node) -> Doc:
    if not argument.comments or is_jsx(argument):
        return ["{...", print_node(p, argument), "}"]
    printed: Doc = ["...", print_without_comments(p, argument, PLAIN)]
    printed = surround(p, argument, printed)
    return ["{", indent([softline, printed]), softline, "}"]
