"""The body of a `<style>` block must be valid CSS.

Bad:

```tsrx
const theme = <style>p { margin: 0; </style>;
```

Good:

```tsrx
const theme = <style>p { margin: 0; }</style>;
```
"""

import re
from collections.abc import Iterator

from lint import Context, Node, Rule
from lint.js.styles import style_blocks

rule = Rule("tsrx-invalid-css", group="syntax", dialects=("tsrx",), code="TSRX3013")

NAMELESS = r"[.#:]+(?:-?\d|[$(]|$)"


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for problem in block.problems:
            context.report(block.place_of(problem), problem.message)
        for node, message in () if block.problems else _faults(block.sheet):
            context.report(block.place_of(node), message)


def _faults(sheet: Node) -> Iterator[tuple[Node, str]]:
    """The errors that the CSS parser lets through, so that it can format other dialects of CSS."""
    for declaration in sheet.descendants("Declaration"):
        if declaration.parent == sheet:
            yield declaration, "A declaration belongs in a rule"
        elif not declaration.value.text and not declaration.text.startswith("--"):
            yield declaration, "This declaration needs a value"
    for selectors in sheet.descendants("SelectorList"):
        if not selectors.elements:
            yield selectors.parent, "Expected a selector in this"
        elif selectors.trailing_comma:
            yield selectors.elements[-1], "Expected a selector after the comma"
        for selector in selectors.elements:
            yield from _selector_faults(selector)


def _selector_faults(selector: Node) -> Iterator[tuple[Node, str]]:
    parts = selector.parts
    if not parts:
        yield selector, "Expected a selector"
    elif parts[-1].kind == "Combinator":
        yield parts[-1], f"Expected a selector after `{parts[-1].text}`"
    if selector.parent.field != "argument":  # which may be `2n + 1`, or a string
        yield from ((part, f"`{part.text}` is not a selector") for part in parts if _is_stray(part))


def _is_stray(part: Node) -> bool:
    if part.kind in ("ClassSelector", "IdSelector", "PseudoSelector"):
        return bool(re.match(NAMELESS, part.text))
    is_suffix_or_namespace = part.previous.kind == "NestingSelector" or "|" in part.text
    return part.kind in ("Word", "Number", "String") and not is_suffix_or_namespace
