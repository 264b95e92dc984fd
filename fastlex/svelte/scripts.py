"""A component's code as Svelte runs it, which is how the linter reads it.

Its two scripts become one module, whose names the markup sees.
"""

import re
from collections.abc import Iterator

from fastlex.namespaces import Namespace
from fastlex.regions import SCRIPT_END, STYLE_END, Region
from fastlex.svelte.regions import INSTANCE_SCRIPT, MODULE_SCRIPT, Code, attributes_of
from fastlex.svelte.scopes import NAME, markup_regions
from fastlex.tree import Tree
from fastlex.view import root_of

RUNES = "$bindable $derived $effect $host $inspect $props $state"
IMPLICIT = "$$props $$restProps $$slots $$Generic"
TYPES_FOR_TOOLS = "$$Events $$Props $$Slots"  # which a script declares for the type checker
# The target of `$: total = a + b` or of `$: ({ a, b } = c)`, which need not be declared
REACTIVE_TARGET = re.compile(rb"\$\s*:[\s(]*(%s|[{\[][^;]{0,2000}?[}\]])\s*=(?![=>])" % NAME)


def component_regions(tree: Tree, code: list[Code], dialect: str) -> list[Region]:
    """The regions to lint, given the scripts and styles and the dialect of the markup's code."""
    scripts = [each for each in code if each.place in (MODULE_SCRIPT, INSTANCE_SCRIPT)]
    component = Namespace(
        declares=[*RUNES.split(), *IMPLICIT.split(), *_reactive_targets(scripts)],
        reads=TYPES_FOR_TOOLS.split(),
        is_open=any(not each.dialect for each in scripts) or _is_elsewhere(tree, "script"),
        is_exposed=any(each.name == "template" for each in code) or _is_elsewhere(tree, "template"),
        has_alternatives=True,  # both scripts may declare one name
        is_reactive=True,
        sigil="$",
    )
    for region in code:
        region.terminator = STYLE_END if region.name == "style" else SCRIPT_END
        if region in scripts:
            region.namespace = component
            region.dialect = "mjs" if region.dialect == "js" else region.dialect
        elif region.name == "script":  # the browser runs it, among the page's other scripts
            region.namespace = Namespace(is_global=True, is_open=True, is_exposed=True)
    return sorted([*code, *markup_regions(tree, dialect, component)], key=lambda each: each.start)


def _reactive_targets(scripts: list[Code]) -> Iterator[str]:
    for script in scripts:
        for target in REACTIVE_TARGET.findall(script.text):
            names = (name.decode(errors="replace") for name in re.findall(NAME, target))
            yield from (name for name in names if not name.startswith("$"))


def _is_elsewhere(tree: Tree, name: str) -> bool:
    """Whether a preprocessor takes a script or the template from another file."""
    tags = (node.opening_element for node in root_of(tree).children)
    return any(tag.name.word == name and "src" in attributes_of(tag) for tag in tags)
