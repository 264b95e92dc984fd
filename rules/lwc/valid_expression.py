"""Require each binding to be a name or a path such as `{a.b}`, with no quotes around it.

The compiler refuses operators, calls, literals and `a[0]`: move those into a getter. It also
refuses `value="{x}"` as ambiguous. For that text, write `value="\\{x}"`.

Set `complexExpressions` if the components use Salesforce's complex template expressions. A binding
may then be any expression, which in an attribute needs quotes.

Bad:

```lwc
<template><input value="{name}" /></template>
```

Fixed:

```lwc
<template><input value={name} /></template>
```
"""

import re

from fastlex.parsing import parse
from lint import Context, Fix, Rule, Span, replace
from rules.lwc.shared.expressions import first_name
from rules.lwc.shared.template import Attribute, Binding, bindings_of, template_of

rule = Rule(
    "lwc/valid-expression",
    since=3,
    language="html",
    dialects=("lwc",),
    options={"complexExpressions": False},
)

# The compiler suspects a binding where a brace is the first or the second character.
NEARLY_A_BINDING = r"(?s)[^\\]?\{.+\}"


@rule.on_file
def check(context: Context) -> None:
    for binding in bindings_of(context):
        attribute = binding.attribute
        if (
            attribute
            and _is_in_double_quotes(attribute)
            and not context.options["complexExpressions"]
        ):
            _report_quotes(context, attribute, binding)
        elif problem := _problem_with(context, binding):
            context.report(binding.place, problem)
    for element in template_of(context).elements:
        for attribute in element.attributes:
            if re.match(NEARLY_A_BINDING, attribute.string or ""):
                message = "A value is either one binding or fixed text. Join the parts in a getter"
                context.report(attribute.place, message)


def _is_in_double_quotes(attribute: Attribute) -> bool:
    """The compiler takes single quotes for none, and also misses those in `a = "{b}"`."""
    return (
        attribute.quote == '"' and attribute.node.name.end + len('="') == attribute.node.value.start
    )


def _report_quotes(context: Context, attribute: Attribute, binding: Binding) -> None:
    path, place = first_name(binding.expression), binding.place
    if not path:
        message = "For this text, write `\\{`. To bind a value, name a getter and drop the quotes"
        context.report(place, message)
        return
    bare = "{" + "".join(binding.expression.split()) + "}"
    gap = "" if re.match(rb"[\s>]", context.source[place.end + 1 : place.end + 2]) else " "
    edit = replace(Span(place.start - 1, place.end + 1), bare + gap)
    message = f"A binding takes no quotes: write `{attribute.name}={bare}`"
    context.report(place, message, Fix("Remove the quotes", edit, safe=False))


def _problem_with(context: Context, binding: Binding) -> str | None:
    expression, attribute = binding.expression, binding.attribute
    if first_name(expression):
        return (
            "A binding in an attribute cannot hold spaces"
            if attribute and attribute.is_split
            else None
        )
    if parse(f"({expression}\n)".encode(errors="replace"), "js").has_syntax_errors:
        advice = "" if attribute else ". For a brace in text, write `&#123;`"
        return f"This binding is not a valid expression{advice}"
    if context.options["complexExpressions"]:
        return "A complex expression needs quotes" if attribute and not attribute.quote else None
    if expression.strip().startswith("this."):
        return "A template names the members of its class without `this.`"
    return "A binding can only be a name or a path such as `a.b`. Move this into a getter"
