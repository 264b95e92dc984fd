"""Disallow `{{ }}` inside the quotes of an attribute.

WML does not look into a string, so the attribute gets the braces themselves. The unsafe fix removes
the quotes around a value that is one interpolation.

Bad:

```wml
{% view Main (Page) %}
<a href="{{@url}}">More</a>
```

Fixed:

```wml
{% view Main (Page) %}
<a href={{@url}}>More</a>
```
"""

import re

from lint import Context, Fix, Node, Rule, replace

rule = Rule("wml/no-quoted-interpolation", language="wml", severity="warning", since=3)

INTERPOLATION = r"\{\{[^{}]+\}\}"


@rule.on("String", containing="{{", where={"parent.kind": "Attribute"})
def check(context: Context, string: Node) -> None:
    content = string.text[1:-1]
    if re.fullmatch(INTERPOLATION, content):
        fix = Fix("Remove the quotes", replace(string, content), safe=False)
        context.report(string, "In quotes, `{{ }}` is plain text: remove the quotes", fix)
    elif re.search(INTERPOLATION, content):
        context.report(string, 'In quotes, `{{ }}` is plain text: write `{{"text" + value}}`')
