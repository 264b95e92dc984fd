# compiled
"""Every `{% %}` tag."""

from fastlex.node import Node
from fastlex.wml.kinds import Kind
from fastlex.wml.scanner import spelling
from fastlex.wml.tokens import Token
from fmt.layout.doc import Doc, group, indent, line
from fmt.wml.comments import print_dangling
from fmt.wml.expressions import breaks_at_operators, print_hanging
from fmt.wml.lists import print_joined, print_list, print_members
from fmt.wml.printer import Printer, print_node
from fmt.wml.types import print_annotation


def print_control_tag(p: Printer, tag: Node) -> Doc:
    if tag.kind in (Kind.IfTag, Kind.ElseIfTag):
        return _print_condition(p, tag)
    if tag.members:
        introducer = " =" if tag.operator == Token.Contract else " where"
        return _print_breakable_declaration(p, tag, introducer, print_members(p, tag.members))
    if tag.kind == Kind.TypeAlias and tag.types[1]:
        return _print_breakable_declaration(p, tag, " =", print_joined(p, tag.types, [line, "| "]))
    return ["{% ", _print_contents(p, tag), " %}"]


def _print_condition(p: Printer, tag: Node) -> Doc:
    """Print an `if` tag.

    A test that breaks has lines of its own, to stand apart from the branch.
    """
    opener = "{% if" if tag.kind == Kind.IfTag else "{% else if"
    if breaks_at_operators(tag.test):
        return group([opener, indent([line, print_node(p, tag.test)]), line, "%}"])
    return [opener, " ", print_node(p, tag.test), " %}"]


def _print_breakable_declaration(p: Printer, tag: Node, introducer: str, items: Doc) -> Doc:
    """Print a declaration whose items take a line each if they do not fit on one with it."""
    return group(["{% ", _print_head(p, tag), introducer, indent([line, items]), line, "%}"])


def _print_head(p: Printer, tag: Node) -> Doc:
    return [spelling(tag.operator), " ", print_node(p, tag.id), print_node(p, tag.type_parameters)]


def _print_contents(p: Printer, tag: Node) -> Doc:
    kind = tag.kind
    if kind in (Kind.ElseTag, Kind.EndTag):
        return [spelling(tag.operator), print_dangling(p.tree, tag, " ")]
    if kind in (Kind.ForEachTag, Kind.ForRangeTag):
        return _print_loop(p, tag)
    if kind == Kind.Import:
        return ["import ", _print_specifiers(p, tag), " from ", print_node(p, tag.source)]
    if kind == Kind.Use:
        argument: Doc = [" with ", print_hanging(p, tag.argument)] if tag.argument else ""
        return ["use ", spelling(tag.operator), " ", print_node(p, tag.expression), argument]
    return [_print_head(p, tag), _print_definition(p, tag)]


def _print_loop(p: Printer, tag: Node) -> Doc:
    names: Doc = ["for ", print_joined(p, tag.params, ", "), " " if tag.params else ""]
    if tag.kind == Kind.ForRangeTag:
        return [names, "= ", print_hanging(p, tag.left), " to ", print_hanging(p, tag.right)]
    return [names, spelling(tag.operator), " ", print_hanging(p, tag.right)]


def _print_specifiers(p: Printer, tag: Node) -> Doc:
    first = tag.specifiers[0]
    if not tag.has_braces:
        return print_node(p, first)
    if first.next or first.comments:
        return print_list(p, tag.specifiers, "(", ")")
    return ["(", print_node(p, first), ")"]


def _print_definition(p: Printer, tag: Node) -> Doc:
    """Print what follows the name that a tag declares."""
    if tag.kind == Kind.Let:
        return [print_annotation(p, tag.type_annotation), " = ", print_hanging(p, tag.init)]
    if tag.kind == Kind.TypeAlias:
        return [" = ", print_node(p, tag.types[0])]
    if tag.kind in (Kind.FunTag, Kind.ShortFun):
        parameters = print_list(p, tag.params, "(", ")")
        return [" ", parameters, " = " if tag.body else "", print_node(p, tag.body)]
    return [" " if tag.param else "", print_node(p, tag.param)]


def print_control_part(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.ImportSpecifier:
        return [
            print_node(p, node.imported),
            " as " if node.local else "",
            print_node(p, node.local),
        ]
    if kind == Kind.NamespaceSpecifier:
        return ["* as ", print_node(p, node.local)]
    if kind == Kind.ContextReference:
        source: Doc = [" from ", print_node(p, node.source)] if node.source else ""
        return ["(", print_node(p, node.type_annotation), source, ")"]
    if kind == Kind.ParentContext:
        return [":", print_node(p, node.type_annotation)]
    name = print_joined(p, node.parts, ".") if kind == Kind.Member else print_node(p, node.name)
    return [name, "?" if node.optional else "", print_annotation(p, node.type_annotation)]
