"""A `<style>` block must be declared above the blocks that apply it.

Their order in the file is their order in the cascade.

Bad:

```tsrx
const theme = <style apply={base} />;
const base = <style>p { margin: 0 }</style>;
```

Good:

```tsrx
const base = <style>p { margin: 0 }</style>;
const theme = <style apply={base} />;
```
"""

from lint import Context, Rule
from rules.syntax.shared.applied_styles import applied_targets, origin_of

rule = Rule("tsrx-apply-before-declaration", group="syntax", dialects=("tsrx",), code="TSRX3003")


@rule.on_file
def check(context: Context) -> None:
    for target in applied_targets(context):
        origin = origin_of(context, target)
        if origin and origin.kind == "JSXElement" and origin.end > target.start:
            context.report(target, f"Declare `{target.text}` above the block that applies it")
