"""Code that reads the same in both editions, but that the frameworks no longer compile alike."""

import re

from fastlex.view import SyntaxNode as Node
from lint.frameworks import BY_ORDER, Project, framework_of
from tagsmith.migration.draft import Draft
from tagsmith.migration.flow import FUNCTIONS, LOOPS, find, renders

HOOK = re.compile(r"(?:[\w$]+\.)*use[A-Z0-9]\w*")
BRANCHING = (*LOOPS, "IfStatement", "SwitchStatement", "TryStatement")

LAZY = (
    "Lazy patterns are gone, and what replaces them depends on the target. In React and Preact,"
    " remove the `&`. Elsewhere keep the object, and read from it at each use"
)
AWAIT = (
    "Not every target can `await` inside a template. Await the value into a `const` before the"
    " first output, or in a component of its own"
)
CONDITIONAL_HOOK = (
    "The draft gave a hook that may be skipped a component of its own, and React and Preact now"
    " need you to. Move this part into a new component, or call the hook before any branch"
)
UNKNOWN_FRAMEWORK = ". If your framework allows it, name that with `framework` in tagsmith.toml"


def refuse_lazy_patterns(draft: Draft) -> None:
    for pattern in draft.root.descendants("ObjectPattern", "ArrayPattern"):
        if pattern.lazy:
            draft.refuse(pattern, LAZY)


def awaits_in(node: Node) -> list[Node]:
    found = find(node, "AwaitExpression", "ForOfStatement")
    return [each for each in found if each.kind == "AwaitExpression" or each.is_await]


def refuse_awaits(draft: Draft, statements: list[Node]) -> None:
    for statement in statements:
        for node in awaits_in(statement):
            if node.kind == "AwaitExpression":
                draft.refuse(node, AWAIT)
            elif not renders(node):
                draft.refuse(node.first_token, AWAIT)


def refuse_conditional_hooks(draft: Draft, project: Project) -> None:
    """Refuse each hook that may be skipped, unless the framework is known not to mind."""
    framework = framework_of(draft.root, project)
    if framework and framework.hooks != BY_ORDER:
        return
    message = CONDITIONAL_HOOK if framework else CONDITIONAL_HOOK + UNKNOWN_FRAMEWORK
    for component in draft.root.descendants("Component", "Tsrx"):
        returns = find(component.body or component, "ReturnStatement")
        for call in find(component.body or component, "CallExpression"):
            follows_guard = bool(returns) and returns[0].end <= call.start
            if HOOK.fullmatch(call.callee.text) and (follows_guard or _is_in_branch(call)):
                draft.refuse(call.callee, message)


def _is_in_branch(call: Node) -> bool:
    """Whether a call runs only under some condition, or in a loop.

    The body of a `@try` is still a component of its own, and a condition always runs.
    """
    owner = call.ancestor(*BRANCHING, *FUNCTIONS)
    while owner.kind in BRANCHING and owner.field != "alternate":
        if owner.kind == "TryStatement":
            return not owner.block.contains(call)
        head = owner.test or owner.discriminant or owner.right
        if not head or not head.contains(call):
            return True
        owner = owner.ancestor(*BRANCHING, *FUNCTIONS)
    return owner.kind in BRANCHING
