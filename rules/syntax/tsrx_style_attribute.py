"""A scoped `<style>` block takes only `apply` and `ref`.

It leaves no element in the page to carry any other attribute.

Bad:

```tsrx
const theme = <style media="print">p { margin: 0 }</style>;
```

Good:

```tsrx
const theme = <style>@media print { p { margin: 0 } }</style>;
```
"""

from lint import Context, Rule
from lint.js.jsx import attributes_of, name_of
from lint.js.styles import style_blocks

rule = Rule("tsrx-style-attribute", group="syntax", dialects=("tsrx",), code="TSRX3010")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for attribute in attributes_of(block.element) if block.is_scoped else ():
            if name_of(attribute) not in ("", "apply", "ref"):
                message = f"Remove `{name_of(attribute)}`: a scoped block takes `apply` and `ref`"
                context.report(attribute, message)
