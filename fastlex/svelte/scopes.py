"""What a component's markup declares and uses: its snippets by scope, and the names in tags."""

import re

from fastlex.html.regions import snippets_of
from fastlex.namespaces import Namespace
from fastlex.regions import Region
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree
from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of

NAME = rb"[A-Za-z_$\x80-\xff][\w$\x80-\xff]*"
SIGNATURE = re.compile(rb"(?s)(%s)\s*(?:<(.*?)(?<!=)>\s*)?\((.*)\)" % NAME)
BOUND_VARIABLE = re.compile(rb"[(\s]*(%s)(?:\s+as\s.*|[!)\s]*)" % NAME, re.DOTALL)
DIRECTIVE = re.compile(rb"(\w+):(%s(?:\.%s)*)(?=\||$)" % (NAME, NAME))
CALLING_DIRECTIVES = (b"use", b"transition", b"in", b"out", b"animate")
SHORTHAND_DIRECTIVES = (b"bind", b"class", b"style", b"let")
TAKING_SNIPPETS = ("svelte:boundary", "svelte:component", "svelte:self")


class MarkupCode(Snippets):
    """The snippets of one scope. No fix may edit one that is a name in a tag, such as `{value}`."""

    terminator = rb"\0/[^/*]"  # `{/a/.test(b)}` would end a block

    def __init__(self, snippets: list[Snippet], dialect: str, namespace: Namespace) -> None:
        super().__init__(sorted(snippets, key=lambda snippet: snippet[2]), dialect)
        self.namespace = namespace

    def spell(self, text: bytes, offset: int) -> bytes | None:
        node = self.snippets[self.index_at(offset)][0]
        is_shorthand = node.parent.field == "attributes" and not node.parent.name
        return text if node.kind == "HTMLSnippet" and not is_shorthand else None


def markup_regions(tree: Tree, dialect: str, component: Namespace) -> list[Region]:
    """A region for the snippets of each scope. `component` is the namespace of the scripts."""
    reader = _Reader(tree, component)
    return [
        MarkupCode(snippets, dialect, namespace) for namespace, snippets in reader.read().items()
    ]


class _Reader:
    """Walks the markup, and sorts its snippets by the namespace that they stand in."""

    def __init__(self, tree: Tree, component: Namespace) -> None:
        self._root, self._source, self._component = root_of(tree), tree.source, component
        self._forms = {node: form for node, form, _, _ in snippets_of(tree)}
        self._scopes: dict[Namespace, list[Snippet]] = {}
        # Each node whose children are still to read, the namespace inside it, and the one around it
        self._pending = [(self._root, component, component)]

    def read(self) -> dict[Namespace, list[Snippet]]:
        while self._pending:
            self._read_children(*self._pending.pop())
        return self._scopes

    def _read_children(self, parent: Node, inside: Namespace, around: Namespace) -> None:
        children = parent.children
        namespace = Namespace(inside) if any(map(self._declares, children)) else inside
        for child in children:
            kind = child.kind
            if kind == "HTMLInterpolation":
                self._add(child.expression, namespace)
            elif kind == "HTMLBlock":
                self._read_block(child, namespace)
            elif kind == "HTMLElement":
                # What a component gives its default slot, with `let:`, its named slots do not get.
                is_outside = inside is not around and _fills_slot(child) and _is_component(parent)
                self._read_element(child, around if is_outside else namespace)

    def _declares(self, child: Node) -> bool:
        form = self._forms.get(child.expression or child.opening_element.declaration, Form.Unread)
        return form & Form.Mask in (Form.Declaration, Form.Signature)

    def _read_block(self, block: Node, outer: Namespace) -> None:
        tag = block.opening_element
        own = Namespace(outer) if tag.param or tag.index or tag.declaration else outer
        self._add(tag.expression, outer)
        self._add(tag.param, own, Form.Parameters)
        self._add(tag.index, own, Form.Parameters)
        self._add(tag.key, own)
        if tag.declaration:
            self._read_signature(tag.declaration, block.parent, own, outer)
        self._pending.append((block, own, own))

    def _read_signature(self, node: Node, parent: Node, own: Namespace, outer: Namespace) -> None:
        """The scripts see a snippet at the top level. One in a component is a prop of that."""
        signature = SIGNATURE.fullmatch(self._source, node.start, node.end)
        if not signature:
            self._add(node, own)
            return
        home = self._component if parent == self._root else outer
        self._add_span(node, home, Form.Parameters, signature.span(1))
        if _is_component(parent):
            home.reads.add(signature[1].decode(errors="replace"))
        if signature[2]:
            self._add_span(node, own, Form.TypeParameters, signature.span(2))
        if signature[3].strip():
            self._add_span(node, own, Form.Parameters, signature.span(3))

    def _read_element(self, element: Node, outer: Namespace) -> None:
        tag = element.opening_element
        name, attributes = tag.name, tag.attributes
        if name.kind == "HTMLComponentName":
            self._add(name, outer, Form.Expression)
        has_let = self._source.find(b"let:", tag.start, tag.end) >= 0
        own = Namespace(outer) if has_let else outer
        is_slot_content = has_let and (_fills_slot(element) or not _is_component(element))
        for attribute in attributes:
            self._read_attribute(attribute, own if is_slot_content else outer, own)
        self._pending.append((element, own, outer))

    def _read_attribute(self, attribute: Node, namespace: Namespace, slot: Namespace) -> None:
        """`slot` is the namespace in which a `let:` declares its names."""
        if attribute.kind == "HTMLInterpolation":
            self._add(attribute.expression, namespace)
            return
        name, value = attribute.name, attribute.value
        directive = DIRECTIVE.match(self._source, name.start, name.end)
        prefix, form = name.word.partition(":")[0] if ":" in name.word else "", Form.Unread
        if prefix == "let":
            namespace, form = slot, Form.Parameters
        if directive and _names_variable(directive[1], has_value=bool(value)):
            self._add_span(name, namespace, form or Form.Expression, directive.span(2))
        for part in value.parts:
            self._add(part.expression, namespace, form)
        if prefix == "bind":
            code = value.parts[0].expression if value.parts else name
            start = code.start if value.parts else name.start + len("bind:")
            if variable := BOUND_VARIABLE.fullmatch(self._source, start, code.end):
                namespace.assigns.add(variable[1].decode(errors="replace"))
        elif name.word == "generics" and attribute.parent.name.word == "script":
            self._add(value, self._component, Form.TypeParameters)

    def _add(self, node: Node, namespace: Namespace, form: int = Form.Unread) -> None:
        """Add a node, if there is one. By default it has the form in which it is formatted."""
        if node:
            form = form or self._forms[node] or Form.Expression
            self._add_span(node, namespace, form, (node.start, node.end))

    def _add_span(self, node: Node, namespace: Namespace, form: int, span: tuple[int, int]) -> None:
        self._scopes.setdefault(namespace, []).append((node, form & Form.Mask, *span))


def _names_variable(directive: bytes, has_value: bool) -> bool:
    """Whether the word after the colon of a directive is a variable."""
    return directive in CALLING_DIRECTIVES or (directive in SHORTHAND_DIRECTIVES and not has_value)


def _is_component(node: Node) -> bool:
    name = node.opening_element.name
    return name.kind == "HTMLComponentName" or name.word in TAKING_SNIPPETS


def _fills_slot(element: Node) -> bool:
    return any(each.name.word == "slot" for each in element.opening_element.attributes)
