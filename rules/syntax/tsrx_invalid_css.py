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
    """What the CSS parser lets through, so that it can format other dialects of CSS."""
    for declaration in sheet.descendants("Declaration"):
        if declaration.parent == sheet:
            yield declaration, "A declaration belongs in a rule"
        elif not declaration.value.text and not declaration.text.startswith("--"):
            yield declaration, "This declaration needs a value"
    for selectors in sheet.descendants("SelectorList"):
        if selectors.trailing_comma or not selectors.elements:
            yield (
                selectors.elements[-1] if selectors.elements else selectors.parent
            ), "Expected a selector after this"
        for selector in selectors.elements:
            yield from _selector_faults(selector)


def _selector_faults(selector: Node) -> Iterator[tuple[Node, str]]:
    parts = selector.parts
    if not parts:
        yield selector, "Expected a selector"
    elif parts[-1].kind == "Combinator":
        yield parts[-1], f"Expected a selector after `{parts[-1].text}`"
    is_argument = selector.parent.field == "argument"  # which may be `2n + 1`, or a string
    for part in () if is_argument else parts:
        is_named = part.kind in ("ClassSelector", "IdSelector", "PseudoSelector")
        is_stray = (
            part.kind == "Word" and part.previous.kind != "NestingSelector" and "|" not in part.text
        )
        if is_stray or (is_named and re.match(NAMELESS, part.text)):
            yield part, f"`{part.text}` is not a selector"
