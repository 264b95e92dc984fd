"""A name's first letter must suit what it names.

Views, contexts and types start with a capital. Funs, parts, variables and attributes do not.

Bad:

```wml
{% view main (Page) %}
<p />
```

Good:

```wml
{% view Main (Page) %}
<p />
```
"""

from lint import Rule

rule = Rule("wml-name-case", group="syntax", language="wml", found_in=("fastlex.wml.names",))
