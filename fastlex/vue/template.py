"""What a template declares and uses: its snippets by scope, and the names in its tags."""

import re

from fastlex.html import standard
from fastlex.html.regions import snippets_of
from fastlex.html.scripts import ENTITY, entities_in
from fastlex.namespaces import Namespace
from fastlex.regions import Region
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

# The only globals that a template can reach, as Vue's compiler (3.5) shows
GLOBAL_NAMES = """Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object
RegExp Set String Symbol console decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite
isNaN parseFloat parseInt undefined"""
GLOBALS = frozenset(GLOBAL_NAMES.split())
# The tags that name no variable: Vue's own, and HTML's
BUILT_IN = frozenset(
    f"""component Component keep-alive KeepAlive suspense Suspense teleport Teleport transition
    Transition transition-group TransitionGroup {standard.BLOCK} {standard.INLINE_BLOCK}
    {standard.HIDDEN} {standard.INLINE}""".split()
)
WORD = re.compile(rb"[A-Za-z_$][\w$]*")
DYNAMIC_ARGUMENT = re.compile(r"(?:v-[\w-]+:|[:.@#])\[(.+)\]")
SAME_NAME_BINDING = re.compile(r"(?:v-bind:|[:.])([\w-]+)")
DIRECTIVE = re.compile(r"v-[\w-]+")


class TemplateCode(Snippets):
    """Snippets with their entities decoded. Vue's parser reads them as TypeScript in any case."""

    is_module = False
    terminator = ENTITY + rb"|\}\}"

    def __init__(self, snippets: list[Snippet], namespace: Namespace) -> None:
        tree = snippets[0][0].tree
        edits = [edit for _, _, start, end in snippets for edit in entities_in(tree, start, end)]
        super().__init__(snippets, "ts", edits)
        self.namespace = namespace

    def spell(self, text: bytes, offset: int) -> bytes | None:
        node = self.snippets[self.index_at(offset)][0]
        if node.parent.kind == "HTMLInterpolation":
            return text
        quote = node.tree.source[node.parent.end : node.parent.parent.end]
        if node.parent.kind == "HTMLValue" and quote:
            return None if quote in text else text
        return None if re.search(rb"[\s\"'/<=>`\]]", text) else text


def instance_namespace(module: Namespace | None) -> Namespace:
    """The namespace of a template, in which any other name may be a prop or an app's property."""
    return Namespace(module, is_open=True, only_globals=GLOBALS, assigns_contents=True)


def template_regions(tree: Tree, instance: Namespace, module: Namespace) -> list[Region]:
    """A region for the snippets of each scope. `module` takes the type parameters of `generic`."""
    reader = _Reader(tree, instance, module)
    for node in root_of(tree).descendants("HTMLOpeningTag", "HTMLInterpolation"):
        reader.read(node)
    return [TemplateCode(snippets, namespace) for namespace, snippets in reader.scopes.items()]


class _Reader:
    """Takes the tags and the interpolations of a template in order, and sorts their snippets."""

    def __init__(self, tree: Tree, instance: Namespace, module: Namespace) -> None:
        self.scopes: dict[Namespace, list[Snippet]] = {}
        self._source = tree.source
        self._module = module
        self._snippets = {snippet[0]: snippet for snippet in snippets_of(tree)}
        self._open = [(len(tree.source), instance)]  # where each namespace ends
        self._verbatim_end = 0

    def read(self, node: SyntaxNode) -> None:
        while self._open[-1][0] <= node.start:
            self._open.pop()
        if node.kind == "HTMLInterpolation":
            self._add(self._snippets[node.expression], self._open[-1][1])
        elif node.start >= self._verbatim_end:
            self._read_tag(node)

    def _read_tag(self, tag: SyntaxNode) -> None:
        names = {each.name.word for each in tag.attributes}
        if "v-pre" in names:
            self._verbatim_end = tag.parent.end
            return
        outer = own = self._open[-1][1]
        if "v-for" in names or "slot-scope" in names:
            own = self._enter(tag.parent)
        if tag.name.word not in BUILT_IN:
            own.reads.update(_variables_for(tag.name.word.partition(".")[0]))
        for attribute in tag.attributes:
            self._read_name(attribute, own)
            for snippet in attribute.value.parts:
                self._add(self._snippets[snippet], self._namespace_of(snippet, outer, own))

    def _enter(self, element: SyntaxNode) -> Namespace:
        """Open the scope of a loop or a slot. Its variables need not be used."""
        namespace = Namespace(self._open[-1][1], is_exposed=True)
        self._open.append((element.end, namespace))
        return namespace

    def _namespace_of(self, snippet: SyntaxNode, outer: Namespace, own: Namespace) -> Namespace:
        """A loop's source and a condition are outside the loop. A slot's scope is its content."""
        attribute, form = snippet.parent.parent, self._snippets[snippet][1] & Form.Mask
        name = attribute.name.word
        if form == Form.TypeParameters:
            return self._module
        if form == Form.Parameters and name != "slot-scope":
            return self._enter(attribute.parent.parent)
        return outer if snippet.previous or name in ("v-if", "v-else-if") else own

    def _read_name(self, attribute: SyntaxNode, namespace: Namespace) -> None:
        """Note what an attribute uses by its name, or by a value that is no script."""
        name, value = attribute.name.word, attribute.value.word
        if name == "ref" or name.startswith("v-model"):
            namespace.assigns.add(value.strip())
        if name == "ref":
            namespace.reads.add(value)
        elif name == "is" and value.startswith("vue:"):
            namespace.reads.update(_variables_for(value.removeprefix("vue:")))
        elif directive := DIRECTIVE.match(name):
            namespace.reads.update(_variables_for(directive[0]))
        if not value and (binding := SAME_NAME_BINDING.match(name)):
            namespace.reads.add(_camel_case(binding[1]))
        if argument := DYNAMIC_ARGUMENT.match(name):
            start = attribute.start + name.index("[") + 1
            end = start + len(argument[1].encode(errors="surrogateescape"))
            self._add((attribute.name, Form.Expression, start, end), namespace)

    def _add(self, snippet: Snippet, namespace: Namespace) -> None:
        """Add a snippet as Vue parses it. One word is not parsed, and so may be `class`."""
        node, form, start, end = snippet
        text = self._source[start:end].strip()
        if form & Form.Mask == Form.Handler:
            form = Form.Statements if b";" in text else Form.Expression
        if form & Form.Mask == Form.Expression and WORD.fullmatch(text):
            namespace.reads.add(text.decode())
        elif text:
            self.scopes.setdefault(namespace, []).append((node, form, start, end))


def _camel_case(name: str) -> str:
    return re.sub(r"-(\w)", lambda dashed: dashed[1].upper(), name) if "-" in name else name


def _variables_for(name: str) -> tuple[str, ...]:
    """The variables that Vue tries for a component or a directive: `myCard` and `MyCard`."""
    camel = _camel_case(name)
    return camel, camel[:1].upper() + camel[1:]
