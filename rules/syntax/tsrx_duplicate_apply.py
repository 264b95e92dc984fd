"""A `<style>` block has one `apply`.

Bad:

```tsrx
import { base, dark } from "./themes.tsrx";
const theme = <style apply={base} apply={dark} />;
```

Good:

```tsrx
import { base, dark } from "./themes.tsrx";
const theme = <style apply={[base, dark]} />;
```
"""

from lint import Context, Rule
from lint.js.styles import style_blocks

rule = Rule("tsrx-duplicate-apply", group="syntax", dialects=("tsrx",), code="TSRX3004")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for attribute in block.attributes("apply")[1:]:
            context.report(attribute, "Put all the themes in one array: `apply={[one, other]}`")
