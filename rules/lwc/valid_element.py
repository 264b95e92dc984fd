"""Require one root `<template>`, and only elements that the compiler allows in it.

It refuses `<script>`, `<style>`, `<link>`, `<meta>`, `<base>` and `<title>`, some elements of SVG,
an inner `<template>` with no directive, and `<lwc:component>` without `lwc:is`.

Bad:

```lwc
<template>
  <template><p>Hello</p></template>
</template>
```

Good:

```lwc
<template>
  <p>Hello</p>
</template>
```
"""

from lint import Context, Rule, Span
from rules.lwc.shared.placement import DYNAMIC_TAG, ROOT_DIRECTIVES
from rules.lwc.shared.tables import FORBIDDEN_TAGS, SVG_TAGS
from rules.lwc.shared.template import Element, template_of

rule = Rule("lwc/valid-element", since=3, language="html", dialects=("lwc",))


@rule.on_file
def check(context: Context) -> None:
    template = template_of(context)
    root = template.root
    if not root or root.tag != "template":
        context.report(root.name if root else Span(0, 0), "The root must be a `<template>`")
        return
    for attribute in root.attributes:
        if attribute.name not in ROOT_DIRECTIVES:
            context.report(attribute.place, f"The root `<template>` cannot have `{attribute.name}`")
    for node in () if context.tree.has_syntax_errors else context.root.children:
        if node.kind in ("HTMLElement", "HTMLText") and node != root.node:
            message = "Only comments may stand outside the root `<template>`"
            context.report(node.opening_element or node, message)
    for element in template.elements:
        if element.parent and (problem := _problem_with(element)):
            context.report(element.name, problem)


def _problem_with(element: Element) -> str | None:
    tag = element.tag
    if element.foreign_root == "svg":
        is_in_text = element.parent and element.parent.tag in ("desc", "title")
        return None if tag in SVG_TAGS or is_in_text else f"The compiler forbids `<{tag}>` in SVG"
    if tag in FORBIDDEN_TAGS:
        advice = ". Move the rules to the component's stylesheet" if tag == "style" else ""
        return f"The compiler forbids `<{tag}>`{advice}"
    if tag == "template" and not element.attributes:
        return "An inner `<template>` needs a directive, such as `lwc:if` or `for:each`"
    if tag == "a" and element.parent and element.parent.tag == tag:
        return "A link cannot stand right inside another"
    if tag == DYNAMIC_TAG and "lwc:is" not in element.named:
        return f"`<{tag}>` needs `lwc:is`"
    return None
