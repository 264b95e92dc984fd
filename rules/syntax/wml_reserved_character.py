"""Text cannot hold `{`, `}`, `%` or `>`.

WML has no escapes in text, so put the character in a string.

Bad:

```wml
{% view Main (Page) %}
<p>100%</p>
```

Good:

```wml
{% view Main (Page) %}
<p>{{"100%" | text}}</p>
```
"""

from lint import Rule

rule = Rule(
    "wml-reserved-character", group="syntax", language="wml", found_in=("fastlex.wml.elements",)
)
