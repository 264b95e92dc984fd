"""A `<style>` block in `<head>`, or with an `href`, is not scoped, and cannot `apply` a theme.

Bad:

```tsrx
import { base, dark } from "./themes.tsrx";
function App(props) @{
  <head><style apply={base} /></head>
}
```

Good:

```tsrx
import { base, dark } from "./themes.tsrx";
function App(props) @{
  <><style apply={base} /><p /></>
}
```
"""

from lint import Context, Rule
from lint.js.styles import style_blocks

rule = Rule("tsrx-unscoped-apply", group="syntax", dialects=("tsrx",), code="TSRX3005")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for attribute in block.attributes("apply")[:1]:
            has_value = attribute.value.expression.kind not in ("Absent", "JSXEmptyExpression")
            if has_value and not block.is_scoped:
                context.report(
                    attribute, "Move `apply` to a block outside `<head>`, with no `href`"
                )
