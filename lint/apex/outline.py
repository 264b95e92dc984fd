"""The properties, getters and inner classes of an Apex class, and the class that it extends."""

import re
from typing import NamedTuple

from lint.apex.brackets import bare_code, groups_in
from lint.apex.requests import Body, requested_names
from lint.project.summaries import Summary

ANNOTATION = r"@\w+\s*(?:\([^()]*\))?"
MODIFIER = (
    r"\b(?:public|private|protected|global|static|final|transient|virtual|abstract|override"
    r"|webservice|testmethod|(?:with|without|inherited)\s+sharing)\b"
)
TYPE_HEADER = r"(class|interface|enum) (\w+)(?: extends ([\w.]+))?"
# A type and a name. What follows is a method's parameters, or more names of the same type.
MEMBER = r"([\w.]++(?:<[\w.,<>\[\]]*>)?(?:\[\])*)(?:(?<=[>\]]) ?| )(\w+)(.*)"
PARAMETER = r"\b(\w++) ?[,)]"


class ApexClass(NamedTuple):
    """A class, an interface or an enum.

    `properties` has the type of each name that a page can read, as written but without spaces.
    That of the method `getTotal()` is under `total`. `requested` are the names that plainly hold
    a parameter or a cookie of the request, some of which a base class may declare.
    """

    is_enum: bool
    base: str | None
    properties: dict[str, str]
    requested: frozenset[str]
    inner: dict[str, "ApexClass"]


@Summary
def outline_of(path: str, text: bytes) -> ApexClass | None:
    """The outline of a `.cls` file. None if its braces do not match."""
    code = bare_code(text)
    head, body = next(groups_in(code, "{}"))
    header = re.match(TYPE_HEADER, _declaration(head))
    if not header or body is None or code.count("{") != code.count("}"):
        return None
    return _Reader(header, body, is_inner=False).outline()


class _Reader:
    def __init__(self, header: re.Match[str], body: str, is_inner: bool) -> None:
        self._header = header
        self._is_inner = is_inner  # Apex allows no class inside an inner one
        self._fields: dict[str, str] = {}
        self._getters: dict[str, str] = {}
        self._inner: dict[str, ApexClass] = {}
        self._bodies: list[Body] = []
        for head, block in groups_in(body, "{}"):
            *statements, last = head.split(";")
            for statement in statements:
                self._read_member(_declaration(statement), None)
            self._read_member(_declaration(last), block)

    def outline(self) -> ApexClass:
        requested = requested_names(self._bodies)
        properties = self._fields | self._getters
        is_enum, base = self._header[1] == "enum", self._header[3]
        return ApexClass(is_enum, base, properties, requested, self._inner)

    def _read_member(self, declaration: str, block: str | None) -> None:
        if header := re.match(TYPE_HEADER, declaration):
            if not self._is_inner:
                self._inner[header[2]] = _Reader(header, block or "", is_inner=True).outline()
        elif not (member := re.fullmatch(MEMBER, declaration)):  # a constructor or an initializer
            self._bodies.append(Body("", re.findall(PARAMETER, declaration), block or ""))
        elif member[3].startswith("("):
            self._read_method(member[1], member[2], re.findall(PARAMETER, member[3]), block or "")
        elif block is None or member[3]:  # in a field, a block holds the items of a collection
            self._read_fields(member[1], member[2] + member[3])
        else:
            self._read_property(member[1], member[2], block)

    def _read_method(self, result: str, name: str, parameters: list[str], block: str) -> None:
        if name.startswith("get") and not parameters:
            self._getters[name.removeprefix("get")] = result
        self._bodies.append(Body(name, parameters, block))

    def _read_fields(self, declared: str, declarators: str) -> None:
        outside_calls = "".join(head for head, _ in groups_in(declarators, "()"))
        for name in re.findall(r"(?:^|,)(\w+)(?= ?=|,|$)", outside_calls):
            self._fields.setdefault(name, declared)
        self._bodies.append(Body("", [], declarators))

    def _read_property(self, declared: str, name: str, accessors: str) -> None:
        self._fields[name] = declared
        for head, block in groups_in(accessors, "{}"):
            if block is not None:
                is_getter = head.rstrip().endswith("get")
                self._bodies.append(Body(f"get{name}" if is_getter else "", ["value"], block))


def _declaration(text: str) -> str:
    """A declaration without annotations and modifiers, and with spaces only between words."""
    words = " ".join(re.sub(f"{ANNOTATION}|{MODIFIER}", " ", text).split())
    return re.sub(r" ?([<,.(\[]) ?| (?=[>\])])", r"\1", words)
