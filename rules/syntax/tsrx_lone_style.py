"""A `<style>` block styles its siblings, so it must be the child of an element or a fragment.

Bad:

```tsrx
function App(props) @{
  <style>p { margin: 0 }</style>
}
```

Good:

```tsrx
function App(props) @{
  <><style>p { margin: 0 }</style><p /></>
}
```
"""

from lint import Context, Rule
from lint.js.navigation import FUNCTIONS
from lint.js.styles import style_blocks

rule = Rule("tsrx-lone-style", group="syntax", dialects=("tsrx",), code="TSRX3009")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        is_nested = block.element.ancestor("JSXDirective", *FUNCTIONS)
        if block.is_statement and block.is_scoped and is_nested:
            message = "Wrap this block and the output that it styles in `<>` and `</>`"
            context.report(block.element.opening_element, message)
