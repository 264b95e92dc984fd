"""Disallow an `else if` whose condition the earlier ones already cover.

Its branch can never run.

Bad:

```js
if (isNew || isOpen) show();
else if (isOpen && isMine) edit();
```

Good:

```js
if (isOpen && isMine) edit();
else if (isNew || isOpen) show();
```
"""

from collections.abc import Hashable

from lint import Context, Node, Rule
from lint.js.navigation import operands_of, spelling_of

rule = Rule("no-dupe-else-if")

Case = frozenset[Hashable]  # operands that `&&` joins


@rule.on(
    "IfStatement",
    where={
        "alternate.kind": "IfStatement",
        "field": ("statements", "body", "consequent"),
        "passes": "may_repeat_test",
    },
)
def check(context: Context, node: Node) -> None:
    handled: dict[Hashable, list[Case]] = {}  # each under one of its operands
    while node.kind == "IfStatement":
        for needed in {node.test, *operands_of(node.test, "&&")}:
            if all(_is_handled(case, handled) for case in _cases_of(needed)):
                context.report(node.test, "Earlier conditions cover this one, so it is never true")
                break
        for case in _cases_of(node.test):
            rarest = min(case, key=lambda operand: len(handled.get(operand, ())))
            handled.setdefault(rarest, []).append(case)
        node = node.alternate


def _is_handled(case: Case, handled: dict[Hashable, list[Case]]) -> bool:
    return any(earlier <= case for operand in case for earlier in handled.get(operand, ()))


def _cases_of(test: Node) -> list[Case]:
    return [frozenset(map(_meaning, operands_of(each, "&&"))) for each in operands_of(test, "||")]


def _meaning(node: Node) -> Hashable:
    """The order of the operands of `||` and `&&` does not matter to a condition."""
    return frozenset(_cases_of(node)) if node.operator == "||" else spelling_of(node)
