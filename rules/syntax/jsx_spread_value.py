"""An attribute's value cannot be a spread.

Bad:

```jsx
<input value={...props} />;
```

Good:

```jsx
<input {...props} />;
```
"""

from lint import Rule

rule = Rule(
    "jsx-spread-value",
    group="syntax",
    code="TSRX1006",
    code_dialects=("tsrx",),
    found_in=("fastlex.js.jsx", "fastlex.astro.tags"),
)
