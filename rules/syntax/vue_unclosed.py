"""Vue implies no closing tag, not even that of a `<p>` or an `<li>`, and each `{{` needs its `}}`.

Bad:

```vue
<template>
  <ul><li>One<li>Two</ul>
</template>
```

Good:

```vue
<template>
  <ul><li>One</li><li>Two</li></ul>
</template>
```
"""

from fastlex.html.standard import VOID
from fastlex.vue.regions import is_verbatim
from lint import Context, Node, Rule, Span

rule = Rule("vue-unclosed", group="syntax", language="html", dialects=("vue",))


@rule.on("HTMLElement", unless={"closing_element.kind": "HTMLClosingTag"})
def check_element(context: Context, node: Node) -> None:
    tag = node.opening_element
    name = tag.name.word
    if not (tag.self_closing or name in VOID.split() or context.tree.has_syntax_errors):
        context.report(tag, f"`<{name}>` is never closed: add `</{name}>`")


@rule.on("HTMLText", containing="{{")
def check_text(context: Context, node: Node) -> None:
    if node.parent.kind == "HTMLElement" and not is_verbatim(node):
        start = context.source.index(b"{{", node.start)
        context.report(Span(start, start + len("{{")), "This `{{` is never closed: add `}}`")
