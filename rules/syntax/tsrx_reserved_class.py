r"""A `<style>` block that is a value cannot have a class named `$class`.

That property holds the class of the block's own scope.

Bad:

```tsrx
const theme = <style>.\$class { margin: 0 }</style>;
```

Good:

```tsrx
const theme = <style>.card { margin: 0 }</style>;
```
"""

from lint import Context, Rule
from lint.js.styles import name_in, style_blocks

rule = Rule("tsrx-reserved-class", group="syntax", dialects=("tsrx",), code="TSRX3006")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for selector in block.sheet.descendants("ClassSelector") if block.is_value else ():
            if name_in(selector) == "$class" and len(selector.parent.parts) == 1:
                context.report(block.place_of(selector), "`$class` is reserved: rename this class")
