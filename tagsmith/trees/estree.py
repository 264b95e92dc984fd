"""Gives JavaScript, JSX and TypeScript the shapes of ESTree and typescript-eslint."""

from collections.abc import Callable
from functools import partial

from fastlex.js.escapes import INVALID_ESCAPE
from fastlex.view import SyntaxNode as Node
from lint.js.literals import LITERALS, unescape
from tagsmith.trees.literals import decode_references, literal_properties
from tagsmith.trees.objects import Json, Objects
from tagsmith.trees.properties import absent_properties, estree_name

LINKS = ("CallExpression", "MemberExpression", "TSNonNullExpression")  # of an optional chain
TYPE_DECLARATIONS = ("TSInterfaceDeclaration", "TSTypeAliasDeclaration")
ACCESSIBILITIES = ("private", "protected", "public")


class EstreeObjects(Objects):
    """A method `shape_KIND` finishes the object of each kind that needs more than other names."""

    def convert(self, node: Node) -> Json:
        if _ends_chain(node):
            return self.make("ChainExpression", node, expression=self._convert_link(node))
        return self._convert_link(node)

    def _convert_link(self, node: Node) -> Json:
        own = super().convert(node)
        own.pop("inChain", None)
        own.pop("hasBraces", None)
        if node.kind != "Error":
            own.pop("text", None)
        result = {estree_name(node.kind, name): value for name, value in own.items()}
        for word in ACCESSIBILITIES:
            if result.pop(word, False):
                result["accessibility"] = word
        result |= {k: v for k, v in absent_properties(node.kind).items() if k not in result}
        shape: Callable[[Node, Json], None] | None = getattr(self, f"shape_{node.kind}", None)
        if node.field == "declaration" and (decorators := node.parent.decorators):
            result["decorators"] = self.later(decorators + node.decorators)  # `@a export class`
        elif node.declaration:
            result.pop("decorators", None)
        if node.kind in LITERALS:
            result |= {"type": "Literal", **literal_properties(node)}
        elif shape:
            shape(node, result)
        return result

    def shape_Program(self, node: Node, result: Json) -> None:
        result["sourceType"] = "module" if result.pop("operator", "") else "script"

    def shape_Directive(self, node: Node, result: Json) -> None:
        result |= {"type": "ExpressionStatement", "directive": node.expression.text[1:-1]}

    def shape_AwaitExpression(self, node: Node, result: Json) -> None:
        del result["operator"], result["prefix"]

    def shape_VariableDeclaration(self, node: Node, result: Json) -> None:
        result["kind"] = "await " * result.pop("await", False) + result.pop("operator")

    def shape_Identifier(self, node: Node, result: Json) -> None:
        result["name"] = unescape(node.word)

    def shape_PrivateIdentifier(self, node: Node, result: Json) -> None:
        result["name"] = unescape(node.word).removeprefix("#")

    def shape_MetaProperty(self, node: Node, result: Json) -> None:
        meta, name = node.first_token, node.last_token
        result.pop("operator", None)
        result.pop("object", None)
        result["meta"] = self.make("Identifier", meta, name=meta.text)
        result["property"] = self.make("Identifier", name, name=name.text)

    def shape_ArrayExpression(self, node: Node, result: Json) -> None:
        elements = node.elements
        result["elements"] = [None if e.kind == "Elision" else self.later(e) for e in elements]

    shape_ArrayPattern = shape_ArrayExpression

    def shape_TemplateLiteral(self, node: Node, result: Json) -> None:
        parts = result.pop("parts")
        result["quasis"] = parts[::2]
        result["expressions" if node.kind == "TemplateLiteral" else "types"] = parts[1::2]

    shape_TSTemplateLiteralType = shape_TemplateLiteral

    def shape_TemplateElement(self, node: Node, result: Json) -> None:
        text = node.text[1 : -len("${" if node.next else "`")]
        raw = text.replace("\r\n", "\n").replace("\r", "\n")
        escapes = INVALID_ESCAPE.finditer(raw.encode(errors="replace"))
        cooked = None if any(escape[1] for escape in escapes) else unescape(raw)
        result |= {"value": {"raw": raw, "cooked": cooked}, "tail": not node.next}

    def shape_ArrowFunctionExpression(self, node: Node, result: Json) -> None:
        result["expression"] = node.body.kind != "BlockStatement"

    def shape_Property(self, node: Node, result: Json) -> None:
        result["kind"] = result.pop("operator", "init")
        result["method"] = node.method and not node.operator
        if node.shorthand:
            name = node.value.left or node.value
            result["key"] = self.later(name)
        self._move_modifiers_to_function(node, result)

    def shape_MethodDefinition(self, node: Node, result: Json) -> None:
        is_named = node.key.text.strip("\"'") == "constructor"
        is_constructor = is_named and not (node.static or node.computed)
        result["kind"] = result.pop("operator", "constructor" if is_constructor else "method")
        result.pop("method", None)
        self._move_modifiers_to_function(node, result)
        self.shape_PropertyDefinition(node, result)

    def _move_modifiers_to_function(self, node: Node, result: Json) -> None:
        if node.method or node.kind == "MethodDefinition":
            modifiers = {name: result.pop(name, False) for name in ("async", "generator")}
            result["value"] = partial(self._convert_with, node.value, modifiers)

    def shape_FunctionExpression(self, node: Node, result: Json) -> None:
        if not node.body:
            result["type"] = "TSEmptyBodyFunctionExpression"

    def shape_PropertyDefinition(self, node: Node, result: Json) -> None:
        if result.pop("abstract", False):
            result["type"] = f"TSAbstract{node.kind}"

    shape_AccessorProperty = shape_PropertyDefinition

    def shape_DecoratedParameter(self, node: Node, result: Json) -> None:
        decorators = {"decorators": result["decorators"]}
        result.clear()
        result |= self._convert_with(node.child_nodes[-1], decorators)

    def _convert_with(self, node: Node, properties: Json) -> Json:
        return self.convert(node) | properties

    def shape_ImportDeclaration(self, node: Node, result: Json) -> None:
        result.pop("options", None)
        result["attributes"] = [
            self.make("ImportAttribute", each, **self.fields_of(each))
            for each in node.options.properties
        ]
        _set_module_kind(node, result)

    shape_ExportNamedDeclaration = shape_ExportAllDeclaration = shape_ImportDeclaration

    def shape_ImportSpecifier(self, node: Node, result: Json) -> None:
        other = "imported" if node.kind == "ImportSpecifier" else "exported"
        result.setdefault(other, result.get("local"))
        _set_module_kind(node, result)

    shape_ExportSpecifier = shape_ImportSpecifier

    def shape_ImportExpression(self, node: Node, result: Json) -> None:
        arguments = result.pop("arguments", [])
        result |= dict(zip(("source", "options"), [*arguments, None, None], strict=False))

    shape_TSImportType = shape_ImportExpression

    def shape_TSExternalModuleReference(self, node: Node, result: Json) -> None:
        result["expression"] = result.pop("arguments", [None])[0]

    def shape_JSXIdentifier(self, node: Node, result: Json) -> None:
        result["name"] = node.text

    def shape_JSXText(self, node: Node, result: Json) -> None:
        result |= {"value": decode_references(node.text), "raw": node.text}

    def shape_TSKeywordType(self, node: Node, result: Json) -> None:
        word = "BigInt" if node.text == "bigint" else node.text.capitalize()
        result["type"] = f"TS{word}Keyword"

    def shape_TSModuleDeclaration(self, node: Node, result: Json) -> None:
        result["kind"] = result.pop("operator", "global")

    def shape_TSImportEqualsDeclaration(self, node: Node, result: Json) -> None:
        _set_module_kind(node, result)

    def shape_TSMappedType(self, node: Node, result: Json) -> None:
        for name in ("optional", "readonly"):
            for sign, word in (("+", "plus"), ("-", "minus")):
                if result.pop(word + name.capitalize(), False):
                    result[name] = sign

    def shape_TSTypePredicate(self, node: Node, result: Json) -> None:
        if asserted := node.type_annotation:
            inner = result["typeAnnotation"]
            result["typeAnnotation"] = self.make("TSTypeAnnotation", asserted, typeAnnotation=inner)

    def shape_TSMethodSignature(self, node: Node, result: Json) -> None:
        result["kind"] = result.pop("operator", "method")


def _ends_chain(node: Node) -> bool:
    if not node.in_chain or node.kind not in LINKS:
        return False
    is_continued = node.parent.in_chain and node.field in ("callee", "expression", "object")
    return node.parenthesized or not is_continued


def _set_module_kind(node: Node, result: Json) -> None:
    declaration = node.declaration
    declares_type = declaration.declare or declaration.kind in TYPE_DECLARATIONS
    name = "importKind" if "Import" in node.kind else "exportKind"
    result[name] = "type" if result.pop("typeOnly", False) or declares_type else "value"
