"""The dependencies of a hook must list each value of the component that its callback uses.

Otherwise the callback keeps the values of an earlier render. This checks `useEffect`,
`useLayoutEffect`, `useMemo`, `useCallback` and `useImperativeHandle`, and any hook whose name
matches the pattern `additionalHooks`. It also reports a dependency that is not needed, or is made
anew on every render, and an effect that is `async`, assigns to the component's variables, or reads
a ref as it cleans up.

`requireExplicitEffectDeps` wants a second argument for every effect. The hooks that
`experimental_autoDependenciesHooks` lists may have `null` there. The fix changes when the callback
runs, so it is unsafe, whatever `enableDangerousAutofixThisMayCauseInfiniteLoops` says. Without
`countTags`, a component that JavaScript names only in a tag, as in `<Icon />`, need not be listed.

The rule follows the [framework](../linting.md#frameworks): Octane infers a list that is left out,
and Solid, Vue and Ripple have none. If it is unknown, TSRX is not checked, and other files are
taken for React's.

Bad:

```jsx
function Room({ id }) {
  useEffect(() => connect(id), []);
}
```

Fixed:

```jsx
function Room({ id }) {
  useEffect(() => connect(id), [id]);
}
```
"""

import re

from lint import Context, Fix, Node, Rule, replace
from lint.frameworks import BY_CALL_SITE, RUNS_ONCE
from lint.js.analysis import scopes_of
from lint.js.navigation import FUNCTIONS
from lint.js.templates import without_types
from lint.options import Pattern, strings
from rules.react.shared.captures import Captures
from rules.react.shared.effect_faults import (
    report_lost_assignments,
    report_refs_in_cleanup,
    setter_called_by,
)
from rules.react.shared.hooks import hook_model, react_name
from rules.react.shared.listed_dependencies import check_list

rule = Rule(
    "react/exhaustive-deps",
    since=2,
    severity="off",
    options={
        "additionalHooks": Pattern(""),
        "requireExplicitEffectDeps": False,
        "experimental_autoDependenciesHooks": strings(),
        "enableDangerousAutofixThisMayCauseInfiniteLoops": False,
        "countTags": True,
    },
    eslint_defaults={"countTags": False},
    aliases=("react-hooks/exhaustive-deps",),
)

CALLBACK_INDEXES = {
    "useCallback": 0,
    "useEffect": 0,
    "useImperativeHandle": 1,
    "useLayoutEffect": 0,
    "useMemo": 0,
}
EFFECT_NAME = r"Effect(?![a-z])"


class HookCall:
    """A call of a hook that takes a callback and its dependencies.

    `listed` is the argument after the callback, unless that says that there is no list.
    """

    def __init__(self, context: Context, call: Node, callback_index: int) -> None:
        self.callee = call.callee
        self.name = react_name(call.callee)
        self.is_effect = bool(re.search(EFFECT_NAME, self.name))
        self.is_inferred = hook_model(context) == BY_CALL_SITE
        self.arguments = call.arguments[callback_index:]
        may_be_null = self.name in context.options["experimental_autoDependenciesHooks"]
        blanks = ("undefined", "null") if may_be_null or self.is_inferred else ("undefined",)
        self.listed = next((each for each in self.arguments[1:2] if each.text not in blanks), None)


@rule.on("CallExpression", where={"callee.word": CALLBACK_INDEXES, "callee.kind": "Identifier"})
@rule.on("CallExpression", where={"callee.property.word": CALLBACK_INDEXES})
def check_built_in(context: Context, call: Node) -> None:
    if name := react_name(call.callee):
        _check(context, call, CALLBACK_INDEXES[name])


@rule.on_file
def check_additional(context: Context) -> None:
    pattern = context.options["additionalHooks"]
    for call in context.root.descendants("CallExpression") if pattern else ():
        name = call.callee.word if call.callee.kind == "Identifier" else ""
        if name and name not in CALLBACK_INDEXES and re.search(pattern, name):
            _check(context, call, 0)


def _check(context: Context, call: Node, callback_index: int) -> None:
    if hook_model(context) == RUNS_ONCE:
        return
    hook = HookCall(context, call, callback_index)
    if not hook.arguments:
        context.report(hook.callee, f"`{hook.name}` needs a callback")
        return
    if hook.is_effect and len(hook.arguments) == 1 and context.options["requireExplicitEffectDeps"]:
        context.report(hook.callee, f"Give `{hook.name}` its dependencies, or `undefined`")
    callback = without_types(hook.arguments[0])
    if not hook.listed and not hook.is_effect:
        if hook.name in ("useMemo", "useCallback") and not hook.is_inferred:
            context.report(hook.callee, f"Without dependencies, `{hook.name}` remembers nothing")
    elif callback.kind in FUNCTIONS:
        _check_callback(context, hook, callback)
    elif callback.kind != "Identifier":
        context.report(hook.callee, _opaque(hook))
    elif hook.listed and callback.text not in (each.text for each in hook.listed.elements):
        _check_named_callback(context, hook, callback, hook.listed)


def _opaque(hook: HookCall) -> str:
    return f"What this callback of `{hook.name}` uses is not known. Write the function in place"


def _check_named_callback(context: Context, hook: HookCall, name: Node, listed: Node) -> None:
    (reference,) = scopes_of(context).references_in(name)
    variable = reference.variable
    if not variable or variable.scope != reference.scope:
        return  # from further out, where it does not change with a render
    declaration = variable.declarations[0]
    function = declaration.node if declaration.kind == "Function" else declaration.node.init
    if declaration.kind == "Parameter":
        context.report(hook.callee, _opaque(hook))
    elif function.kind in FUNCTIONS:
        _check_callback(context, hook, function)
    else:
        fix = Fix("List the callback", replace(listed, f"[{name.text}]"), safe=False)
        context.report(hook.callee, f"`{hook.name}` is missing the dependency `{name.text}`", fix)


def _check_callback(context: Context, hook: HookCall, callback: Node) -> None:
    if hook.is_effect and callback.is_async:
        message = (
            "An effect cannot be `async`, as it returns its cleanup. Call such a function in it"
        )
        context.report(callback.first_token, message)
    component = callback.ancestor(*FUNCTIONS)
    if not component:
        return
    captures = Captures(context, callback, component)
    if hook.is_effect:
        report_refs_in_cleanup(context, callback, captures)
    if report_lost_assignments(context, captures):
        return
    if hook.listed:
        check_list(context, hook.name, hook.is_effect, hook.listed, captures)
    elif not hook.is_inferred and (setter := setter_called_by(callback, captures)):
        message = f"Without dependencies, calling `{setter}` here may render again without end"
        context.report(hook.callee, message)
