"""A parameter in parentheses needs a type.

Bad:

```wml
{% fun row (item) %}
  <li>{{item}}</li>
{% endfun %}
```

Good:

```wml
{% fun row (item: Node) %}
  <li>{{item}}</li>
{% endfun %}
```
"""

from lint import Rule

rule = Rule(
    "wml-untyped-parameter", group="syntax", language="wml", found_in=("fastlex.wml.types",)
)
