"""A closing tag must have the name of its opening tag.

The compiler misses this, and goes by the opening tag. A name that differs only in case is fixed to
match. Renaming any other is an unsafe fix, because the mistake may be in the opening tag.

Bad:

```wml
{% view Main (Page) %}
<section>Hello</Section>
```

Fixed:

```wml
{% view Main (Page) %}
<section>Hello</section>
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule, per_file, replace
from rules.syntax.shared.places import node_of

rule = Rule(
    "wml-mismatched-tag", group="syntax", language="wml", found_in=("fastlex.wml.elements",)
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    closing = node_of(context, problem, "ClosingTag")
    if not closing:
        return None  # it is inside a broken tag, as in `{% fun a () = <b></c> ? %}`
    name = closing.parent.opening_element.name.text
    only_case = name.lower() == closing.name.text.lower()
    if not only_case and _has_unclosed_tags(context):
        return None  # this tag may be the right one for an element further out
    return Fix(f"Write `</{name}>`", replace(closing.name, name), safe=only_case)


@per_file
def _has_unclosed_tags(context: Context) -> bool:
    return any(problem.rule == "wml-unclosed-tag" for problem in context.tree.problems)
