"""Disallow a type that the module neither imports nor declares.

The compiler copies the name into its output, where TypeScript refuses it. WML's primitives are
known, as are the classes of ECMAScript and the browser, and utility types such as `Partial`. List
other ambient types under `globals` in the settings.

Bad:

```wml
{% view Main (Page) %}
<main />
```

Good:

```wml
{% view Main (Page from "./page") %}
<main />
```
"""

from lint import Context, Rule
from lint.options import suggestion
from rules.wml.shared.built_ins import PRIMITIVE_TYPES, is_global_type
from rules.wml.shared.scopes import is_local, is_type, module_types, references

rule = Rule("wml/no-undefined-type", language="wml", severity="warning", since=3)

# WML copies a name in lower case, so these of TypeScript's work in the brackets of `Table[any]`.
KEYWORD_TYPES = (*PRIMITIVE_TYPES.lower().split(), "bigint", "symbol", "unknown")


@rule.on_file
def check(context: Context) -> None:
    declared = module_types(context)
    for name in filter(is_type, references(context)):
        word = name.text
        is_declared = word in declared or is_local(context, word, name.start)
        if not (is_declared or word in KEYWORD_TYPES or is_global_type(context, word)):
            advice = suggestion(word, [*declared, *PRIMITIVE_TYPES.split()]) or ": import it"
            context.report(name, f"The type `{word}` is not defined{advice}")
