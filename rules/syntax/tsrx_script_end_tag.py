r"""The body of a `<script>` cannot hold `</script`, in any letter case.

A browser could end the script there.

Bad:

```tsrx
function App(props) @{
  <script>show("</SCRIPT>");</script>
}
```

Fixed:

```tsrx
function App(props) @{
  <script>show("<\/SCRIPT>");</script>
}
```
"""

import re

from lint import Context, Fix, Node, Rule, Span, insert

rule = Rule("tsrx-script-end-tag", group="syntax", dialects=("tsrx",), code="TSRX1004")


@rule.on("RawText")
def check(context: Context, body: Node) -> None:
    if body.parent.opening_element.name.text != "script":
        return
    for tag in re.compile(rb"(?i)</script").finditer(context.source, body.start, body.end):
        fix = Fix("Escape the slash", insert(tag.start() + 1, "\\"), safe=False)
        context.report(Span(*tag.span()), "This could end the script: write `<\\/`", fix)
