# compiled
"""Follows control through a tree. Each function takes the state before a node, and returns the
state after it. Like ESLint, this takes any condition but a literal to go either way.
"""

from fastlex.entry import entry_point
from fastlex.js.kinds import FIRST_STATEMENT, LAST_EXECUTED_STATEMENT, Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, byte_of, spells
from lint.js.flow.states import (
    AFTER_SUPER,
    BEFORE_SUPER,
    BREAK,
    CONTINUE,
    END,
    START,
    UNREACHABLE,
    Flow,
)
from lint.js.scopes.symbols import Symbols
from lint.js.shapes import is_field, is_function, is_loop, is_variable_name, jump_target


class Tracer(Flow):
    symbols: Symbols
    thrown: int  # the states in which the innermost `try` block may have thrown
    in_constructor: bool

    def __init__(self, symbols: Symbols) -> None:
        Flow.__init__(self, symbols.tree)
        self.symbols = symbols


@entry_point
def trace_flow(symbols: Symbols) -> Flow:
    tracer = Tracer(symbols)
    _trace_apart(tracer, symbols.tree.root)
    return tracer


def _trace(t: Tracer, node: Node, state: int) -> int:
    if not node:
        return state
    if node.kind == Kind.Snippet:
        _trace_apart(t, node)
        return state
    if not _is_statement(node):
        return _trace_expression(t, node, state)
    t.note(node, START, state)
    after = _trace_statement(t, node, state)
    t.note(node, END, after)
    return after


def _is_statement(node: Node) -> bool:
    if node.field in (Field.statements, Field.cases):
        return True
    return FIRST_STATEMENT <= node.kind <= LAST_EXECUTED_STATEMENT


def _trace_children(t: Tracer, node: Node, state: int) -> int:
    for child in node.child_nodes:
        state = _trace(t, child, state)
    return state


def _trace_apart(t: Tracer, node: Node) -> None:
    """Trace code that does not run where it stands, such as the body of a function."""
    thrown = t.thrown
    in_constructor = t.in_constructor
    t.in_constructor = node.parent.kind == Kind.MethodDefinition and _may_construct(node.parent)
    _trace_children(t, node, BEFORE_SUPER)
    t.thrown = thrown
    t.in_constructor = in_constructor


def _may_construct(method: Node) -> bool:
    return method.key.kind == Kind.StringLiteral or spells(method.key, "constructor")


def _trace_statement(t: Tracer, node: Node, state: int) -> int:
    kind = node.kind
    if kind == Kind.IfStatement:
        return _trace_branches(t, node, state)
    if kind in (Kind.ReturnStatement, Kind.ThrowStatement):
        state = _trace(t, node.argument, state)
        t.thrown |= state if kind == Kind.ThrowStatement else UNREACHABLE
        return UNREACHABLE
    if kind in (Kind.BreakStatement, Kind.ContinueStatement):
        point = BREAK if kind == Kind.BreakStatement else CONTINUE
        t.note(jump_target(t.symbols, node), point, state)
        return UNREACHABLE
    if is_loop(node):
        return _trace_loop(t, node, state)
    if kind == Kind.SwitchStatement:
        return _trace_switch(t, node, state)
    if kind == Kind.TryStatement:
        return _trace_try(t, node, state)
    if kind == Kind.LabeledStatement:
        state = _trace(t, node.body, state)
        return state | t.state_at(node, BREAK)
    if kind == Kind.Program:
        _trace_apart(t, node)
        return state
    return _trace_expression(t, node, state)


def _trace_branches(t: Tracer, node: Node, state: int) -> int:
    state = _trace(t, node.test, state)
    return _trace(t, node.consequent, state) | _trace(t, node.alternate, state)


def _trace_loop(t: Tracer, node: Node, state: int) -> int:
    """Trace a loop: once, or again if a call of `super()` in it changed the state."""
    state = _trace(t, node.right, _trace(t, node.init, state))
    if_empty = _trace(t, node.alternate, state) if node.alternate else UNREACHABLE
    while True:
        if node.kind == Kind.DoWhileStatement:
            again = leaving = _trace(t, node.test, _trace_turn(t, node, state))
        else:
            leaving = _trace(t, node.test, state)
            again = _trace(t, node.update, _trace_turn(t, node, _trace(t, node.left, leaving)))
        if state | again == state:
            break
        state |= again
    is_endless = _is_truthy(node.test) if node.test else node.kind == Kind.ForStatement
    return t.state_at(node, BREAK) | if_empty | (UNREACHABLE if is_endless else leaving)


def _trace_turn(t: Tracer, loop: Node, state: int) -> int:
    state = _trace(t, loop.body, _trace(t, loop.key, state))
    return state | t.state_at(loop, CONTINUE)


def _is_truthy(test: Node) -> bool:
    if test.kind in (Kind.NumericLiteral, Kind.BigIntLiteral):
        for index in range(test.length):
            if ord("1") <= byte_of(test, index) <= ord("9"):
                return True
        return False
    if test.kind == Kind.StringLiteral:
        return not test.parts and not spells(test, '""') and not spells(test, "''")
    return test.kind == Kind.RegExpLiteral or (
        test.kind == Kind.BooleanLiteral and spells(test, "true")
    )


def _trace_switch(t: Tracer, node: Node, state: int) -> int:
    state = _trace(t, node.discriminant, state)
    unmatched = state
    falling = UNREACHABLE
    for case in node.cases:
        falling = _trace(t, case, state | falling)
        if not case.test:
            unmatched = UNREACHABLE
    return falling | unmatched | t.state_at(node, BREAK)


def _trace_try(t: Tracer, node: Node, state: int) -> int:
    thrown_before = t.thrown
    t.thrown = UNREACHABLE
    after = _trace(t, node.block, state)
    if node.pending:
        after |= _trace(t, node.pending, state)
    if node.handler:
        caught = t.thrown | after
        t.thrown = UNREACHABLE
        after |= _trace(t, node.handler, caught)
    if node.finalizer:
        before = state | after | t.thrown
        finished = _trace(t, node.finalizer, before)
        if after and finished != before:
            after = finished
    t.thrown |= thrown_before
    return after


def _trace_expression(t: Tracer, node: Node, state: int) -> int:
    kind = node.kind
    if kind == Kind.Identifier:
        if state & ~t.thrown and _is_read(node):
            t.thrown |= state
        return state
    if kind == Kind.ThisExpression or (kind == Kind.Super and node.field == Field.object):
        if t.in_constructor and state:
            t.note(node, START, state)
        return state
    if is_function(node) or is_field(node) or kind == Kind.StaticBlock:
        _trace_apart(t, node)
        return state
    if kind in (Kind.JSXDirective, Kind.Tsrx):  # a template may be rendered later, or never
        _trace_children(t, node, state)
        t.thrown |= state
        return state
    if kind == Kind.ConditionalExpression:
        return _trace_branches(t, node, state)
    if _may_skip_right(node):
        state = _trace(t, node.left, state)
        return state | _trace(t, node.right, state)
    state = _trace_children(t, node, state)
    if _may_throw(kind):
        t.thrown |= state
    if kind == Kind.CallExpression and node.callee.kind == Kind.Super and state:
        t.note(node, START, state)
        return AFTER_SUPER
    return state


def _is_read(identifier: Node) -> bool:
    if identifier.field == Field.id or identifier.parent.kind == Kind.CatchClause:
        return False
    return is_variable_name(identifier)


def _may_skip_right(node: Node) -> bool:
    if node.kind == Kind.AssignmentExpression:
        return Token.QuestionQuestionAssign <= node.operator <= Token.AmpersandAmpersandAssign
    return node.kind in (Kind.LogicalExpression, Kind.AssignmentPattern)


def _may_throw(kind: int) -> bool:
    return kind in (
        Kind.CallExpression,
        Kind.MemberExpression,
        Kind.NewExpression,
        Kind.ImportExpression,
        Kind.YieldExpression,
        Kind.AwaitExpression,
        Kind.JSXOpeningElement,
        Kind.MergeField,
    )
