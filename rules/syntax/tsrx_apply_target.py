"""`apply` must name a `<style>` block.

That is an import or a member of one, a variable that is declared with a block, or a property of an
object literal that holds one.

Bad:

```tsrx
const base = "p { margin: 0 }";
const theme = <style apply={base} />;
```

Good:

```tsrx
const base = <style>p { margin: 0 }</style>;
const theme = <style apply={base} />;
```
"""

from lint import Context, Rule
from rules.syntax.shared.applied_styles import applied_targets, origin_of

rule = Rule("tsrx-apply-target", group="syntax", dialects=("tsrx",), code="TSRX3002")


@rule.on_file
def check(context: Context) -> None:
    for target in applied_targets(context):
        if not origin_of(context, target):
            message = "This is no style block: name an import, or a variable that holds `<style>`"
            context.report(target, message)
