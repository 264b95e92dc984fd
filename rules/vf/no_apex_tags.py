"""Disallow `<apex:...>` and `<c:...>` tags inside a script.

The server writes their output into the code, where nobody can check it. Such a script is not
formatted, and only the `vf` rules read it. Pass the data as JSON instead.

Bad:

```visualforce
<script>
  <apex:repeat value="{!names}" var="name">greet('{!JSENCODE(name)}');</apex:repeat>
</script>
```

Good:

```visualforce
<script>
  JSON.parse('{!JSENCODE(namesJson)}').forEach(greet);
</script>
```
"""

import re

from lint import Context, Node, Rule, Span
from lint.js.analysis import PAGE_DIALECTS
from rules.vf.shared.unparsed import SERVER_TAG

rule = Rule(
    "vf/no-apex-tags",
    dialects=PAGE_DIALECTS,
    aliases=("visualforce/no-apex-tags", "visualforce/vf-no-apex-tags"),
)


@rule.on("UnparsedScript")
def check_script(context: Context, script: Node) -> None:
    for tag in re.compile(SERVER_TAG).finditer(context.source, script.start, script.end):
        _report(context, Span(*tag.span(1)))


@rule.on("JSXNamespacedName")
def check_element(context: Context, name: Node) -> None:
    """Report a server's tag in a bare script, where it parses as JSX."""
    if name.parent.kind == "JSXOpeningElement" and name.left.text.lower() in ("apex", "c"):
        _report(context, name)


def _report(context: Context, name: Node | Span) -> None:
    tag = context.text(name.start, name.end)
    context.report(name, f"Move `<{tag}>` out of the script, and pass its data as JSON")
