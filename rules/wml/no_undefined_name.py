"""Disallow a value or a filter that the module neither imports nor declares.

The compiler copies the name into its output, where TypeScript refuses it. Often it lacks its `@`.
The helpers `text`, `unsafe` and `isSet` are known, as are ECMAScript's globals, the browser's
classes and its everyday objects such as `window`. List others under `globals` in the settings.

Bad:

```wml
{% view Main where title: String %}
<h1>{{title | upper}}</h1>
```

Good:

```wml
{% import (upper) from "./filters" %}

{% view Main where title: String %}
<h1>{{@title | upper}}</h1>
```
"""

from lint import Context, Fix, Node, Rule, insert
from lint.options import suggestion
from rules.wml.shared.built_ins import HELPERS, is_global_value
from rules.wml.shared.contexts import members_at
from rules.wml.shared.scopes import (
    is_local,
    is_type,
    module_values,
    owner_of,
    parameters_around,
    references,
)

rule = Rule("wml/no-undefined-name", language="wml", severity="warning", since=3)


@rule.on_file
def check(context: Context) -> None:
    for name in references(context):
        if is_type(name) or owner_of(name).kind == "OpeningTag":
            continue
        # The compiler copies a name as it is, so `total-1` subtracts.
        words = (word for word in name.text.split("-") if word and not word[0].isdigit())
        if word := next((word for word in words if not _is_defined(context, word, name)), ""):
            _report(context, name, word)


def _is_defined(context: Context, word: str, name: Node) -> bool:
    is_declared = word in module_values(context) or is_local(context, word, name.start)
    return is_declared or is_global_value(context, word)


def _report(context: Context, name: Node, word: str) -> None:
    if name.text in (members_at(context, name) or ()):
        fix = Fix("Add the `@`", insert(name.start, "@"), safe=False)
        context.report(name, f"`{word}` is not defined. Did you mean `@{name.text}`?", fix)
        return
    known = [*module_values(context), *parameters_around(name), *HELPERS.split()]
    subject = f"The filter `{word}`" if _is_filter(name) else f"`{word}`"
    context.report(name, f"{subject} is not defined" + (suggestion(word, known) or ": import it"))


def _is_filter(name: Node) -> bool:
    expression = name.parent if name.field == "callee" else name
    return expression.parent.kind == "Interpolation" and bool(expression.previous)
