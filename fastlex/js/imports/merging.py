"""Joins imports of one module, and parts the types of an import from its values."""

from fastlex.js.imports.comments import governs_next_line, line_break_at
from fastlex.js.imports.names import Name, braced, braces_of, named_in, read_names
from fastlex.js.imports.runs import Item, code_end
from fastlex.js.imports.sorter import Replacement
from fastlex.view import SyntaxNode, comments_between

TYPE = b"type "


class Clause:
    """What an import takes: a default name, and names in braces with the comments below them.

    It `is_plain` unless writing it anew would lose something: a namespace, a phase such as
    `defer`, or a comment outside the braces.
    """

    def __init__(self, declaration: SyntaxNode) -> None:
        tree, named = declaration.tree, named_in(declaration)
        others = {each.kind: each for each in declaration.specifiers[: -len(named) or None]}
        default = others.pop("ImportDefaultSpecifier", None)
        self.declaration = declaration
        self.is_type = declaration.type_only
        self.default = tree.source[default.start : default.end] if default else b""
        self.names, self.below = read_names(named) if named else ([], [])
        self.attributes = [each.text for each in declaration.options.tokens if each.text != ","]
        opener, closer = braces_of(named) if named else (declaration.start, declaration.start)
        self.is_plain = bool(declaration.specifiers) and not (
            others
            or declaration.operator
            or comments_between(tree, declaration.start, opener)
            or comments_between(tree, closer, declaration.source.start)
        )

    def can_take(self, other: "Clause") -> bool:
        """Whether one declaration can say what both do. `import type A, { B }` is invalid."""
        if not (self.is_plain and other.is_plain) or self.attributes != other.attributes:
            return False
        if any(each.is_type and each.default for each in (self, other)):
            return False
        return not (self.default and other.default)

    def take(self, other: "Clause") -> None:
        if self.is_type != other.is_type:
            for name in (self if self.is_type else other).names:
                name.text = TYPE + name.text
            self.is_type = False
        self.default = self.default or other.default
        self.names += other.names
        self.below += other.below

    def text(self) -> bytes:
        return self.written(self.is_type, self.default, self.names, self.below)

    def written(
        self, is_type: bool, default: bytes, names: list[Name], below: list[bytes]
    ) -> bytes:
        """An import of the same module, which takes these names."""
        node = self.declaration
        source = node.tree.source
        braces = braced(names, below, line_break_at(source, node.start)) if names else b""
        taken = b", ".join(filter(None, (default, braces)))
        module = source[node.source.start : code_end(node)]
        return b"import %s%s from %s" % (TYPE * is_type, taken, module)


def is_exempt(item: Item) -> bool:
    """Whether a comment exempts an import from a check, and so would exempt others' names."""
    return b"-disable-line" in item.beside or governs_next_line(item.above)


def merged(items: list[Item]) -> list[Replacement]:
    """The edits that join the first of some imports with each other one that it can take.

    The result stands in the place of the first that has comments above it, which so stay its own.
    """
    clause, joined = Clause(items[0].node), items[:1]
    for item in items[1:]:
        if clause.can_take(other := Clause(item.node)):
            clause.take(other)
            joined.append(item)
    if len(joined) == 1:
        return []
    host = next((item for item in joined if item.loose or item.above), joined[0])
    line_break = line_break_at(host.node.tree.source, host.start)
    remarks = [item.beside for item in joined if item.beside]
    above = [item.loose + item.above for item in joined]
    above += [each.strip() + line_break for each in remarks[1:]]
    text = b"".join([*above, clause.text(), *remarks[:1]])
    return [(host.start, host.end, text), *(removal(item) for item in joined if item is not host)]


def removal(item: Item) -> Replacement:
    """The edit that removes an item, and its line if nothing else is on it."""
    source = item.node.tree.source
    line_start = source.rfind(b"\n", 0, item.start) + 1
    line_end = source.find(b"\n", item.end) + 1 or len(source)
    if source[line_start : item.start].strip() or source[item.end : line_end].strip():
        return item.start, item.end, b""
    return line_start, line_end, b""


def types_apart(declaration: SyntaxNode) -> Replacement | None:
    """The edit that moves each `type A` in braces to an `import type` of its own, if it can."""
    clause = Clause(declaration)
    types = [name for name in clause.names if name.node.type_only]
    if not types or not clause.is_plain:
        return None
    values = [name for name in clause.names if not name.node.type_only]
    for name in types:
        name.text = name.text.removeprefix(TYPE.strip()).lstrip()
    lines = [clause.written(True, b"", types, clause.below)]
    if values or clause.default:
        lines.insert(0, clause.written(False, clause.default, values, []))
    line_break = line_break_at(declaration.tree.source, declaration.start)
    return declaration.start, code_end(declaration), line_break.join(lines)
