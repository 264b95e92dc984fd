"""An operand that has an operator of its own needs parentheses.

WML has no operator precedence, so the compiler takes one operator at a time.

Bad:

```wml
{% view Main (Page) %}
<p hidden={{@count == 0 && @idle}} />
```

Good:

```wml
{% view Main (Page) %}
<p hidden={{(@count == 0) && @idle}} />
```
"""

from lint import Rule

rule = Rule(
    "wml-chained-operators", group="syntax", language="wml", found_in=("fastlex.wml.expressions",)
)
