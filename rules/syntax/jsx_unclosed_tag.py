"""Every element must be closed, even one that HTML leaves open.

Bad:

```jsx
<p>One<br>two</p>;
```

Good:

```jsx
<p>One<br />two</p>;
```
"""

from lint import Rule

rule = Rule(
    "jsx-unclosed-tag",
    group="syntax",
    code="TSRX1001",
    code_dialects=("tsrx",),
    found_in=("fastlex.js.jsx",),
)
