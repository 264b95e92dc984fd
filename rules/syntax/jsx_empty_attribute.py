"""The braces of an attribute must hold an expression.

Bad:

```jsx
<input value={} />;
```

Good:

```jsx
<input value={name} />;
```
"""

from lint import Rule

rule = Rule("jsx-empty-attribute", group="syntax", found_in=("fastlex.js.jsx",))
