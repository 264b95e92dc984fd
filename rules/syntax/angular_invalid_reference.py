"""A `#reference` has a name, which is declared once in its tag.

Bad:

```angular
<ul #list #list></ul>
```

Good:

```angular
<ul #list></ul>
```
"""

from lint import Context, Node, Rule

rule = Rule(
    "angular-invalid-reference",
    group="syntax",
    language="html",
    dialects=("angular", "angular-template"),
)


@rule.on("HTMLOpeningTag", where={"attributes.kind": "HTMLAttribute"})
def check(context: Context, tag: Node) -> None:
    seen = set()
    for attribute in tag.attributes:
        name = attribute.name.word
        if name.startswith(("#", "ref-")):
            reference = name.removeprefix("#").removeprefix("ref-")
            if not reference:
                context.report(attribute.name, "Expected the name of a reference")
            elif reference in seen:
                context.report(attribute.name, f"`{reference}` is already declared in this tag")
            seen.add(reference)
