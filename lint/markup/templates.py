"""The elements of the `html` tagged templates in a script, as Lit and htm have them."""

from itertools import pairwise

from fastlex.regions import Region
from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of
from lint.context import Context
from lint.findings import Span
from lint.markup.elements import Element
from lint.markup.html import elements_in


def read_elements(context: Context) -> list[Element]:
    return [element for template in html_templates(context.root) for element in _read(template)]


def html_templates(root: Node) -> list[Node]:
    tagged = root.descendants("TaggedTemplateExpression")
    return [each.quasi for each in tagged if each.tag.text == "html"]


def _read(template: Node) -> list[Element]:
    texts = template.parts[::2]
    holes = [(one.end - len("${"), other.start + len("}")) for one, other in pairwise(texts)]
    region = Region(
        template, "html-template", span=(template.start + 1, template.end - 1), holes=holes
    )
    tree = region.dialect and region.parse(region.dialect)

    def locate(node: Node) -> Span:
        return Span(region.host_offset(node.start), region.host_offset(node.end))

    return elements_in(root_of(tree), locate) if tree else []
