# compiled
"""`import` and `export`."""

from fastlex.js.kinds import FIRST_EXPRESSION, LAST_TYPESCRIPT_EXPRESSION, Kind
from fastlex.js.scanner import spelling
from fastlex.node import Node, spells
from fmt.js.comments.printing import print_dangling
from fmt.js.comments.queries import has_dangling, last_dangling_is_line
from fmt.js.decorators import print_decorators_before_export
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.js.shapes import is_only
from fmt.js.strings import string_spells
from fmt.layout.doc import Doc, group, hardline, indent, join, line, remove_lines, softline


def print_import(p: Printer, node: Node) -> Doc:
    has_clause = bool(node.specifiers) or node.has_braces
    return [
        "import",
        [" ", spelling(node.operator)] if node.operator else "",
        " type" if node.type_only else "",
        [" ", _print_specifiers(p, node), " from"] if has_clause else "",
        _print_source(p, node),
        p.semicolon(),
    ]


def print_export(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = [print_decorators_before_export(p, node), "export"]
    if node.kind == Kind.ExportDefaultDeclaration:
        parts.append(" default")
    if has_dangling(node):
        parts += [" ", print_dangling(p, node), hardline if last_dangling_is_line(node) else ""]
    if node.declaration:
        is_expression = _is_expression(node.declaration)
        return [parts, " ", print_node(p, node.declaration), p.semicolon() if is_expression else ""]
    parts.append(" type" if node.type_only else "")
    if node.kind == Kind.ExportAllDeclaration:
        parts.append([" * as ", print_node(p, node.exported)] if node.exported else " *")
    else:
        parts += [" ", _print_specifiers(p, node)]
    return [parts, [" from", _print_source(p, node)] if node.source else "", p.semicolon()]


def _is_expression(node: Node) -> bool:
    is_in_range = FIRST_EXPRESSION <= node.kind <= LAST_TYPESCRIPT_EXPRESSION
    return is_in_range and node.kind != Kind.Component


def _print_source(p: Printer, node: Node) -> Doc:
    source: Doc = [" ", print_node(p, node.source)]
    if not node.options:
        return source
    attributes = print_node(p, node.options)
    if _is_lone_type_attribute(node.options.properties[0]):
        attributes = remove_lines(attributes)
    return [source, " ", spelling(node.options.operator), " ", attributes]


def _is_lone_type_attribute(attribute: Node) -> bool:
    """Whether an import's attributes are just `with { type: "json" }`, which never breaks."""
    if not is_only(attribute) or attribute.comments:
        return False
    if attribute.key.comments or attribute.value.comments:
        return False
    return spells(attribute.key, "type") or string_spells(attribute.key, "type")


def _print_specifiers(p: Printer, node: Node) -> Doc:
    if not node.specifiers:
        return "{}"
    clauses: list[Doc] = []
    named: list[Doc] = []
    has_comments = False
    for specifier in node.specifiers:
        has_comments = has_comments or bool(specifier.comments)
        if specifier.kind in (Kind.ImportSpecifier, Kind.ExportSpecifier):
            named.append(print_node(p, specifier))
        else:
            clauses.append(print_node(p, specifier))
    if len(named) == 1 and not len(clauses) and not has_comments:
        padding = " " if p.style.bracket_spacing else ""
        return ["{", padding, named, padding, "}"]
    if len(named):
        edge = line if p.style.bracket_spacing else softline
        inside = indent([edge, join([",", line], named)])
        clauses.append(group(["{", inside, p.literal_comma(), edge, "}"]))
    return join(", ", clauses)


def print_specifier(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.ImportNamespaceSpecifier:
        return ["* as ", print_node(p, node.local)]
    first = node.first_child
    renamed = [" as ", print_node(p, first.next_sibling)] if first.next_sibling else ""
    return ["type " if node.type_only else "", print_node(p, first), renamed]
