"""Finds the assignments whose value nothing reads, by walking one function backwards.

A set of variables is an integer with a bit for each. A variable is live at a place if some way on
from there reads it before it is assigned again.
"""

from bisect import bisect_left
from collections.abc import Mapping

from lint import Node
from lint.js.literals import is_known_literal, is_truthy
from lint.js.navigation import FUNCTIONS, LOGICAL_ASSIGNMENT, LOOPS, PATTERNS

RUN_APART = (*FUNCTIONS, "StaticBlock")
MAY_THROW = (
    "AwaitExpression",
    "CallExpression",
    "Identifier",
    "ImportExpression",
    "MemberExpression",
    "NewExpression",
    "YieldExpression",
)
Target = tuple[str, str]  # `break` or `continue`, and a label or ""


class Liveness:
    """The analysis of one function.

    `reads` and `writes` give the bit of the variable that each identifier reads or assigns.
    """

    def __init__(self, reads: Mapping[Node, int], writes: Mapping[Node, int]) -> None:
        self._reads = reads
        self._writes = writes
        self._starts = sorted(each.start for each in (*reads, *writes))
        self._read_later: set[Node] = set()
        self._at_loop_heads: dict[Node, int] = {}
        self._at_targets: dict[Target, int] = {}
        self._on_throw = 0
        self._on_return = 0

    def dead_writes(self, home: Node) -> list[Node]:
        """The identifiers of the assignments whose value is never read.

        Each walk carries what is live at the heads of loops one turn further.
        """
        known = None
        while known != self._at_loop_heads:
            known = dict(self._at_loop_heads)
            self._before_all(home.child_nodes, 0)
        return [name for name in self._writes if name not in self._read_later]

    def _before_all(self, nodes: list[Node], live: int) -> int:
        for node in reversed(nodes):
            live = self._before(node, live)
        return live

    def _before(self, node: Node, live: int) -> int:
        """What is live before a node, given what is live after it."""
        kind = node.kind
        if not node or kind in RUN_APART:
            return live
        if kind.endswith("Statement"):
            return self._before_statement(node, live)
        if not self._on_throw and kind != "SwitchCase" and not self._mentions_any(node):
            return live
        if kind in ("VariableDeclarator", "AssignmentExpression", "UpdateExpression"):
            return self._before_assignment(node, live)
        if kind == "ConditionalExpression":
            return self._before_branches(node, live)
        if kind == "LogicalExpression":
            return self._before(node.left, live | self._before(node.right, live))
        if kind in MAY_THROW:
            live |= self._on_throw
        inner = self._before_all(node.child_nodes, live) | self._reads.get(node, 0)
        return inner | live if node.in_chain or kind == "JSXDirective" else inner

    def _mentions_any(self, node: Node) -> bool:
        index = bisect_left(self._starts, node.start)
        return index < len(self._starts) and self._starts[index] < node.end

    def _before_assignment(self, node: Node, live: int) -> int:
        target, value = node.first_child, node.init or node.right
        if target.kind != "Identifier" and target.kind not in PATTERNS:
            return self._before_all(node.child_nodes, live | self._on_throw)
        assigned = self._before(value, self._before_target(target, live))
        skipped = live if node.operator in LOGICAL_ASSIGNMENT else 0
        return assigned | skipped | self._reads.get(target, 0)

    def _before_target(self, node: Node, live: int) -> int:
        if node.kind == "Identifier":
            bit = self._writes.get(node, 0)
            if live & bit:
                self._read_later.add(node)
            return self._before_all(node.child_nodes, live & ~bit)
        if node.kind not in (*PATTERNS, "Property"):
            return self._before(node, live)
        if node.kind == "AssignmentPattern":
            live = self._before_target(node.left, live)
            return live | self._before(node.right, live)
        for part in reversed(node.child_nodes):
            live = (
                self._before(part, live) if part.field == "key" else self._before_target(part, live)
            )
        return live | self._on_throw

    def _before_statement(self, node: Node, live: int) -> int:
        kind = node.kind
        if kind == "IfStatement":
            return self._before_branches(node, live)
        if kind in ("ReturnStatement", "ThrowStatement"):
            return self._before(
                node.argument, self._on_return if kind == "ReturnStatement" else self._on_throw
            )
        if kind in ("BreakStatement", "ContinueStatement"):
            return self._at_targets.get((node.word, node.label.word), 0)
        if kind == "TryStatement":
            return self._before_try(node, live)
        outer = self._at_targets
        if kind in LOOPS:
            live = self._before_loop(node, live)
        elif kind == "SwitchStatement":
            live = self._before_switch(node, live)
        elif kind == "LabeledStatement":
            self._at_targets = outer | {("break", node.label.word): live}
            live = self._before(node.body, live)
        else:
            live = self._before_all(node.child_nodes, live)
        self._at_targets = outer
        return live

    def _before_branches(self, node: Node, live: int) -> int:
        either = self._before(node.consequent, live) | self._before(node.alternate, live)
        return self._before(node.test, either)

    def _before_loop(self, node: Node, live: int) -> int:
        live |= self._before(node.alternate, live)
        head = self._at_loop_heads.get(node, 0)
        is_endless = is_known_literal(node.test) and is_truthy(node.test)
        leaving = 0 if is_endless or (node.kind == "ForStatement" and not node.test) else live
        tests_last = node.kind == "DoWhileStatement"
        again = (
            self._before(node.test, head | leaving)
            if tests_last
            else self._before(node.update, head)
        )
        continues = {("continue", label): again for label in ("", *_labels_of(node))}
        self._at_targets = self._at_targets | continues | {("break", ""): live}
        head = self._before_all([node.key, node.body], again)
        if not tests_last:
            head = self._before(node.test, self._before_target(node.left, head) | leaving)
        self._at_loop_heads[node] = head
        return self._before(node.init or node.right, head)

    def _before_switch(self, node: Node, live: int) -> int:
        self._at_targets = self._at_targets | {("break", ""): live}
        entries, falling = {}, live
        for case in reversed(node.cases):
            falling = entries[case] = self._before_all(
                case.statements, live if case.directive else falling
            )
        unmatched = next((entries[case] for case in entries if not case.test), live)
        for case, entry in entries.items():
            unmatched = self._before(case.test, entry | unmatched)
        return self._before(node.discriminant, unmatched)

    def _before_try(self, node: Node, live: int) -> int:
        outer = self._at_targets, self._on_throw, self._on_return
        if node.finalizer:
            onwards = live | self._on_throw | self._on_return
            for at_target in self._at_targets.values():
                onwards |= at_target
            live = self._on_throw = self._on_return = self._before(node.finalizer, onwards)
            self._at_targets = dict.fromkeys(self._at_targets, live)
        if node.handler:
            self._on_throw = self._before_target(
                node.handler.param, self._before(node.handler.body, live)
            )
        live = self._before(node.block, live) | (
            self._before(node.pending, live) if node.pending else 0
        )
        self._at_targets, self._on_throw, self._on_return = outer
        return live


def _labels_of(loop: Node) -> list[str]:
    labels = []
    while (loop := loop.parent).kind == "LabeledStatement":
        labels.append(loop.label.word)
    return labels
