"""A `<style>` child with CSS in it needs a `@{ }` or a directive around it.

Elsewhere the markup is plain TSX, where the text goes in braces: `<style>{css}</style>`.

Bad:

```tsrx
function App() {
  return <><style>p { margin: 0 }</style><p /></>;
}
```

Good:

```tsrx
function App() @{
  <><style>p { margin: 0 }</style><p /></>
}
```
"""

from lint import Context, Node, Rule
from lint.js.styles import style_blocks
from lint.js.templates import is_template_block

rule = Rule("tsrx-style-outside-template", group="syntax", dialects=("tsrx",), code="TSRX3008")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        element = block.element
        is_raw_child = element.field == "children" and element.closing_element
        if is_raw_child and block.is_scoped and not _is_in_template(element):
            message = "Raw CSS needs a `@{ }` around it. In plain TSX, write `<style>{css}</style>`"
            context.report(element.opening_element, message)


def _is_in_template(node: Node) -> bool:
    while node and not is_template_block(node):
        node = node.ancestor("BlockStatement")
    return bool(node)
