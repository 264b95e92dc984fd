"""A closing tag needs an element to close.

Bad:

```wml
{% view Main (Page) %}
<p /></p>
```

Good:

```wml
{% view Main (Page) %}
<p></p>
```
"""

from lint import Rule

rule = Rule("wml-unopened-tag", group="syntax", language="wml", found_in=("fastlex.wml.elements",))
