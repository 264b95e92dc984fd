"""A `<style>` block cannot be a statement of the module, where it has nothing to style.

Bad:

```tsrx
<style>p { margin: 0 }</style>;
```

Good:

```tsrx
export const theme = <style>p { margin: 0 }</style>;
```
"""

from lint import Context, Rule
from lint.js.navigation import FUNCTIONS
from lint.js.styles import style_blocks

rule = Rule("tsrx-module-style", group="syntax", dialects=("tsrx",), code="TSRX3007")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        is_top_level = not block.element.ancestor("JSXDirective", *FUNCTIONS)
        if block.is_statement and block.is_scoped and is_top_level:
            message = "This block styles nothing here: assign it, as in `const theme = <style>`"
            context.report(block.element.opening_element, message)
