"""Every element must be closed.

This includes those that HTML leaves open, such as `<br>`.

Bad:

```wml
{% view Main (Page) %}
<p>One<br>two</p>
```

Good:

```wml
{% view Main (Page) %}
<p>One<br />two</p>
```
"""

from lint import Rule

rule = Rule("wml-unclosed-tag", group="syntax", language="wml", found_in=("fastlex.wml.elements",))
