"""Braces in markup hold one expression, not a list of them.

In `{first, last}` the comma is an operator, and only `last` would render. The current edition of
TSRX allows it.

Bad:

```jsx
<p>{first, last}</p>;
```

Good:

```jsx
<p>{first}, {last}</p>;
```
"""

from lint import Rule

rule = Rule("jsx-comma-operator", group="syntax", found_in=("fastlex.js.jsx",))
