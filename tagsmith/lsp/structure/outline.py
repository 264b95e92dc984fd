"""A document's outline: its declarations, elements, rules, keys and headings, nested."""

from collections.abc import Iterator
from typing import NamedTuple

from lsprotocol.types import DocumentSymbol, SymbolKind

from fastlex.regions import HOLE_START
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.layers import Layer

DEEPEST = 40  # what lies deeper is left out: encoders and editors recurse through the result
LONGEST_NAME = 80
COMPUTED = ("{", HOLE_START.decode())  # what shows that a value is not plain text
FUNCTIONS = ("ArrowFunctionExpression", "FunctionExpression")
TOP_LEVELS = ("Program", "ExportNamedDeclaration", "TSModuleBlock")


def _by_kind(**kinds: str) -> dict[str, SymbolKind]:
    return {kind: SymbolKind[name] for name, listed in kinds.items() for kind in listed.split()}


# By language, the kinds of node that are listed. Any node with an opening tag is too.
SYMBOLS = {
    "js": _by_kind(
        Function="FunctionDeclaration TSDeclareFunction Component",
        Class="ClassDeclaration",
        Method="MethodDefinition TSMethodSignature",
        Property="PropertyDefinition AccessorProperty TSPropertySignature Property",
        Variable="VariableDeclarator",
        Interface="TSInterfaceDeclaration TSTypeAliasDeclaration",
        Enum="TSEnumDeclaration",
        EnumMember="TSEnumMember",
        Namespace="TSModuleDeclaration",
    ),
    "wml": _by_kind(
        Class="View",
        Function="Part Fun ShortFun",
        Interface="Context TypeAlias",
        Variable="Let",
        Property="Member",
    ),
    "domex": _by_kind(Function="Name", Field="Element"),
    "css": _by_kind(Class="Rule", Module="AtRule"),
    "json": _by_kind(Key="Property"),
    "yaml": _by_kind(Key="Pair"),
    "graphql": _by_kind(
        Function="OperationDefinition FragmentDefinition DirectiveDefinition",
        Class="ObjectTypeDefinition ObjectTypeExtension InputObjectTypeDefinition "
        "InputObjectTypeExtension ScalarTypeDefinition UnionTypeDefinition",
        Interface="InterfaceTypeDefinition InterfaceTypeExtension",
        Enum="EnumTypeDefinition EnumTypeExtension",
        EnumMember="EnumValueDefinition",
        Field="FieldDefinition InputValueDefinition",
    ),
}


class Entry(NamedTuple):
    """A line of the outline. It is named by the text of the span `label`, and then `suffix`."""

    span: tuple[int, int]
    label: tuple[int, int]
    kind: SymbolKind
    suffix: str = ""


def outline(buffer: Buffer) -> list[DocumentSymbol]:
    """The scripts of a Visualforce page are in its own tree and are guests too, but count once."""
    entries = {_placed(entry, layer) for layer in buffer.layers for entry in _entries(layer.tree)}
    top: list[DocumentSymbol] = []
    holders = [(len(buffer.text), top)]  # the end of each open symbol, and its children
    for entry in sorted(entries, key=lambda entry: (entry.span[0], -entry.span[1], entry.label)):
        while holders[-1][0] < entry.span[1]:
            holders.pop()
        name = " ".join(buffer.text[slice(*entry.label)].decode(errors="replace").split())
        if name and len(holders) <= DEEPEST:
            children: list[DocumentSymbol] = []
            whole, label = (buffer.positions.range_of(*each) for each in (entry.span, entry.label))
            name = (name + entry.suffix)[:LONGEST_NAME]
            holders[-1][1].append(DocumentSymbol(name, entry.kind, whole, label, children=children))
            holders.append((entry.span[1], children))
    return top


def sections_of(tree: Tree) -> Iterator[tuple[SyntaxNode, int]]:
    """Each heading of a Markdown document, and the end of the text that it heads."""
    if tree.language != "markdown":
        return
    unfinished: list[SyntaxNode] = []
    end = 0
    for block in root_of(tree).child_nodes:
        if block.kind == "Heading":
            while unfinished and _level_of(unfinished[-1]) >= _level_of(block):
                yield unfinished.pop(), end
            unfinished.append(block)
        end = block.end
    yield from ((heading, end) for heading in unfinished)


def _level_of(heading: SyntaxNode) -> int:
    if underline := heading.qualifier:
        return 1 if "=" in underline.text else 2
    return len(heading.text) - len(heading.text.lstrip("#"))


def _placed(entry: Entry, layer: Layer) -> Entry:
    span, label = layer.span_in_document(*entry.span), layer.span_in_document(*entry.label)
    return entry._replace(span=span, label=label)


def _entries(tree: Tree) -> Iterator[Entry]:
    symbols = SYMBOLS.get(tree.language, {})
    for node in root_of(tree).descendants():
        if node.kind in symbols:
            if entry := _declaration(node, symbols[node.kind]):
                yield entry
        elif name := node.opening_element.name:
            yield Entry(_span_of(node), _span_of(name), SymbolKind.Field, _selectors_of(node))
    for heading, end in sections_of(tree):
        if words := heading.children:
            yield Entry((heading.start, end), (words[0].start, words[-1].end), SymbolKind.String)


def _declaration(node: SyntaxNode, kind: SymbolKind) -> Entry | None:
    if node.tree.language == "domex":  # a name or a tag stands for the compound that it is in
        whole = node.parent if node.parent.kind == "Compound" else node
        return Entry(_span_of(whole), _span_of(node), kind)
    if node.tree.language == "css":
        head = [each for each in (node.name, node.prelude) if each]
        is_listed = head and node.body
        return Entry(_span_of(node), (head[0].start, head[-1].end), kind) if is_listed else None
    if node.tree.language == "js" and node.kind in ("VariableDeclarator", "Property"):
        if (node.init or node.value).kind in FUNCTIONS:
            kind = SymbolKind.Function
        elif node.parent.parent.kind not in TOP_LEVELS or node.id.kind != "Identifier":
            return None
    name = node.id or node.key or node.name or node.opening_element.id or node.first_child
    if not name or name.field not in ("id", "key", "name", "parts"):
        return None
    end = name.first_token.end if name.kind == "Identifier" else name.end
    return Entry(_span_of(node), (name.start, end), kind)


def _selectors_of(element: SyntaxNode) -> str:
    """An element's id and classes as CSS spells them, such as `#cart.wide`."""
    values = {
        attribute.name.text: attribute.value.text.strip("\"'")
        for attribute in element.opening_element.attributes
        if not any(mark in attribute.value.text for mark in COMPUTED)
    }
    classes = (values.get("class") or values.get("className", "")).split()
    return "#" * bool(values.get("id")) + ".".join([values.get("id", ""), *classes])


def _span_of(node: SyntaxNode) -> tuple[int, int]:
    return node.start, node.end
