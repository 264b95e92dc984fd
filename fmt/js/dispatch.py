# compiled
"""Sends each node to its printer, and adds the parentheses and comments around it."""

from fastlex.js.kinds import (
    LAST_EXPRESSION,
    LAST_JSX,
    LAST_MODULE_SYNTAX,
    LAST_PATTERN_OR_CLASS_PART,
    LAST_TYPESCRIPT_DECLARATION,
    Kind,
)
from fastlex.node import Node
from fmt.js.arrays import print_array
from fmt.js.arrows import print_arrow
from fmt.js.assignment import print_assignment_expression, print_declarator
from fmt.js.binary import print_binary
from fmt.js.calls import print_call
from fmt.js.class_members import print_class_body, print_field
from fmt.js.classes import print_class
from fmt.js.comments.printing import surround, with_comments
from fmt.js.comments.queries import has_leading, has_trailing
from fmt.js.control_flow import (
    print_catch,
    print_do_while,
    print_exit,
    print_for,
    print_for_each,
    print_if,
    print_jump,
    print_labeled,
    print_switch,
    print_switch_case,
    print_try,
    print_while,
)
from fmt.js.declarations import print_typescript_declaration
from fmt.js.decorators import print_decorated_parameter
from fmt.js.functions import print_function, print_method
from fmt.js.hooks import is_dialect_node, print_dialect_node, print_pipe
from fmt.js.ignored import print_ignored
from fmt.js.jsx_tags import print_jsx
from fmt.js.literals import print_regexp
from fmt.js.members import print_member
from fmt.js.modules import print_export, print_import, print_specifier
from fmt.js.objects import print_object
from fmt.js.operators import (
    print_await,
    print_parenthesized,
    print_sequence,
    print_unary,
    print_update,
)
from fmt.js.parentheses import may_pass_for_keyword, needs_parentheses
from fmt.js.printer import PLAIN, Printer
from fmt.js.properties import print_property
from fmt.js.shapes import is_invoked_function
from fmt.js.statements import (
    print_block,
    print_body,
    print_expression_statement,
    print_variables,
)
from fmt.js.templates import print_tagged_template, print_template
from fmt.js.ternary import print_ternary
from fmt.js.types import print_annotated, print_type
from fmt.js.unmoved import print_unmoved
from fmt.layout.doc import Doc, group, indent, softline, text_of
from fmt.numerals import print_lowercase, print_number
from fmt.quoting import print_directive, print_in_quotes, print_string


def print_node(p: Printer, node: Node) -> Doc:
    """Print any node, or nothing for an absent one. Layouts are cached: asking twice is free."""
    if not node:
        return ""
    if node.printed is None:
        node.printed = text_of(node) if _is_bare_name(node) else print_in_role(p, node, PLAIN)
    printed: Doc = node.printed
    return printed


def _is_bare_name(node: Node) -> bool:
    """Whether a node is a name with nothing around it. A third of all are, and need no layout."""
    if node.kind != Kind.Identifier or node.first_child or node.comments:
        return False
    is_marked = node.optional or node.definite or node.ignored
    return not (is_marked or may_pass_for_keyword(node))


def print_in_role(p: Printer, node: Node, role: int) -> Doc:
    if role != PLAIN and node.kind not in (Kind.ArrowFunctionExpression, Kind.FunctionExpression):
        return print_node(p, node)
    printed = print_without_comments(p, node, role)
    return with_comments(p, node, printed) if node.comments else printed


def print_without_comments(p: Printer, node: Node, role: int) -> Doc:
    if node.unmoved:
        return print_unmoved(p, node)
    printed = print_ignored(p, node) if node.ignored else _print_kind(p, node, role)
    if node.comments and is_invoked_function(node) and (has_leading(node) or has_trailing(node)):
        printed = group([indent([softline, surround(p, node, printed)]), softline])
    return ["(", printed, ")"] if needs_parentheses(p, node) else printed


def _print_kind(p: Printer, node: Node, role: int) -> Doc:
    kind = node.kind
    if is_dialect_node(p, node):
        return print_dialect_node(p, node)
    if kind == Kind.Identifier:
        return print_annotated(p, node, text_of(node))
    if kind <= LAST_MODULE_SYNTAX:
        return _print_statement(p, node)
    if kind <= LAST_EXPRESSION:
        return _print_expression(p, node, role)
    if kind <= LAST_PATTERN_OR_CLASS_PART:
        return _print_pattern_or_member(p, node)
    if kind <= LAST_JSX:
        return print_jsx(p, node)
    if kind <= LAST_TYPESCRIPT_DECLARATION:
        return print_typescript_declaration(p, node)
    return print_type(p, node)


def _print_statement(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.ExpressionStatement:
        return print_expression_statement(p, node)
    if kind == Kind.BlockStatement:
        return print_block(p, node)
    if kind == Kind.VariableDeclaration:
        return print_variables(p, node)
    if kind == Kind.VariableDeclarator:
        return print_declarator(p, node)
    if kind == Kind.IfStatement:
        return print_if(p, node)
    if kind in (Kind.ReturnStatement, Kind.ThrowStatement):
        return print_exit(p, node)
    if kind == Kind.ForStatement:
        return print_for(p, node)
    if kind in (Kind.ForInStatement, Kind.ForOfStatement):
        return print_for_each(p, node)
    if kind in (Kind.WhileStatement, Kind.WithStatement):
        return print_while(p, node)
    if kind == Kind.DoWhileStatement:
        return print_do_while(p, node)
    if kind in (Kind.BreakStatement, Kind.ContinueStatement, Kind.DebuggerStatement):
        return print_jump(p, node)
    if kind == Kind.LabeledStatement:
        return print_labeled(p, node)
    if kind == Kind.SwitchStatement:
        return print_switch(p, node)
    if kind == Kind.SwitchCase:
        return print_switch_case(p, node)
    if kind == Kind.TryStatement:
        return print_try(p, node)
    if kind == Kind.CatchClause:
        return print_catch(p, node)
    if kind == Kind.FunctionDeclaration:
        return print_function(p, node, PLAIN)
    if kind == Kind.ClassDeclaration:
        return print_class(p, node)
    if kind == Kind.Directive:
        if p.draft and node.parent.parent.kind == Kind.Component:
            return [text_of(node.expression), p.semicolon()]  # in double quotes it would be text
        return [_print_prologue_string(p, node.expression), p.semicolon()]
    if kind == Kind.Program:
        return print_body(p, node)
    return ";" if kind == Kind.EmptyStatement else _print_module_syntax(p, node)


def _print_prologue_string(p: Printer, node: Node) -> Doc:
    return print_node(p, node) if node.parts else print_directive(node, p.style.single_quote)


def _print_module_syntax(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.ImportDeclaration:
        return print_import(p, node)
    if kind == Kind.ImportAttributes:
        return print_object(p, node)
    if kind in (
        Kind.ExportNamedDeclaration,
        Kind.ExportDefaultDeclaration,
        Kind.ExportAllDeclaration,
    ):
        return print_export(p, node)
    return print_specifier(p, node)


def _print_expression(p: Printer, node: Node, role: int) -> Doc:
    kind = node.kind
    if kind == Kind.MemberExpression:
        return print_member(p, node)
    if kind in (Kind.CallExpression, Kind.NewExpression, Kind.ImportExpression):
        return print_call(p, node)
    if kind == Kind.StringLiteral and p.in_attribute:
        return print_in_quotes(node, ord("'"))
    if kind == Kind.StringLiteral:
        return print_string(node, p.single_quote)
    if kind == Kind.NumericLiteral:
        return print_number(node)
    if kind == Kind.BigIntLiteral:
        return print_lowercase(node)
    if kind == Kind.RegExpLiteral:
        return print_regexp(node)
    if kind == Kind.Property:
        return print_property(p, node)
    if kind == Kind.ObjectExpression:
        return print_object(p, node)
    if kind == Kind.ArrayExpression:
        return print_array(p, node)
    if kind == Kind.ArrowFunctionExpression:
        return print_arrow(p, node, role)
    if kind == Kind.FunctionExpression:
        return print_function(p, node, role)
    if kind in (Kind.BinaryExpression, Kind.LogicalExpression):
        return print_binary(p, node)
    if kind == Kind.AssignmentExpression:
        return print_assignment_expression(p, node)
    if kind == Kind.ConditionalExpression:
        return print_ternary(p, node)
    if kind == Kind.UnaryExpression:
        return print_unary(p, node)
    if kind == Kind.UpdateExpression:
        return print_update(p, node)
    if kind in (Kind.AwaitExpression, Kind.YieldExpression):
        return print_await(p, node)
    if kind == Kind.SequenceExpression:
        return print_sequence(p, node)
    if kind == Kind.SpreadElement:
        return ["...", print_node(p, node.argument)]
    if kind == Kind.TemplateLiteral:
        return print_template(p, node)
    if kind == Kind.TaggedTemplateExpression:
        return print_tagged_template(p, node)
    if kind == Kind.ClassExpression:
        return print_class(p, node)
    if kind == Kind.MetaProperty:
        return [print_node(p, node.object), ".", print_node(p, node.property)]
    if kind == Kind.ParenthesizedExpression:
        return print_parenthesized(p, node)
    if kind == Kind.PipeExpression:
        return print_pipe(p, node)
    return text_of(node)  # one word, such as `this` or `null`, or the nothing of an array's hole


def _print_pattern_or_member(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.ObjectPattern:
        return print_object(p, node)
    if kind == Kind.ArrayPattern:
        return print_array(p, node)
    if kind == Kind.AssignmentPattern:
        return [print_node(p, node.left), " = ", print_node(p, node.right)]
    if kind == Kind.RestElement:
        return print_annotated(p, node, ["...", print_node(p, node.argument)])
    if kind == Kind.DecoratedParameter:
        return print_decorated_parameter(p, node)
    if kind == Kind.ClassBody:
        return print_class_body(p, node)
    if kind == Kind.MethodDefinition:
        return print_method(p, node)
    if kind == Kind.StaticBlock:
        return ["static ", print_block(p, node)]
    if kind == Kind.Decorator:
        return ["@", print_node(p, node.expression)]
    return print_field(p, node)
