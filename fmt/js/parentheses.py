# compiled
"""Which nodes get parentheses: those that need them, and a few that are clearer with them."""

from fastlex.js.kinds import (
    FIRST_EXPRESSION,
    FIRST_TYPE,
    FIRST_TYPESCRIPT,
    LAST_EXPRESSION,
    LAST_STATEMENT,
    LAST_TYPESCRIPT_EXPRESSION,
    Kind,
)
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from fmt.holes import is_placeholder
from fmt.js.control_flow import starts_with_comment_line
from fmt.js.hooks import keeps_parentheses
from fmt.js.operand_parentheses import operand_needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import (
    has_signature,
    is_binary,
    is_cast,
    is_jsx,
    leftmost_child,
    outermost_starting_with,
    without_non_null,
)
from fmt.js.snippets import would_close_braces
from fmt.js.type_parentheses import type_needs_parentheses


def needs_parentheses(p: Printer, node: Node) -> bool:
    kind = node.kind
    if node.keeps_grouping:
        is_wrapped = bool(node.comments) and node.parent.kind == Kind.UnaryExpression
        return node.parenthesized and not is_wrapped
    if kind == Kind.Identifier:
        # The hole behind a placeholder may hold `a + b`.
        if node.parenthesized and (keeps_parentheses(node) or is_placeholder(node)):
            return True
        return node.parent.first_child is node and _is_keyword_lookalike(node)
    if kind == Kind.MergeField:  # it may expand to `a, b` or `a + b`
        return node.parenthesized
    if p.tsrx and _would_render(p, node):
        return True
    if kind >= FIRST_TYPE:
        return type_needs_parentheses(node)
    if not _is_expression(node) or node.parent.kind == Kind.ParenthesizedExpression:
        return False
    if (node.comments or node.field == Field.argument) and _is_wrapped_for_comments(p, node):
        return False
    return _place_needs_them(p, node) or operand_needs_parentheses(node)


def _would_render(p: Printer, node: Node) -> bool:
    """Whether a value, bare at the start of a statement, would be read as TSRX output."""
    is_text = p.draft and node.kind == Kind.StringLiteral and node.parent.kind != Kind.Text
    if not (
        is_text
        or node.kind == Kind.JSXDirective
        or (is_jsx(node) and node.parenthesized and (p.draft or _in_template(node.parent)))
    ):
        return False
    statement = outermost_starting_with(node).parent
    if is_text and node.field == Field.object:
        return False
    if statement.kind == Kind.ArrowFunctionExpression:  # `() => (@{})` is no function body
        return node.body.kind == Kind.BlockStatement
    return statement.kind == Kind.ExpressionStatement and not statement.output


def _in_template(node: Node) -> bool:
    while node and not (
        node.directive or node.kind in (Kind.Component, Kind.Tsrx) or node.component
    ):
        if has_signature(node):
            return False
        node = node.parent
    return bool(node)


def _is_wrapped_for_comments(p: Printer, node: Node) -> bool:
    """Whether the parent puts parentheses around the node and its comments."""
    kind = node.parent.kind
    if kind in (Kind.ReturnStatement, Kind.ThrowStatement, Kind.YieldExpression):
        return starts_with_comment_line(p, node)
    return (
        kind == Kind.UnaryExpression and bool(node.comments) and (is_binary(node) or is_cast(node))
    )


def _is_expression(node: Node) -> bool:
    kind = node.kind
    return (
        (FIRST_EXPRESSION <= kind <= LAST_EXPRESSION and kind != Kind.ParenthesizedExpression)
        or (is_jsx(node) and node.field != Field.statements and not _is_substatement(node))
        or (kind == Kind.Component and node.field not in (Field.statements, Field.declaration))
        or FIRST_TYPESCRIPT <= kind <= LAST_TYPESCRIPT_EXPRESSION
    )


def _is_substatement(node: Node) -> bool:
    """Whether a node is the body of an `if` or a loop."""
    return node.parent.kind <= LAST_STATEMENT and node.field in (
        Field.body,
        Field.consequent,
        Field.alternate,
    )


def may_pass_for_keyword(name: Node) -> bool:
    """Whether a name may need parentheses, as a quick test before `_is_keyword_lookalike`."""
    return name.parenthesized or spells(name, "let") or spells(name, "await")


def _is_keyword_lookalike(name: Node) -> bool:
    """Whether a bare name would be a keyword, as in `(let)[a] = b` and `(type) as T`."""
    if not may_pass_for_keyword(name):
        return False
    outer = outermost_starting_with(name)
    if spells(name, "await") and name.field == Field.callee:
        return outer.parent.kind == Kind.ExpressionStatement
    holder = outer.parent
    if holder.kind == Kind.ForOfStatement and outer.field == Field.left:
        return spells(name, "let") or (
            spells(name, "async") and outer is name and not holder.is_await
        )
    if holder.kind == Kind.ForInStatement and outer.field == Field.left:
        return spells(name, "let")
    if spells(name, "let") and name.field == Field.object and name.parent.computed:
        starts_loop_head = holder.kind == Kind.ForStatement and outer.field == Field.init
        return not name.parent.optional and (
            starts_loop_head or holder.kind == Kind.ExpressionStatement
        )
    outer = name
    while is_cast(outer.parent):
        outer = outer.parent
    is_cast_statement = outer is not name and outer.parent.kind == Kind.ExpressionStatement
    return is_cast_statement and _starts_declaration(name)


def _starts_declaration(name: Node) -> bool:
    return (
        spells(name, "await")
        or spells(name, "interface")
        or spells(name, "module")
        or spells(name, "using")
        or spells(name, "yield")
        or spells(name, "let")
        or spells(name, "component")
        or spells(name, "hook")
        or spells(name, "type")
    )


def _place_needs_them(p: Printer, node: Node) -> bool:
    parent = node.parent
    if _would_start_statement(node) or would_close_braces(p, node):
        return True
    if node.field == Field.super_class:
        return _is_too_loose_to_extend(node)
    if node.field == Field.init and parent.parent.field == Field.left:  # for (var a = (b) in c)
        return True
    if parent.kind == Kind.Decorator:
        return not _is_plain_decorator(node)
    if parent.kind == Kind.ExportDefaultDeclaration:
        return _would_start_declaration(p, node)
    return node.kind == Kind.BinaryExpression and node.operator == Token.In and _in_for_init(node)


def _would_start_statement(node: Node) -> bool:
    if node.kind not in (
        Kind.ObjectExpression,
        Kind.FunctionExpression,
        Kind.ClassExpression,
        Kind.Component,
    ):
        return False
    outer = outermost_starting_with(node)
    if outer.parent.kind == Kind.ExpressionStatement:
        return True
    return (
        node.kind == Kind.ObjectExpression
        and outer.parent.kind == Kind.ArrowFunctionExpression
        and outer.kind not in (Kind.SequenceExpression, Kind.AssignmentExpression)
    )


def _would_start_declaration(p: Printer, exported: Node) -> bool:
    """Whether a default export starts with a function or a class, as `(class {}).name` does."""
    node = exported
    while node.kind not in (Kind.FunctionExpression, Kind.ClassExpression):
        node = leftmost_child(node)
        if not node or needs_parentheses(p, node):
            return False
    return True


def _is_too_loose_to_extend(node: Node) -> bool:
    node = without_non_null(node)
    if node.kind == Kind.ClassExpression:
        return bool(node.decorators)
    return is_binary(node) or node.kind in (
        Kind.ArrowFunctionExpression,
        Kind.AssignmentExpression,
        Kind.AwaitExpression,
        Kind.ConditionalExpression,
        Kind.NewExpression,
        Kind.ObjectExpression,
        Kind.SequenceExpression,
        Kind.TaggedTemplateExpression,
        Kind.UnaryExpression,
        Kind.UpdateExpression,
        Kind.YieldExpression,
        Kind.TSTypeAssertion,
        Kind.TSInstantiationExpression,
    )


def _is_plain_decorator(node: Node) -> bool:
    """Whether a decorator is `@a.b.c` or `@a.b.c()`, which need no parentheses."""
    if node.kind == Kind.CallExpression and not node.in_chain:
        node = node.callee
    while node.kind == Kind.MemberExpression and not node.computed and not node.in_chain:
        if node.property.kind == Kind.PrivateIdentifier:
            return False
        node = node.object
    return node.kind == Kind.Identifier


def _in_for_init(node: Node) -> bool:
    while node and not (node.field == Field.init and node.parent.kind == Kind.ForStatement):
        node = node.parent
    return bool(node)
