"""The `apply` of a `<style>` block takes an expression.

Bad:

```tsrx
import { base, dark } from "./themes.tsrx";
const theme = <style apply="base" />;
```

Good:

```tsrx
import { base, dark } from "./themes.tsrx";
const theme = <style apply={base} />;
```
"""

from lint import Context, Rule
from lint.js.styles import style_blocks

rule = Rule("tsrx-apply-value", group="syntax", dialects=("tsrx",), code="TSRX3001")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for attribute in block.attributes("apply")[:1]:
            if attribute.value.expression.kind in ("Absent", "JSXEmptyExpression"):
                context.report(attribute, "Write `apply={theme}`, or `apply={[one, other]}`")
