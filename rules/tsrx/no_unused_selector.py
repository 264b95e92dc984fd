"""Disallow a selector that needs a class, an id or a tag which no element in its scope has.

A scoped `<style>` block reaches only its siblings and what they hold, or in the draft edition its
component. Octane and Ripple may also apply it to the element that holds it, so that one counts
unless the framework is known to be another. Use `:global(...)` for any other element. A block that
is a value, or has a `ref`, is not checked, and neither are classes where one is computed.

Bad:

```tsrx
function App(props) @{
  <>
    <p class="note" />
    <style>.notes { color: gray }</style>
  </>
}
```

Good:

```tsrx
function App(props) @{
  <>
    <p class="note" />
    <style>.note { color: gray }</style>
  </>
}
```
"""

from collections.abc import Iterator

from lint import Context, Node, Rule
from lint.js.analysis import TSRX_DIALECTS
from lint.js.remembering import per_argument
from lint.js.styles import is_global_selector, name_in, style_blocks
from rules.tsrx.shared.styled_elements import ANYTHING, names_in, scope_of

rule = Rule("tsrx/no-unused-selector", dialects=TSRX_DIALECTS, severity="warning")


@rule.on_file
def check(context: Context) -> None:
    for element, block in style_blocks(context).items():
        is_exposed = block.is_value or block.is_statement or block.attributes("ref")
        if is_exposed or block.problems or not block.is_scoped:
            continue
        names = _names_in_scope(context, scope_of(element))
        for selector in _scoped_selectors(block.sheet):
            if part := next((each for each in selector if not _may_match(each, names)), None):
                message = f"No element in this block's scope matches `{part.text}`"
                context.report(block.place_of(part), message)


@per_argument
def _names_in_scope(context: Context, scope: Node) -> dict[str, set[str]]:
    framework = context.framework
    return names_in(scope, with_holder=not framework or framework.styles_parent)


def _scoped_selectors(sheet: Node) -> Iterator[list[Node]]:
    """The parts of each, up to a bare `:global`, which also frees the rules nested in it."""
    pending = sheet.statements
    while pending:
        statement = pending.pop()
        is_scoped = True
        for selector in statement.prelude.elements if statement.kind == "Rule" else ():
            parts = selector.parts
            ends = [
                i for i, part in enumerate(parts) if is_global_selector(part) and not part.argument
            ]
            is_scoped = is_scoped and not ends
            yield parts[: ends[0]] if ends else parts
        if is_scoped:
            pending += statement.body.statements


def _may_match(part: Node, names: dict[str, set[str]]) -> bool:
    if part.kind not in names or _joins_outer_element(part):
        return True
    if part.kind == "TypeSelector" and part.previous.kind == "NestingSelector":
        return True  # `&-suffix`
    name = part.text.lower() if part.kind == "TypeSelector" else name_in(part)
    return not names[part.kind].isdisjoint((name, ANYTHING))


def _joins_outer_element(part: Node) -> bool:
    """Whether a part of a selector may be about an element outside the block's scope.

    So is `.open` in `:global(dialog).open` and `:root.open`, and perhaps in `&.open`.
    """
    while part.previous and part.previous.kind != "Combinator":
        part = part.previous
    if part.kind == "NestingSelector":
        return ":global" in part.ancestor("Rule").ancestor("Rule").prelude.text
    return part.name.text in (":global", ":host", ":root")
