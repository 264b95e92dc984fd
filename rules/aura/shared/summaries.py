"""What the markup of a bundle declares, and what each of its scripts does."""

from typing import NamedTuple

from lint import Context, Node
from lint.js.aura import definition_of
from lint.js.literals import property_name, string_value
from lint.js.navigation import is_assigned
from lint.project.summaries import tree_summary

ID = "aura:id"
# A set of names. None stands for one that may hold any.
Names = frozenset[str] | None


class Markup(NamedTuple):
    """What a component declares. Its `libraries` become properties of its helper."""

    attributes: frozenset[str]
    ids: Names
    libraries: frozenset[str]
    extends: str
    interfaces: tuple[str, ...]
    controller: str
    is_extensible: bool


class Script(NamedTuple):
    """What a bundle's script defines: also the properties and the `aura:id`s that it creates."""

    methods: Names
    assigned: frozenset[str]
    ids: Names


def values_in(tag: Node) -> dict[str, str]:
    """The attributes of an opening tag, by their names in lower case."""
    return {each.name.text.lower(): each.value.text.strip() for each in tag.attributes}


def read_markup(markup: Context) -> Markup | None:
    tags = markup.root.descendants("HTMLOpeningTag")
    if not tags or markup.tree.has_syntax_errors:
        return None
    elements = [(tag.name.text.lower(), values_in(tag)) for tag in tags]

    def declared(tag: str, key: str) -> frozenset[str]:
        return frozenset(values.get(key, "") for name, values in elements if name == tag)

    root = elements[0][1]
    ids = frozenset(values[ID] for _, values in elements if ID in values)
    return Markup(
        attributes=declared("aura:attribute", "name"),
        ids=None if any("{" in each for each in ids) else ids,
        libraries=declared("aura:import", "property"),
        extends=root.get("extends", ""),
        interfaces=tuple(root.get("implements", "").replace(",", " ").split()),
        controller=root.get("controller", ""),
        is_extensible="true" in (root.get("extensible"), root.get("abstract")),
    )


markup_of = tree_summary("aura")(read_markup)


@tree_summary("js")
def script_of(script: Context) -> Script | None:
    if not (definition := definition_of(script)):
        return None
    members = script.root.descendants("MemberExpression")
    assigned = [each for each in members if is_assigned(each)]
    ids = [each.value for each in definition.descendants("Property") if property_name(each) == ID]
    ids += [each.parent.right for each in assigned if property_name(each) == ID]
    return Script(
        methods=_all_known([property_name(each) for each in definition.properties]),
        assigned=frozenset(filter(None, map(property_name, assigned))),
        ids=_all_known([string_value(each) for each in ids]),
    )


def _all_known(names: list[str | None]) -> Names:
    return None if None in names else frozenset(filter(None, names))
