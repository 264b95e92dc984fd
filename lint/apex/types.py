"""Resolves the names of Apex types, and the properties of values, across a project's classes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lint.apex.outline import ApexClass, outline_of
from lint.project import Project
from lint.project.salesforce import source_named

MAX_BASES = 32  # which also ends a circle of classes that extend each other


class Found(NamedTuple):
    """A class, and the top-level one that holds it or that it is."""

    outline: ApexClass
    outer: ApexClass


class Value(NamedTuple):
    """What is declared of a value. `type` is spelled as in `scope`, the class that declares it."""

    type: str
    scope: Found | None = None
    is_requested: bool = False


class Classes:
    """The Apex classes that one source can see."""

    def __init__(self, project: Project) -> None:
        self._project = project

    def named(self, name: str, scope: Found | None = None) -> Found | None:
        """The class that `Inner`, `Outer`, `Outer.Inner` or `namespace.Outer` means in a scope."""
        if scope:
            around = (*self._lineage(Found(scope.outer, scope.outer)), *self._lineage(scope))
            for each in around:
                if name in each.outer.inner:
                    return Found(each.outer.inner[name], each.outer)
        return self._qualified(name)

    def property_of(self, holder: Found, name: str) -> Value | None:
        """A property that a class declares or inherits."""
        is_requested = False
        for each in self._lineage(holder):
            is_requested |= name in each.outline.requested
            if name in each.outline.properties:
                return Value(each.outline.properties[name], each, is_requested)
        return None

    def is_whole(self, holder: Found) -> bool:
        """Whether all the classes that one extends are known."""
        return not list(self._lineage(holder))[-1].outline.base

    def _lineage(self, first: Found) -> Iterator[Found]:
        found: Found | None = first
        for _ in range(MAX_BASES):
            if not found:
                return
            yield found
            base, outer = found.outline.base or "", found.outer
            found = (
                Found(outer.inner[base], outer) if base in outer.inner else self._qualified(base)
            )

    def _qualified(self, name: str) -> Found | None:
        if not re.fullmatch(r"\w+(?:\.\w+){0,2}", name):
            return None
        first, _, rest = name.partition(".")
        path = source_named(self._project.files, self._project.folder, "classes", f"{first}.cls")
        if not path:
            return self._qualified(rest)  # the first name may be a namespace
        outer = outline_of(self._project.files, path)
        outline = outer and (outer.inner.get(rest) if rest else outer)
        return Found(outline, outer) if outline and outer else None


def item_type(collection: str) -> str:
    """The type of what a list, a set or a map holds. Empty for any other type."""
    found = re.fullmatch(r"(.+)\[\]|(?:list|set|iterable)<(.+)>|map<[\w.]+,(.+)>", collection)
    return "".join(found.groups("")) if found else ""
