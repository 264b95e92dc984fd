"""Elements that stand side by side need a parent.

Bad:

```jsx
const row = <dt>Name</dt><dd>Ada</dd>;
```

Good:

```jsx
const row = <><dt>Name</dt><dd>Ada</dd></>;
```
"""

from lint import Rule

rule = Rule("jsx-adjacent-elements", group="syntax", found_in=("fastlex.js.jsx",))
