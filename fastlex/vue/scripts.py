"""A component's code as Vue runs it, which is how the linter reads it.

Its two scripts become one module. The template sees the names of that module if one of them is
`<script setup>`, and otherwise only those of the instance.
"""

import re
from collections.abc import Iterator

from fastlex.html.scripts import handler_code, page_regions
from fastlex.namespaces import Namespace
from fastlex.regions import SCRIPT_END, STYLE_END, Region
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from fastlex.vue.regions import attributes_of, blocks_named
from fastlex.vue.template import instance_namespace, template_regions

MACROS = "defineEmits defineExpose defineModel defineOptions defineProps defineSlots withDefaults"
STYLE_BINDING = rb"(?s)/\*.*?(?:\*/|$)|v-bind\s*\(((?:[^();{}]|\([^();{}]*\))*)"
VARIABLE = r"(?<![\w$.])[^\W\d][\w$]*|(?<![\w$.])\$[\w$]*"


def component_regions(tree: Tree, formatted: list[Region]) -> list[Region]:
    """The regions to lint in a component, given those to format."""
    has_setup = any("setup" in attributes_of(each) for each in blocks_named(tree, "script"))
    module = Namespace(
        declares=MACROS.split() if has_setup else (),
        has_alternatives=True,  # both scripts may import one name
        is_exposed=has_setup and _has_unseen_markup(tree),
    )
    instance = instance_namespace(module if has_setup else None)
    linted = template_regions(tree, instance, module)
    for region in formatted:
        node = region.node
        if region.snippets:
            continue
        if node.kind == "HTMLValue" and node.parent.name.word.startswith("on"):
            linted.append(_native_handler(node))
        elif _is_text_of(node, "style"):
            region.terminator = STYLE_END
            instance.reads.update(_bound_names(region.text))
            linted.append(region)
        elif _is_text_of(node, "script"):
            region.terminator, region.namespace = SCRIPT_END, module
            region.dialect = "mjs" if region.dialect == "js" else region.dialect
            linted.append(region)
    return sorted(linted, key=lambda region: region.start)


def page_with_template(tree: Tree, formatted: list[Region]) -> list[Region]:
    """The regions to lint in a whole page, whose template cannot see the names of its scripts."""
    scripts = page_regions(tree, [region for region in formatted if not region.snippets])
    template = template_regions(tree, instance_namespace(None), Namespace())
    return sorted([*scripts, *template], key=lambda region: region.start)


def _is_text_of(node: SyntaxNode, name: str) -> bool:
    block = node.parent
    return block.opening_element.name.word == name and block.parent.kind == "HTMLDocument"


def _has_unseen_markup(tree: Tree) -> bool:
    """Whether the template or a style is in another file, or the template is not in HTML."""
    for block in root_of(tree).children:
        name, attributes = block.opening_element.name.word, attributes_of(block)
        if name in ("template", "style") and "src" in attributes:
            return True
        if name == "template" and attributes.get("lang", "") not in ("", "html"):
            return True
    return False


def _native_handler(value: SyntaxNode) -> Region:
    """The region of an `onclick`, which is text to Vue and sees only the globals of the page."""
    handler = handler_code(value, Namespace(is_open=True))
    handler.is_fragment = True
    return handler


def _bound_names(style: bytes) -> Iterator[str]:
    """The variables in each `v-bind()` of a stylesheet."""
    for binding in re.findall(STYLE_BINDING, style) if b"v-bind" in style else ():
        yield from re.findall(VARIABLE, binding.decode(errors="replace"))
