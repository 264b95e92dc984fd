"""A `<style>` block cannot `@import`, since the imported rules would not be scoped.

Bad:

```tsrx
const theme = <style>@import "./base.css";</style>;
```

Good:

```tsrx
import "./base.css";
```
"""

from lint import Context, Rule
from lint.js.styles import style_blocks

rule = Rule("tsrx-style-import", group="syntax", dialects=("tsrx",), code="TSRX3012")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for statement in block.sheet.statements:
            if statement.kind == "AtRule" and statement.name.text.lower() == "@import":
                message = "Import the stylesheet in the module, or share a block with `apply`"
                context.report(block.place_of(statement), message)
