"""Disallow naming a class that the `<style>` block does not have.

The element would get no class. This checks the members of a block that is a constant, and the draft
edition's `{style "name"}`.

Bad:

```tsrx
const theme = <style>.card { margin: 0 }</style>;
const card = <div class={theme.cards} />;
```

Good:

```tsrx
const theme = <style>.card { margin: 0 }</style>;
const card = <div class={theme.card} />;
```
"""

from lint import Context, Node, Rule, per_file
from lint.js.analysis import TSRX_DIALECTS, scopes_of
from lint.js.literals import property_name, string_value
from lint.js.styles import style_blocks

rule = Rule("tsrx/no-unknown-style-class", dialects=TSRX_DIALECTS)


@rule.on_file
def check_members(context: Context) -> None:
    for element, block in style_blocks(context).items():
        variable = scopes_of(context).variable_of(element.parent.id)
        if element.field != "init" or not variable or variable.is_reassigned:
            continue
        if block.problems or block.attributes("apply"):
            continue
        known = {None, "$class", *block.class_names()}
        for use in variable.references:
            member = use.identifier.parent
            if use.identifier.field == "object" and property_name(member) not in known:
                message = f"`{variable.name}` has no class `.{property_name(member)}`"
                context.report(member.property, message)


@rule.on("Style")
def check_draft(context: Context, node: Node) -> None:
    known = _classes_by_component(context).get(node.ancestor("Component"), set())
    for name in (string_value(node.expression) or "").split():
        if name not in known:
            context.report(node.expression, f"This component's `<style>` has no class `.{name}`")


@per_file
def _classes_by_component(context: Context) -> dict[Node, set[str]]:
    classes: dict[Node, set[str]] = {}
    for element, block in style_blocks(context).items():
        classes.setdefault(element.ancestor("Component"), set()).update(block.class_names())
    return classes
