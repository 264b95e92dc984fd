"""Gives the draft edition of TSRX the shapes in the appendix of its specification."""

from functools import cached_property, partial

from fastlex.parsing import parse
from fastlex.view import SyntaxNode as Node
from fastlex.view import root_of
from tagsmith.trees.estree import EstreeObjects
from tagsmith.trees.objects import Json, Objects


class TsrxObjects(EstreeObjects):
    def shape_Component(self, node: Node, result: Json) -> None:
        result.pop("operator", None)
        result["body"] = self.later(node.body.statements)
        result["default"] = node.parent.kind == "ExportDefaultDeclaration"
        result["css"] = self._stylesheet_of(node)

    def shape_Element(self, node: Node, result: Json) -> None:
        self.shape_Tsx(node, result)
        result["id"] = partial(self._as_expression, node.opening_element.name)

    def shape_TsxCompat(self, node: Node, result: Json) -> None:
        self.shape_Tsx(node, result)
        result["kind"] = node.opening_element.name.right.text

    def shape_Tsx(self, node: Node, result: Json) -> None:
        """The attributes are the element's. Its opening tag does not repeat them."""
        tag = node.opening_element
        result.pop("body", None)
        result |= {
            "attributes": self.later(tag.attributes),
            "children": self.later(node.child_nodes[1 : -1 if node.closing_element else None]),
            "openingElement": partial(self._convert_with, tag, {"attributes": []}),
            "closingElement": self.later(node.closing_element),
            "selfClosing": tag.self_closing,
            "unclosed": not (tag.self_closing or node.closing_element),
        }

    shape_Tsrx = shape_Tsx

    def shape_JSXElement(self, node: Node, result: Json) -> None:
        if node.body:
            result["children"] = [result.pop("body"), *result["children"]]

    def shape_Attribute(self, node: Node, result: Json) -> None:
        is_braced = node.value.kind == "JSXExpressionContainer"
        value = node.value.expression if is_braced else node.value
        if node.name.text == "ref" and is_braced:
            result.clear()
            result |= self.make("RefAttribute", node, argument=self.later(value))
            return
        result["name"] = self._as_identifier(node.name or value)
        result["value"] = self.later(value)

    def shape_RawText(self, node: Node, result: Json) -> None:
        result["value"] = node.text

    shape_JSXComment = shape_RawText

    def _as_identifier(self, name: Node) -> Json:
        return self.make("Identifier", name, name=name.text)

    def _as_expression(self, name: Node) -> Json | None:
        """A tag's name: `a.b` and `a:b` are members, and `{a}` is its expression."""
        if name.kind not in ("JSXMemberExpression", "JSXNamespacedName"):
            return self.convert(name.expression) if name.expression else self._as_identifier(name)
        return self.make(
            "MemberExpression",
            name,
            object=partial(self._as_expression, name.object or name.left),
            property=self._as_identifier(name.property or name.right),
            computed=False,
            optional=False,
        )

    def _stylesheet_of(self, component: Node) -> Json | None:
        body = self._stylesheets.get(component)
        if not body:
            return None
        sheet = parse(self.tree.source[body.start : body.end], "css")
        objects = _StylesheetObjects(sheet, self, body.start)
        children = objects.later(root_of(sheet).statements)
        return self.make("StyleSheet", body, children=children, source=body.text)

    @cached_property
    def _stylesheets(self) -> dict[Node, Node]:
        """For each component, the text of its first `<style>` outside a `<head>`."""
        found: dict[Node, Node] = {}
        for body in root_of(self.tree).descendants("RawText"):
            element = body.parent
            is_style = element.opening_element.name.text == "style"
            if is_style and element.ancestor("Element").opening_element.name.text != "head":
                found.setdefault(body.ancestor("Component"), body)
        return found


class _StylesheetObjects(Objects):
    def convert(self, node: Node) -> Json:
        return super().convert(node) | {"type": "Atrule" if node.kind == "AtRule" else node.kind}
