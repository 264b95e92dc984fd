"""The elements of Domex.

An expression stands for a list of nodes. Attributes, appended text and `>` go to the last element
of that list, or to the last of each alternative.
"""

from fastlex.regions import HOLE_START
from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.js.literals import unescape
from lint.markup.elements import Attribute, Child, Element, Hole, Text

SHORTHANDS = {"Class": "class", "Id": "id"}
CONTENT = ("String", "Key", "Value")


class _Reference(Hole):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name


class _Nodes:
    """The nodes that an expression renders, and those to which a following operator applies."""

    def __init__(self, every: list[Child], last: list[Child]) -> None:
        self.every = every
        self.last = last


class _Reader:
    def __init__(self) -> None:
        self.elements: list[Element] = []
        self._named: list[tuple[str, list[Child]]] = []
        self._given_attributes: set[str] = set()
        self._given_children: set[str] = set()

    def read(self, node: Node) -> _Nodes:
        if node.kind in ("Program", "Group"):
            lists = [self.read(each) for each in node.expressions]
            return lists[-1] if lists else _Nodes([], [])
        if node.kind == "Alternatives":
            lists = [self.read(each) for each in node.expressions]
            every = [child for each in lists for child in each.every]
            return _Nodes(every, [child for each in lists for child in each.last])
        if node.kind == "Combination":
            return self._combination(node)
        if node.kind == "Compound":
            return self._compound(node)
        operand = self._operand(node)
        return _Nodes([operand], [operand])

    def finish(self) -> None:
        """Mark each named element that a later reference adds to, as `@link > "Home"` does."""
        for name, children in self._named:
            for child in children:
                if isinstance(child, Element):
                    child.has_spread |= name in self._given_attributes
                    if name in self._given_children:
                        child.append(Hole())

    def _operand(self, node: Node) -> Child:
        if node.kind == "Element" and not has_hole(node):
            self.elements.append(Element(node, node.text, node, node))
            return self.elements[-1]
        if node.kind == "Reference":
            return _Reference(node.text)
        text = _text(node) if node.kind == "String" else None
        return Hole() if text is None else Text(text)

    def _combination(self, node: Node) -> _Nodes:
        """Read a chain of operators, which group to the right: `a > b + c` is `a > (b + c)`."""
        whole = previous = self.read(node.expression)
        parents: list[Child] | None = None
        for part in node.parts:
            if part.kind == "Child":
                parents = previous.last
            previous = self.read(part.expression)
            if parents is None:
                whole = _Nodes(whole.every + previous.every, previous.last)
            else:
                self._append(parents, previous.every)
        return whole

    def _compound(self, node: Node) -> _Nodes:
        nodes = self.read(node.expression)
        for part in node.parts:
            if part.kind in CONTENT:
                self._append(nodes.last, [self._operand(part)])
            elif part.kind == "Name":
                self._named.append((part.text, nodes.last))
            elif part.kind == "AttributeList" or part.kind in SHORTHANDS:
                self._add_attributes(nodes.last, part)
        return nodes

    def _append(self, parents: list[Child], children: list[Child]) -> None:
        for parent in parents:
            if isinstance(parent, Element):
                for child in children:
                    parent.append(child)
            elif isinstance(parent, _Reference):
                self._given_children.add(parent.name)

    def _add_attributes(self, owners: list[Child], part: Node) -> None:
        for owner in owners:
            if isinstance(owner, _Reference):
                self._given_attributes.add(owner.name)
            elif isinstance(owner, Element):
                owner.attributes += _attributes(owner, part)
                owner.has_spread |= any(has_hole(each.name) for each in part.attributes)


def has_hole(node: Node) -> bool:
    """Whether a `${ }` of the tagged template around it stands for some of a node's text."""
    return HOLE_START.decode() in node.text


def read_elements(context: Context) -> list[Element]:
    reader = _Reader()
    reader.read(context.root)
    reader.finish()
    return reader.elements


def _attributes(owner: Element, part: Node) -> list[Attribute]:
    """Read an element's attributes. Each class keeps its own spelling, so `.a.b` repeats none."""
    if part.kind == "AttributeList":
        return [
            Attribute(owner, each, each.name.text, _text(each.value))
            for each in part.attributes
            if not has_hole(each.name)
        ]
    value = None if has_hole(part) else part.text[1:]
    attribute = Attribute(owner, part, SHORTHANDS[part.kind], value)
    if part.kind == "Class":
        attribute.spelling = part.text
    return [attribute]


def _text(value: Node) -> str | None:
    if has_hole(value):
        return None
    if value.kind == "String":
        return unescape(value.text[1:-1])
    return None if value.kind in CONTENT else value.text
