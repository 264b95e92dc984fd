"""Disallow an alternative that can never be chosen.

`a | b` renders `b` only if `a` comes out empty. So `b` is unreachable if `a` always renders, or
renders whenever a test of `b` passes. Often `a` lacks a test, or the two are in the wrong order.

Bad:

```domex
span % | b::number %
```

Good:

```domex
b::number % | span %
```
"""

from lint import Context, Node, Rule
from lint.markup.domex import has_hole

rule = Rule("domex/no-unreachable-alternative", language="domex")

TESTS = ("Test", "TypeTest")
ALWAYS = ""  # the condition of an expression that needs no test to pass


@rule.on("Alternatives")
def check(context: Context, node: Node) -> None:
    covered: set[str] = set()
    for option in node.expressions:
        if ALWAYS in covered:
            context.report(option, "This is never chosen: an earlier alternative always renders")
        elif taken := covered & _required_tests(option):
            message = f"This is never chosen: an earlier alternative takes every `{min(taken)}`"
            context.report(option, message)
        covered |= _sufficient_conditions(option)


def _sufficient_conditions(node: Node) -> set[str]:
    """The tests whose passing is enough for an expression to render, or `ALWAYS`."""
    if node.kind == "Group":
        return _sufficient_conditions(node.expressions[-1])
    if node.kind in ("Alternatives", "Combination"):
        return set().union(*map(_sufficient_conditions, _outer_operands(node)))
    is_unknown = node.kind == "Reference" or (node.kind == "Element" and has_hole(node))
    if is_unknown or _moves_to_other_input(node):
        return set()
    if node.kind != "Compound":
        return {ALWAYS}
    conditions, tests = _sufficient_conditions(node.expression), _own_tests(node)
    if not tests:
        return conditions
    return tests if len(tests) == 1 and conditions & {ALWAYS, *tests} else set()


def _required_tests(node: Node) -> set[str]:
    """The tests that the current input must pass for the expression to render."""
    if node.kind == "Group":
        return _required_tests(node.expressions[-1])
    if node.kind in ("Alternatives", "Combination"):
        return set.intersection(*map(_required_tests, _outer_operands(node)))
    if node.kind != "Compound" or _moves_to_other_input(node):
        return set()
    return _own_tests(node) | _required_tests(node.expression)


def _outer_operands(node: Node) -> list[Node]:
    """The operands that are not children of another: in `a + b > c + d`, `a` and `b`."""
    operands = node.expressions or [node.expression]
    for part in node.parts:
        if part.kind == "Child":
            break
        operands.append(part.expression)
    return operands


def _own_tests(compound: Node) -> set[str]:
    return {part.text for part in compound.parts if part.kind in TESTS}


def _moves_to_other_input(node: Node) -> bool:
    """Whether `*`, `~name` or `%name` looks at a part of the input, which may be missing."""
    return any(
        each.kind in ("Iteration", "Selection") or (each.kind == "Value" and each.text != "%")
        for each in (node, *node.parts)
    )
