"""A view must have exactly one root element.

The compiler accepts a second element, but leaves it out of the view.

Bad:

```wml
{% view Main (Page) %}
<h1>Title</h1>
<p>Text</p>
```

Good:

```wml
{% view Main (Page) %}
<article>
  <h1>Title</h1>
  <p>Text</p>
</article>
```
"""

from lint import Rule

rule = Rule(
    "wml-view-root",
    group="syntax",
    language="wml",
    found_in=("fastlex.wml.declarations", "fastlex.wml.parser"),
)
