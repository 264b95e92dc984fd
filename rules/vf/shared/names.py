"""What the names in a page's formulas stand for: its variables and attributes, and its Apex."""

import re
from bisect import bisect_right
from functools import cached_property
from typing import NamedTuple

from lint import Context, Node, per_file
from lint.apex.types import Classes, Found, Value, item_type
from rules.vf.shared.functions import BOOLEAN, DATE, ID, NUMBER, TEXT
from rules.vf.shared.globals import REQUESTED, sort_of_global

ITEM = "[]"  # in a path, any index or key
RECORD = "sobject"
UNKNOWN = Value("")
SORTS = {
    "boolean": BOOLEAN,
    "id": ID,
    **dict.fromkeys(("decimal", "double", "integer", "long"), NUMBER),
    **dict.fromkeys(("date", "datetime", "time"), DATE),
}
NOT_RECORDS = ("blob", "cookie", "object", "string", *SORTS)
COLLECTION_PROPERTIES = {"size": "integer", "empty": "boolean"}
RECORD_FIELDS = {
    "id": "id|(?:account|contact|createdby|lastmodifiedby|owner|recordtype)id",
    "double": r"\w+__(?:latitude|longitude)__s",
    "datetime": "createddate|lastmodifieddate|systemmodstamp",
}
SERVER_VARIABLE = r"""<\w+:\w+\s[^<]*?\bvar\s*=\s*["'](\w+)"""
MAX_HOPS = 16  # from a variable to the one that its value names, which may be itself


class Binding(NamedTuple):
    """A `var` that holds from `start` to `end`. `outer` is the one of that name that it hides."""

    start: int
    end: int
    collection: Node
    outer: "Binding | None"


class Names:
    """The declarations that the formulas of one page or component can see."""

    def __init__(self, document: Context) -> None:
        self._classes = Classes(document.project)
        self._root_attributes: dict[str, Node] = {}
        self._attributes: dict[str, Value] = {}
        self._variables: dict[str, list[Node]] = {}  # the `value` of each `<apex:variable>`
        self._loops: dict[str, list[Binding]] = {}
        markup = document.root.body if document.root.kind == "Page" else document.root
        for node in markup.descendants("HTMLOpeningTag", "HTMLRawText"):
            if node.kind == "HTMLRawText":  # whose tags are not parsed
                for name in re.findall(SERVER_VARIABLE, node.text):
                    self._bind(name.lower(), node.start, node.end, node.expression)
            elif ":" in node.name.text:
                self._declare(node)

    def sort_of(self, reference: Node, offset: int) -> str:
        """The sort of value of a name or a selector, at an offset in the page. Text if unknown."""
        path = path_of(reference)
        if path[0].startswith("$"):
            return sort_of_global(".".join(path))
        value = self._value_of(path, offset)
        if value.type in NOT_RECORDS:
            return SORTS.get(value.type, TEXT)
        found = self._classes.named(value.type, value.scope)
        return ID if found and found.outline.is_enum else TEXT

    def is_requested(self, reference: Node, offset: int) -> bool:
        """Whether a name or a selector is plainly a parameter or a cookie of the request."""
        return self._value_of(path_of(reference), offset).is_requested

    def variable_named(self, reference: Node, offset: int) -> str | None:
        """The `<apex:variable>` that a node is the bare name of, if any."""
        name, *steps = path_of(reference)
        is_variable = not steps and name in self._variables and not self._loop_at(name, offset)
        return name if is_variable else None

    def formulas_in(self, variable: str) -> list[Node]:
        """The formulas in all the values that an `<apex:variable>` is given."""
        return [field.expression for value in self._variables[variable] for field in value.parts]

    def is_record_id(self, reference: Node) -> bool:
        """Whether it is the parameter by which the standard controller has found its record."""
        has_record = self._root_text("standardcontroller") and not self._root_text("recordsetvar")
        return bool(has_record) and path_of(reference) == ["$currentpage", "parameters", "id"]

    def _declare(self, tag: Node) -> None:
        values = {each.name.text.lower(): each.value for each in tag.attributes}
        component, absent = tag.name.text.lower(), tag.expression
        variable, value = values.get("var", absent).text.lower(), values.get("value", absent)
        if component in ("apex:page", "apex:component"):
            self._root_attributes = values
        elif component == "apex:attribute" and "name" in values and "type" in values:
            self._attributes[values["name"].text.lower()] = Value(values["type"].text.lower())
        elif component == "apex:variable":
            self._variables.setdefault(variable, []).append(value)
        elif variable:
            self._bind(variable, tag.end, tag.parent.end, _whole_formula(value))

    def _bind(self, name: str, start: int, end: int, collection: Node) -> None:
        binding = Binding(start, end, collection, self._loop_at(name, start))
        self._loops.setdefault(name, []).append(binding)

    def _loop_at(self, name: str, offset: int) -> Binding | None:
        loops = self._loops.get(name, [])
        earlier = bisect_right(loops, offset, key=lambda each: each.start)
        loop = loops[earlier - 1] if earlier else None
        while loop and loop.end <= offset:
            loop = loop.outer
        return loop

    def _value_of(self, path: list[str], offset: int) -> Value:
        for _ in range(MAX_HOPS):
            name, *steps = path
            if loop := self._loop_at(name, offset):
                source, steps = loop.collection, [ITEM, *steps]
            elif values := self._variables.get(name):
                if len(values) > 1:
                    return UNKNOWN
                source = _whole_formula(values[0])
            else:
                return self._declared_value(path)
            path, offset = [*path_of(source), *steps], source.start
        return UNKNOWN

    def _declared_value(self, path: list[str]) -> Value:
        name, *steps = path
        if name.startswith("$") or not name:
            return Value("", is_requested=bool(re.match(REQUESTED, ".".join(path))))
        value = self._attributes.get(name) or self._property_of_controllers(name)
        for step in steps:
            value = self._after_step(value, step)
        return value

    def _property_of_controllers(self, name: str) -> Value:
        for controller in self._controllers:
            if controller and (value := self._classes.property_of(controller, name)):
                return value
            if not (controller and self._classes.is_whole(controller)):
                return UNKNOWN  # which may declare the name, and hide any later one
        record = self._root_text("standardcontroller")
        if record and name == self._root_text("recordsetvar"):
            return Value(f"{RECORD}[]")
        return Value({record: RECORD, "id": "id"}.get(name, "")) if record else UNKNOWN

    @cached_property
    def _controllers(self) -> list[Found | None]:
        """A page's Apex classes, in the order of lookup: its extensions, then its controller."""
        names = f"{self._root_text('extensions')} {self._root_text('controller')}"
        return [self._classes.named(name) for name in names.replace(",", " ").split()]

    def _root_text(self, attribute: str) -> str:
        value = self._root_attributes.get(attribute)
        return value.text.strip().lower() if value else ""

    def _after_step(self, value: Value, step: str) -> Value:
        if items := item_type(value.type):
            is_key = step == ITEM or value.type.startswith("map<")
            return value._replace(type=items if is_key else COLLECTION_PROPERTIES.get(step, ""))
        if (not value.type.isidentifier() and "." not in value.type) or value.type in NOT_RECORDS:
            return value._replace(type="")
        if found := self._classes.named(value.type, value.scope):
            return self._classes.property_of(found, step) or UNKNOWN
        if "." in value.type:
            return UNKNOWN
        # What is no class is a record. Any field that is not known may be a related one.
        types = (each for each, fields in RECORD_FIELDS.items() if re.fullmatch(fields, step))
        return Value(next(types, RECORD))


def names_in(context: Context) -> Names:
    return _names_of(context.document)


@per_file
def _names_of(document: Context) -> Names:
    return Names(document)


def path_of(reference: Node) -> list[str]:
    """The steps of `a.b[c].d`, in lower case. The first is empty if it is not a name."""
    pieces = []
    while reference.kind == "VFELMemberExpression":
        pieces.append(ITEM if reference.computed else reference.property.text)
        reference = reference.object
    pieces.append(reference.text if reference.kind == "VFELIdentifier" else "")
    return "".join(".".join(reversed(pieces)).lower().split()).split(".")


def _whole_formula(value: Node) -> Node:
    """The formula of an attribute's value that is one merge field. Else an absent node."""
    is_whole = len(value.parts) == 1 and value.parts[0].text == value.text.strip()
    return (value.parts[0] if is_whole else value).expression
