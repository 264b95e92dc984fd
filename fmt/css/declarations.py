# compiled
"""`property: value !important;`"""

from fastlex.css.declarations import is_custom_property
from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, has_prefix, is_named
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.css.spelling import in_lowercase
from fmt.css.statements import print_block
from fmt.css.values import print_value_list
from fmt.css.verbatim import as_written, holds_comment, trimmed
from fmt.doc import Doc, remove_lines, text_of
from fmt.source import source_text
from fmt.style import Style


def print_declaration(tree: Tree, style: Style, declaration: Node) -> Doc:
    name = text_of(declaration) if is_case_sensitive(declaration) else in_lowercase(declaration)
    value = declaration.value
    colon = trimmed(tree, declaration.property.end, value.start)  # with the comments around it
    if declaration.qualifier:
        priority = _print_priority(tree, declaration)
        return [name, colon, _print_value(tree, style, declaration, value), priority, ";"]
    return [name, colon, _print_value(tree, style, declaration, value), ";"]


def is_case_sensitive(declaration: Node) -> bool:
    """Custom properties, variables, and the names that a CSS module exports."""
    if is_custom_property(declaration) or has_any_of(declaration, "$@#%("):
        return True
    first = declaration.parent.parent.prelude.first_child.first_child
    return first.kind == Kind.PseudoSelector and is_named(first, ":export :import")


def _print_value(tree: Tree, style: Style, declaration: Node, value: Node) -> Doc:
    if value.kind == Kind.Block:
        return [" ", print_block(tree, style, value)]
    if not value.elements:
        return as_written(tree, value)
    if has_prefix(value, "progid") and tree.byte(value.start + value.length) == ord(":"):
        return [" ", as_written(tree, value)]
    values = print_value_list(tree, style, value)
    return [" ", remove_lines(values) if is_named(declaration, "composes") else values]


def _print_priority(tree: Tree, declaration: Node) -> Doc:
    priority = declaration.qualifier
    space: Doc = " " if declaration.value.elements else ""
    word: Doc = ["!", in_lowercase(priority.name)]
    if holds_comment(tree, priority):
        word = as_written(tree, priority)
    return [space, word, source_text(tree, priority.end, declaration.end - 1)]
