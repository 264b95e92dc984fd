"""A label needs text, and a control that it belongs to.

The control is either inside it or named by its `for`; `assert` can require one way or both. Text
and controls are looked for down to `depth`. `labelComponents` and `controlComponents` name the
components that render these, with `*` and `?` as wildcards, and `labelAttributes` names more
attributes that hold text.

Bad:

```jsx
<><label>Name</label><input id="name" /></>;
```

Good:

```jsx
<><label htmlFor="name">Name</label><input id="name" /></>;
```
"""

from fnmatch import fnmatchcase

from lint import Context
from lint.markup import Child, Element, Hole, Markup, MarkupRule, Value, attribute_name
from lint.options import strings
from rules.a11y.shared.content import is_filled_by_component

rule = MarkupRule(
    "a11y/label-has-associated-control",
    since=2,
    severity="off",
    options={
        "assert": ("either", "htmlFor", "nesting", "both"),
        "depth": 2,
        "labelComponents": strings(),
        "labelAttributes": strings(),
        "controlComponents": strings(),
    },
)

CONTROLS = ("input", "meter", "output", "progress", "select", "slot", "textarea")
VISUALFORCE_CONTROLS = ("apex:input*", "apex:select*")
TEXTS = ("alt", "aria-label", "aria-labelledby")
NEEDS = {
    "either": "a control inside it, or a `for` that names one",
    "htmlFor": "a `for` that names its control",
    "nesting": "a control inside it",
    "both": "a control inside it, and a `for` that names it",
}


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    options = context.options
    labels = [tag for tag in markup.tags if _matches(tag, ["label", *options["labelComponents"]])]
    search = _Search(context)
    for label in markup.tagged(*labels):
        if is_filled_by_component(label):
            continue
        is_named, is_nested = bool(label.presumed("for")), search.finds_control(label, 1)
        is_associated = {
            "either": is_named or is_nested,
            "htmlFor": is_named,
            "nesting": is_nested,
            "both": is_named and is_nested,
        }
        if not search.finds_text(label, 0):
            context.report(label.place, "This label has no text")
        elif not is_associated[options["assert"]]:
            context.report(label.place, f"This label needs {NEEDS[options['assert']]}")


class _Search:
    """Looks inside a label for its text and its control.

    Whatever the program computes, or puts in a `<slot>`, may be what is looked for.
    """

    def __init__(self, context: Context) -> None:
        options = context.options
        self._depth = options["depth"]
        self._controls = [*CONTROLS, *VISUALFORCE_CONTROLS, *options["controlComponents"]]
        self._texts = [*TEXTS, *map(attribute_name, options["labelAttributes"])]

    def finds_control(self, element: Element, depth: int) -> bool:
        return depth <= self._depth and any(
            isinstance(child, Hole)
            or (
                isinstance(child, Element)
                and (_matches(child.tag, self._controls) or self.finds_control(child, depth + 1))
            )
            for child in element.children
        )

    def finds_text(self, child: Child, depth: int) -> bool:
        if depth > self._depth:
            return False
        if not isinstance(child, Element):
            return isinstance(child, Hole) or bool(child.text.strip())
        if (
            child.tag == "slot"
            or child.has_spread
            or any(_is_text(child.presumed(name)) for name in self._texts)
        ):
            return True
        if child.is_component and not child.children:
            return not _matches(child.tag, self._controls)
        return any(self.finds_text(each, depth + 1) for each in child.children)


def _is_text(value: Value) -> bool:
    return bool(value.strip() if isinstance(value, str) else value)


def _matches(tag: str, patterns: list[str]) -> bool:
    return any(tag == each if each.isalnum() else fnmatchcase(tag, each) for each in patterns)
