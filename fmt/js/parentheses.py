# compiled
"""Which nodes get parentheses: those that need them, and a few that are clearer with them."""

from fastlex.js.kinds import Kind
from fastlex.js.operators import (
    ADDITIVE,
    BITWISE_AND,
    BITWISE_OR,
    SHIFT,
    precedence,
)
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from fastlex.tsrx.template_expressions import is_template_keyword
from fmt.js.binary import can_flatten
from fmt.js.control_flow import starts_with_comment_line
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
from fmt.js.type_parentheses import type_needs_parentheses


def needs_parentheses(p: Printer, node: Node) -> bool:
    kind = node.kind
    if kind == Kind.Identifier:
        if node.parenthesized and node.parent.kind == Kind.TSRXExpression:
            return is_template_keyword(node)
        return node.parent.first_child is node and _is_keyword_lookalike(node)
    if kind == Kind.MergeField:  # it may expand to `a, b` or `a + b`
        return node.parenthesized and not (
            node.comments and node.parent.kind == Kind.UnaryExpression
        )
    if p.tsrx and _would_render(p, node):
        return True
    if kind >= Kind.TSKeywordType:
        return type_needs_parentheses(node)
    if not _is_expression(node) or node.parent.kind == Kind.ParenthesizedExpression:
        return False
    if (node.comments or node.field == Field.argument) and _is_wrapped_for_comments(p, node):
        return False
    return _place_needs_them(p, node) or _kind_needs_them(node)


def _would_render(p: Printer, node: Node) -> bool:
    """Bare at the start of a statement, these would be TSRX output rather than values."""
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
    """The parent puts parentheses around the node and its comments."""
    kind = node.parent.kind
    if kind in (Kind.ReturnStatement, Kind.ThrowStatement, Kind.YieldExpression):
        return starts_with_comment_line(p, node)
    return (
        kind == Kind.UnaryExpression and bool(node.comments) and (is_binary(node) or is_cast(node))
    )


def _is_expression(node: Node) -> bool:
    kind = node.kind
    return (
        Kind.StringLiteral <= kind < Kind.ParenthesizedExpression
        or (is_jsx(node) and node.field != Field.statements and not _is_substatement(node))
        or (kind == Kind.Component and node.field not in (Field.statements, Field.declaration))
        or Kind.TSAsExpression <= kind <= Kind.TSInstantiationExpression
    )


def _is_substatement(node: Node) -> bool:
    """A draft element that is the body of an `if` or a loop."""
    return node.parent.kind <= Kind.WithStatement and node.field in (
        Field.body,
        Field.consequent,
        Field.alternate,
    )


def _is_keyword_lookalike(name: Node) -> bool:
    """`(let)[a] = b`, `for ((async) of a)` and `(type) as T` would each start something else."""
    if not (name.parenthesized or spells(name, "let") or spells(name, "await")):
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
    if _would_start_statement(node):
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
    """`export default (class {}).name` is wrapped whole."""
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
    """`@a.b.c` or `@a.b.c()`."""
    if node.kind == Kind.CallExpression and not node.in_chain:
        node = node.callee
    node = without_non_null(node)
    while node.kind == Kind.MemberExpression and not node.computed and not node.in_chain:
        node = without_non_null(node.object)
    return node.kind == Kind.Identifier


def _in_for_init(node: Node) -> bool:
    while node and not (node.field == Field.init and node.parent.kind == Kind.ForStatement):
        node = node.parent
    return bool(node)


def _kind_needs_them(node: Node) -> bool:
    kind = node.kind
    parent = node.parent
    if kind in (
        Kind.CallExpression,
        Kind.MemberExpression,
        Kind.TSNonNullExpression,
        Kind.TaggedTemplateExpression,
        Kind.ImportExpression,
    ):
        return _ends_optional_chain(node) or _would_give_new_its_arguments(node)
    if kind in (Kind.BinaryExpression, Kind.LogicalExpression):
        return _is_operand(node) or _binary_needs_them(node)
    if kind in (Kind.UnaryExpression, Kind.UpdateExpression):
        return _is_subject(node) or _unary_needs_them(node)
    if kind in (Kind.TSAsExpression, Kind.TSSatisfiesExpression, Kind.TSTypeAssertion):
        return _cast_needs_them(node)
    if kind in (Kind.AwaitExpression, Kind.YieldExpression):
        return _await_needs_them(node)
    if kind == Kind.ConditionalExpression:
        return _is_operand(node) or is_binary(parent) or is_cast(parent) or _is_test(node)
    if kind == Kind.ArrowFunctionExpression:
        is_spread = parent.kind in (
            Kind.SpreadElement,
            Kind.JSXSpreadAttribute,
            Kind.SpreadAttribute,
        )
        is_operand = _is_operand(node) and not is_spread
        return is_operand or is_binary(parent) or is_cast(parent) or _is_test(node)
    if kind == Kind.AssignmentExpression:
        return _assignment_needs_them(node)
    if kind == Kind.SequenceExpression:
        return parent.kind != Kind.ForStatement
    if kind == Kind.Component and node.operator == Token.Arrow:
        return node.parenthesized
    if kind in (Kind.FunctionExpression, Kind.Component):
        return node.field in (Field.callee, Field.tag)
    if kind == Kind.ClassExpression:
        return node.field == Field.callee and parent.kind == Kind.NewExpression
    if kind == Kind.StringLiteral:  # not a directive
        is_statement = parent.kind == Kind.ExpressionStatement
        return is_statement and parent.parent.kind in (Kind.Program, Kind.BlockStatement)
    if kind in (Kind.NumericLiteral, Kind.TSInstantiationExpression):
        return node.field == Field.object and parent.kind == Kind.MemberExpression
    return is_jsx(node) and _element_needs_them(node)


def _is_subject(node: Node) -> bool:
    """What is called, accessed, tagged or asserted."""
    if node.field == Field.object:
        return node.parent.kind == Kind.MemberExpression
    return node.field in (Field.callee, Field.tag) or (
        node.field == Field.expression
        and node.parent.kind in (Kind.TSNonNullExpression, Kind.TSInstantiationExpression)
    )


def _is_operand(node: Node) -> bool:
    """A subject, or what a prefix operator or a spread applies to."""
    return _is_subject(node) or node.parent.kind in (
        Kind.UnaryExpression,
        Kind.UpdateExpression,
        Kind.AwaitExpression,
        Kind.TSTypeAssertion,
        Kind.SpreadElement,
        Kind.JSXSpreadAttribute,
        Kind.SpreadAttribute,
    )


def _is_test(node: Node) -> bool:
    return node.field == Field.test and node.parent.kind == Kind.ConditionalExpression


def _ends_optional_chain(node: Node) -> bool:
    """`(a?.b).c` fails where `a?.b.c` gives undefined."""
    if not node.in_chain or not _is_subject(node) or node.parent.optional:
        return False
    return not node.parent.in_chain


def _would_give_new_its_arguments(node: Node) -> bool:
    """`new (a().b)()`."""
    if node.field != Field.callee or node.parent.kind != Kind.NewExpression:
        return False
    while node.kind in (
        Kind.MemberExpression,
        Kind.TaggedTemplateExpression,
        Kind.TSNonNullExpression,
    ):
        node = node.first_child
        if _ends_optional_chain(node):
            return False
    return node.kind in (Kind.CallExpression, Kind.ImportExpression)


def _binary_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.ConditionalExpression:
        return node.operator == Token.QuestionQuestion
    if not is_binary(parent):
        return is_cast(parent)
    if node.kind == Kind.LogicalExpression and parent.kind == node.kind:
        return node.operator != parent.operator
    inner = precedence(node.operator)
    outer = precedence(parent.operator)
    if inner < outer or _is_bitwise(parent):
        return True
    if inner == outer:
        return node.field == Field.right or not can_flatten(parent.operator, node.operator)
    return node.operator == Token.Percent and outer == ADDITIVE


def _unary_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.BinaryExpression and node.field == Field.left:
        if parent.operator in (Token.In, Token.Instanceof):
            return node.kind == Kind.UnaryExpression
        return parent.operator == Token.StarStar
    if parent.kind != Kind.UnaryExpression or not node.prefix:
        return False
    if parent.operator == Token.Plus:
        return node.operator in (Token.Plus, Token.PlusPlus)
    return parent.operator == Token.Minus and node.operator in (Token.Minus, Token.MinusMinus)


def _cast_needs_them(node: Node) -> bool:
    parent = node.parent
    if _is_operand(node) or node.field == Field.super_class:
        return True
    if node.field == Field.left and parent.kind in (
        Kind.AssignmentExpression,
        Kind.AssignmentPattern,
    ):
        return True
    if node.kind == Kind.TSTypeAssertion:
        is_base = parent.operator == Token.StarStar and node.field == Field.left
        return is_cast(parent) or is_base or (is_binary(parent) and _is_bitwise(parent))
    return is_binary(parent) or parent.kind == Kind.ConditionalExpression


def _is_bitwise(node: Node) -> bool:
    level = precedence(node.operator)
    return level == SHIFT or BITWISE_OR <= level <= BITWISE_AND


def _await_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind in (Kind.AwaitExpression, Kind.TSTypeAssertion):
        return node.kind == Kind.YieldExpression
    if parent.kind == Kind.JSXSpreadAttribute:
        return False
    return _is_operand(node) or is_binary(parent) or is_cast(parent) or _is_test(node)


def _assignment_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.ExpressionStatement:
        return node.left.kind == Kind.ObjectPattern and not node.left.lazy
    if parent.kind == Kind.AssignmentExpression:
        return False
    if node.field == Field.key:
        return parent.kind != Kind.TSPropertySignature
    clause = parent if parent.kind == Kind.SequenceExpression else node
    return not (clause.parent.kind == Kind.ForStatement and clause.field != Field.test)


def _element_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.BinaryExpression:
        return parent.operator == Token.Less and node.field == Field.left
    if node.field in (Field.children, Field.arguments):
        return parent.kind == Kind.ImportExpression
    return node.field == Field.callee or parent.kind not in (
        Kind.ArrayExpression,
        Kind.ArrowFunctionExpression,
        Kind.AssignmentExpression,
        Kind.AssignmentPattern,
        Kind.ConditionalExpression,
        Kind.ExportDefaultDeclaration,
        Kind.ExpressionStatement,
        Kind.JSXAttribute,
        Kind.JSXExpressionContainer,
        Kind.TSRXExpression,
        Kind.Attribute,
        Kind.LogicalExpression,
        Kind.Property,
        Kind.ReturnStatement,
        Kind.ThrowStatement,
        Kind.VariableDeclarator,
        Kind.YieldExpression,
    )
