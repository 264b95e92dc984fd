"""Whether a function makes a call exactly once each time that it runs to its end."""

from lint import Context, Node
from lint.js.analysis import flow_of
from lint.js.literals import LITERALS, is_truthy
from lint.js.navigation import FUNCTIONS, LOGICAL_ASSIGNMENT, LOOPS, own_returns
from lint.js.remembering import per_argument

RUN_SEPARATELY = (*FUNCTIONS, "StaticBlock", "PropertyDefinition", "AccessorProperty")
BRANCHING = ("IfStatement", "SwitchStatement", "TryStatement", "LabeledStatement", *LOOPS)
ALWAYS_RUN = ("test", "discriminant", "right", "init")  # the fields of those that are no branch
MAY_THROW = ("CallExpression", "MemberExpression", "NewExpression", "Identifier")

States = frozenset[bool]  # for the paths that reach a point, whether they have made the call
NO_PATH: States = frozenset()


def steps_up_from(node: Node) -> list[Node]:
    """A node and those around it, as far as a child of its function, field or file."""
    steps = [node]
    while node.parent.parent and node.parent.kind not in RUN_SEPARATELY:
        node = node.parent
        steps.append(node)
    return steps


def loops_around(call: Node) -> list[Node]:
    """The loops that may repeat a call. A loop reads its `init` or its list only once."""
    return [
        step.parent
        for step in steps_up_from(call)
        if step.parent.kind in LOOPS and step.field not in ("init", "right", "alternate")
    ]


def may_be_skipped(context: Context, call: Node, function: Node) -> bool:
    """Whether a function can end without making a call. To throw, and not render, is no end."""
    steps = steps_up_from(call)
    if any(map(_is_optional_operand, steps)):
        return True
    branches = [step for step in steps if step.parent.kind in BRANCHING]
    if any(each.field not in ALWAYS_RUN and _is_in_template(each, steps) for each in branches):
        return True
    returns = _reachable_returns(context, function)
    statement = next((each for each in steps if each.parent == function.body), call)
    if returns and returns[0].end <= statement.start:
        return True
    if not branches:
        return False
    returns_later = bool(returns) and returns[-1].start >= statement.end
    may_end_later = returns_later or flow_of(context).completes(function.body)
    has_way_around = any(_has_way_around(each, call) for each in branches)
    if may_end_later and has_way_around and _always_ends(context, statement):
        return True  # which spares a walk through the statement for each call in it
    paths = _Paths(call)
    may_pass_by = False in paths.after(statement, frozenset([False]))
    return False in paths.returned or (may_pass_by and may_end_later)


def _has_way_around(branch: Node, call: Node) -> bool:
    """Whether a call is in a branch of an `if`, or in the body of a case that is not the last."""
    if branch.field == "cases":
        return bool(branch.next) and not branch.test.contains(call)
    return branch.field in ("consequent", "alternate")


@per_argument
def _always_ends(context: Context, statement: Node) -> bool:
    """Whether no path through a statement throws or loops for ever."""
    return not statement.descendants("ThrowStatement", *LOOPS, outside=FUNCTIONS)


@per_argument
def _reachable_returns(context: Context, function: Node) -> list[Node]:
    return [each for each in own_returns(function) if flow_of(context).is_reachable(each)]


def _is_in_template(branch: Node, steps: list[Node]) -> bool:
    return any(step.kind == "JSXDirective" and step.contains(branch) for step in steps)


def _is_optional_operand(node: Node) -> bool:
    parent = node.parent
    if parent.kind == "ConditionalExpression":
        return node.field != "test"
    if node.field == "right":
        is_short = parent.kind in ("LogicalExpression", "AssignmentPattern")
        return is_short or parent.operator in LOGICAL_ASSIGNMENT
    if parent.kind == "SwitchCase" and node.field == "test":
        return bool(parent.previous.test or parent.previous.previous)
    return parent.in_chain and node.field in ("arguments", "property")


class _Paths:
    """Follows the statements of one function, noting which paths have passed one call."""

    def __init__(self, call: Node) -> None:
        self.returned = NO_PATH
        self._call = call
        self._thrown = NO_PATH
        self._broken: dict[str, States] = {}  # by label, or under "" for a plain `break`

    def after(self, node: Node, states: States) -> States:
        kind = node.kind
        if kind == "BlockStatement":
            return self._after_all(node.statements, states)
        if kind == "IfStatement":
            states = self.after(node.test, states)
            return self.after(node.consequent, states) | self.after(node.alternate, states)
        if kind == "LabeledStatement":
            return self.after(node.body, states) | self._broken.pop(node.label.word, NO_PATH)
        if kind == "TryStatement":
            return self._after_try(node, states)
        if kind == "SwitchStatement" or kind in LOOPS:
            return self._after_breakable(node, states)
        if states and node and node.contains(self._call):
            states = frozenset([True])
        return self._after_jump(node, states)

    def _after_all(self, statements: list[Node], states: States) -> States:
        for statement in statements:
            states = self.after(statement, states)
        return states

    def _after_jump(self, node: Node, states: States) -> States:
        if node.kind == "ReturnStatement":
            self.returned |= states
        elif node.kind == "ThrowStatement":
            self._thrown |= states
        elif node.kind == "BreakStatement":
            self._broken[node.label.word] = self._broken.get(node.label.word, NO_PATH) | states
        elif node.kind != "ContinueStatement":
            return states
        return NO_PATH

    def _after_breakable(self, node: Node, states: States) -> States:
        outer = self._broken.pop("", NO_PATH)
        after_it = self._after_switch if node.kind == "SwitchStatement" else self._after_loop
        states = after_it(node, states) | self._broken.get("", NO_PATH)
        self._broken[""] = outer
        return states

    def _after_switch(self, switch: Node, states: States) -> States:
        states, falling = self.after(switch.discriminant, states), NO_PATH
        for case in switch.cases:
            states = self.after(case.test, states)
            falling = self._after_all(case.statements, states | falling)
        return falling | states if all(case.test for case in switch.cases) else falling

    def _after_loop(self, loop: Node, states: States) -> States:
        states = self.after(loop.init or loop.right, states)
        self.after(loop.body, states)
        test = loop.test
        is_endless = test.kind in LITERALS and is_truthy(test) if test else not loop.right
        return NO_PATH if is_endless else states

    def _after_try(self, node: Node, states: States) -> States:
        returned, thrown = self.returned, self._thrown
        self.returned = self._thrown = NO_PATH
        after = self.after(node.block, states)
        if node.handler:
            caught = self._thrown | after | (states if self._may_throw_early(node) else NO_PATH)
            self._thrown = NO_PATH
            after |= self.after(node.handler.body, caught)
        leaving, self.returned = self.returned, returned
        leaving = self.after(node.finalizer, leaving)
        self.returned |= leaving
        self._thrown |= thrown
        return self.after(node.finalizer, after)

    def _may_throw_early(self, statement: Node) -> bool:
        """Whether the `try` block runs anything that may throw before it makes the call."""
        return any(
            not statement.block.contains(self._call) or each.end <= self._call.start
            for each in statement.block.descendants(*MAY_THROW, outside=FUNCTIONS)
            if each.field not in ("id", "elements")
        )
