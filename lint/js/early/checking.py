# compiled
"""The walk that hands each node to its checks."""

from fastlex.entry import entry_point
from fastlex.js.kinds import (
    FIRST_STATEMENT,
    LAST_JSX,
    LAST_PATTERN_OR_CLASS_PART,
    LAST_STATEMENT,
    Kind,
)
from fastlex.js.snippets import form_of, is_script
from fastlex.js.tokens import Token
from fastlex.node import Node
from lint.js.early.classes import check_class, check_field, check_static_block
from lint.js.early.expressions import check_expression
from lint.js.early.functions import check_function
from lint.js.early.literals import check_number, check_string, check_template
from lint.js.early.modules import check_html_comments, check_module_item, is_module_item
from lint.js.early.names import check_identifier
from lint.js.early.state import AMBIENT, MAY_RETURN, STRICT, Checker
from lint.js.early.statements import check_statement
from lint.js.scopes.symbols import Symbols
from lint.js.shapes import is_field, is_function, use_strict_directive


@entry_point
def check_tree(symbols: Symbols, typescript: bool, may_be_module: bool) -> None:
    checker = Checker(symbols, typescript, may_be_module)
    check(checker, symbols.tree.root, 0)


def check_children(c: Checker, node: Node, context: int) -> None:
    """Check each child of a node for early errors.

    Most nodes are names, or only hold others, and need not go the long way through `check`.
    """
    for child in node.child_nodes:
        if child.kind == Kind.Identifier:
            check_identifier(c, child, context)
        elif not _only_holds_others(child):
            check(c, child, context)
            continue
        if child.first_child:
            check_children(c, child, context)


def _only_holds_others(node: Node) -> bool:
    return LAST_PATTERN_OR_CLASS_PART < node.kind <= LAST_JSX or node.kind in (
        Kind.ArrayExpression,
        Kind.AssignmentExpression,
        Kind.BinaryExpression,
        Kind.CallExpression,
        Kind.ImportSpecifier,
        Kind.LogicalExpression,
        Kind.MemberExpression,
        Kind.Property,
        Kind.ThisExpression,
        Kind.TSKeywordType,
        Kind.TSPropertySignature,
        Kind.TSTypeAnnotation,
        Kind.TSTypeParameterInstantiation,
        Kind.TSTypeReference,
        Kind.TSUnionType,
    )


def check(c: Checker, node: Node, context: int) -> None:
    kind = node.kind
    if node.declare or (kind == Kind.TSModuleDeclaration and node.operator == Token.Global):
        context |= AMBIENT
    if FIRST_STATEMENT <= kind <= LAST_STATEMENT and kind != Kind.Program:
        check_statement(c, node, context)
    if is_function(node):
        check_function(c, node, context)
    elif kind in (Kind.ClassDeclaration, Kind.ClassExpression):
        check_class(c, node, context)
    elif is_field(node):
        check_field(c, node, context)
    elif kind == Kind.StaticBlock:
        check_static_block(c, node, context)
    elif kind == Kind.Program:
        _check_program(c, node)
    elif kind in (Kind.JSXDirective, Kind.Tsrx):  # whose `return` is TSRX's to judge
        check_children(c, node, context | MAY_RETURN)
    elif kind == Kind.Snippet:
        if is_script(form_of(node)):
            check_children(c, node, context)
    else:
        _check_alone(c, node, context)
        check_children(c, node, context)


def _check_program(c: Checker, node: Node) -> None:
    if node.parent.kind == Kind.Page:
        c.module = node.operator == Token.Module
        c.may_be_module = c.module
    if c.module:
        check_html_comments(c.symbols.tree, node)
    context = STRICT if c.module or use_strict_directive(node) else 0
    check_children(c, node, context | (MAY_RETURN if c.is_function_body else 0))


def _check_alone(c: Checker, node: Node, context: int) -> None:
    kind = node.kind
    if kind == Kind.Identifier:
        check_identifier(c, node, context)
    elif kind == Kind.StringLiteral:
        check_string(c, node, context)
    elif kind == Kind.NumericLiteral:
        check_number(c, node, context)
    elif kind == Kind.TemplateElement:
        check_template(c, node)
    elif is_module_item(node):
        check_module_item(c, node)
    else:
        check_expression(c, node, context)
