"""`:global(...)` belongs at the start or the end of a selector.

With no argument, `:global` cannot be inside another pseudo-class.

Bad:

```tsrx
const theme = <style>nav :global(.menu) a { margin: 0 }</style>;
```

Good:

```tsrx
const theme = <style>nav :global(.menu a) { margin: 0 }</style>;
```
"""

from lint import Context, Node, Rule
from lint.js.styles import is_global_selector, style_blocks

rule = Rule("tsrx-misplaced-global", group="syntax", dialects=("tsrx",), code="TSRX3011")


@rule.on_file
def check(context: Context) -> None:
    for block in style_blocks(context).values():
        for selector in block.sheet.descendants("Selector") if block.is_scoped else ():
            pseudo = selector.ancestor("PseudoSelector")
            if is_global_selector(pseudo):
                continue
            for part in filter(is_global_selector, selector.parts if pseudo else ()):
                if not part.argument:
                    context.report(block.place_of(part), "Write `:global(...)` in a pseudo-class")
            if middle := _global_in_middle(selector):
                context.report(
                    block.place_of(middle), "Move `:global(...)` to an end of the selector"
                )


def _global_in_middle(selector: Node) -> Node | None:
    compounds: list[list[Node]] = [[]]
    for part in selector.parts:
        if part.kind != "Combinator":
            compounds[-1].append(part)
        elif compounds[-1]:
            compounds.append([])
    are_global = list(map(_is_global, compounds))
    first = are_global.index(True) if any(are_global) else 0
    if first and compounds[first][0].argument and not all(are_global[first:]):
        return compounds[first][0]
    return None


def _is_global(compound: list[Node]) -> bool:
    only_pseudo = all(part.kind == "PseudoSelector" for part in compound)
    return bool(compound) and only_pseudo and is_global_selector(compound[0])
