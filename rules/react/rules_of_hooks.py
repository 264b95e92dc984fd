"""A hook must be called at the top level of a component, or of another hook.

React and Preact tell hooks apart by the order of their calls, so every render must make the same
ones. That rules out a hook in a branch, in a loop, after an early `return`, or in a callback. `use`
may be in a branch or a loop, but not in a `try`. What `useEffectEvent` returns may be used only in
effects: `additionalHooks` is a pattern for the names of your own.

In TSRX, `@if`, `@for`, `@switch` and `@try` are branches and loops too. The rule follows the
[framework](../linting.md#frameworks): Octane rules out only a hook in a plain loop, and Solid, Vue
and Ripple have no such rules. If it is unknown, TSRX is not checked, and other files are taken
for React's.

A `use` that is a parameter, as in a Playwright fixture, or that comes from a package such as
`chai`, is no hook.

Bad:

```jsx
function Profile({ user }) {
  if (!user) return null;
  const [open, setOpen] = useState(false);
}
```

Good:

```jsx
function Profile({ user }) {
  const [open, setOpen] = useState(false);
  if (!user) return null;
}
```
"""

import re

from lint import Context, Node, Rule
from lint.frameworks import BY_CALL_SITE, BY_ORDER
from lint.js.analysis import flow_of, scopes_of
from lint.js.literals import string_value
from lint.js.navigation import FUNCTIONS
from lint.options import Pattern
from rules.react.shared.call_order import loops_around, may_be_skipped, steps_up_from
from rules.react.shared.hooks import hook_model, is_capitalised, is_hook, react_name

rule = Rule(
    "react/rules-of-hooks",
    since=2,
    severity="off",
    options={"additionalHooks": Pattern("")},
    aliases=("react-hooks/rules-of-hooks",),
)

EFFECTS = ("useEffect", "useLayoutEffect", "useInsertionEffect", "useEffectEvent")
WRAPPERS = ("memo", "forwardRef")  # whose argument is a component
CHECKED_FOR_EVENTS = ("FunctionDeclaration", "ArrowFunctionExpression", "Component")  # as in ESLint
PACKAGE = r"@?\w"  # as against a path, or an alias such as `@/hooks`
HOOK_PACKAGES = r"react|hono|hook"
CLASS_MEMBERS = ("MethodDefinition", "PropertyDefinition")


@rule.on("CallExpression", where={"callee.kind": "Identifier", "callee.containing": "use"})
@rule.on("CallExpression", where={"callee.property.containing": "use"})
def check(context: Context, call: Node) -> None:
    if not is_hook(call.callee) or _is_another_use(context, call.callee):
        return
    model, problem = hook_model(context), None
    if model == BY_ORDER:
        problem = _problem_with(context, call)
        if react_name(call.callee) == "useEffectEvent":
            _check_effect_event(context, call)
    elif model == BY_CALL_SITE and _is_in_plain_loop(call):
        problem = "is called in a plain loop, whose turns would share its state. Use `@for`"
    if problem and _is_reachable(context, call):
        context.report(call.callee, f"`{call.callee.text}` {problem}")


def _is_another_use(context: Context, callee: Node) -> bool:
    """Whether a `use` is a parameter, as in Playwright, or comes from a package such as `chai`."""
    name = callee.object if callee.property.word == "use" else callee
    variable = scopes_of(context).variable_of(name)
    if not variable or (callee.property or callee).word != "use" or name.word == "React":
        return False
    declaration = variable.declarations[0]
    if declaration.kind == "Parameter":
        return name == callee
    value = declaration.node.init
    sources = (
        value.arguments if value.callee.word == "require" else [declaration.node.parent.source]
    )
    module = next(map(string_value, sources), None) or ""
    return bool(re.match(PACKAGE, module)) and not re.search(HOOK_PACKAGES, module)


def _problem_with(context: Context, call: Node) -> str | None:
    """What is wrong with a hook's call, as the rest of a sentence that starts with its name."""
    steps = steps_up_from(call)
    owner = steps[-1].parent
    is_use = react_name(call.callee) == "use"
    if is_use and call.ancestor("TryStatement"):
        return "cannot be called inside `try`, which would catch its suspension"
    if owner.kind == "Component" and context.dialect == "tsrx-draft":
        return None  # whose compiler gives each branch a component of its own
    if not is_use and loops_around(call):
        return "is called in a loop, but every render must call the same hooks"
    if not _is_component_or_hook(owner):
        return _misplacement(owner, is_use)
    if owner.is_async:
        return "cannot be called in an async function"
    if not is_use and may_be_skipped(context, call, owner):
        return "is called only on some paths, but every render must call the same hooks"
    return None


def _misplacement(owner: Node, is_use: bool) -> str | None:
    if owner.kind in CLASS_MEMBERS or (
        owner.field == "value" and owner.parent.kind in CLASS_MEMBERS
    ):
        return "cannot be called in a class"
    if name := _name_of(owner):
        text = name.word if name.kind == "Identifier" else name.text
        return f"is called in `{text}`, whose name is not that of a component or a hook"
    if not owner.parent:
        return "cannot be called outside a component or a hook"
    # An unnamed function elsewhere may be a component, as in `export default () => {}`.
    return "cannot be called in a callback" if not is_use and _is_within_component(owner) else None


def _is_in_plain_loop(call: Node) -> bool:
    is_plain = any(not loop.directive for loop in loops_around(call))
    return is_plain and react_name(call.callee) not in ("use", "useContext")  # which keep no state


def _is_reachable(context: Context, call: Node) -> bool:
    statement = next((each for each in steps_up_from(call) if each.field == "statements"), None)
    return not statement or flow_of(context).is_reachable(statement)


def _name_of(function: Node) -> Node | None:
    """A function's own name, or else what it is assigned to."""
    if function.kind not in FUNCTIONS:
        return None
    holder = function.parent
    if function.id or function.field == "init":
        return function.id or holder.id
    if function.field == "right" and (holder.operator == "=" or holder.kind == "AssignmentPattern"):
        return holder.left
    return holder.key if holder.kind == "Property" and not holder.computed else None


def _is_component_or_hook(function: Node) -> bool:
    if name := _name_of(function):
        return is_capitalised(name) or is_hook(name)
    return function.kind == "Component" or _is_wrapped(function)


def _is_wrapped(function: Node) -> bool:
    return function.field == "arguments" and react_name(function.parent.callee) in WRAPPERS


def _is_within_component(node: Node) -> bool:
    while node and not (_is_component_or_hook(node) or _is_wrapped(node)):
        node = node.ancestor(*FUNCTIONS)
    return bool(node)


def _check_effect_event(context: Context, call: Node) -> None:
    holder = call.parent
    if holder.kind not in ("VariableDeclarator", "ExpressionStatement"):
        context.report(call, "An effect event must be given a name, and cannot be passed on")
        return
    variable = scopes_of(context).variable_of(holder.id)
    if not variable or call.callee.kind != "Identifier":
        return
    owner = variable.scope.node
    if owner.kind not in CHECKED_FOR_EVENTS or not _is_within_component(owner):
        return
    for reference in variable.references:
        name = reference.identifier
        if not reference.is_initializer and not _is_in_effect(context, name):
            message = f"`{name.word}` is an effect event, so only an effect may use it"
            context.report(name, message)


def _is_in_effect(context: Context, node: Node) -> bool:
    pattern = context.options["additionalHooks"]
    while node := node.ancestor("CallExpression"):
        name = react_name(node.callee)
        if name in EFFECTS or (pattern and re.search(pattern, name)):
            return True
    return False
