"""A component has at most one `<template>`, one `<script>` and one `<script setup>`.

It needs one of the three. In a component with `<script setup>`, no script may have a `src`.

Bad:

```vue
<template><h1>Orders</h1></template>
<template><p>None yet</p></template>
```

Good:

```vue
<template>
  <h1>Orders</h1>
  <p>None yet</p>
</template>
```
"""

from fastlex.vue.regions import attributes_of, blocks_named
from lint import Context, Node, Rule, Span

rule = Rule("vue-invalid-block", group="syntax", language="html", dialects=("vue",))


@rule.on_file
def check(context: Context) -> None:
    templates, scripts = (blocks_named(context.tree, name) for name in ("template", "script"))
    scripts = list(filter(_has_code, scripts))
    setups = [each for each in scripts if "setup" in attributes_of(each)]
    plain = [each for each in scripts if "setup" not in attributes_of(each)]
    if not templates and not scripts and not context.region:
        context.report(Span(0, 0), "A component needs a `<template>` or a `<script>`")
    for label, blocks in (("template", templates), ("script", plain), ("script setup", setups)):
        for block in blocks[1:]:
            context.report(block.opening_element, f"A component can have only one `<{label}>`")
    for block in scripts if setups else ():
        if attributes_of(block).get("src"):
            message = "No script can have a `src` in a component with `<script setup>`"
            context.report(block.opening_element, message)


def _has_code(script: Node) -> bool:
    """Whether Vue counts a script, as it does not an empty one."""
    return "src" in attributes_of(script) or any(each.text.strip() for each in script.children)
