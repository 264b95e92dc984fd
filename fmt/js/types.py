# compiled
"""Types, annotations and the members of object types."""

from fastlex.js.kinds import FIRST_TYPE_MEMBER, LAST_TYPE_MEMBER, Kind
from fastlex.js.scanner import spelling
from fastlex.node import Field, Node
from fmt.js.arguments import print_arguments, print_arguments_on_one_line
from fmt.js.arrays import print_array
from fmt.js.class_members import print_modifiers
from fmt.js.comments.queries import has_leading
from fmt.js.dispatch import print_node
from fmt.js.functions import print_method_name, print_signature
from fmt.js.mapped_types import print_mapped_type
from fmt.js.objects import print_object
from fmt.js.printer import Printer
from fmt.js.properties import print_key
from fmt.js.shapes import is_only
from fmt.js.templates import print_template
from fmt.js.ternary import print_ternary
from fmt.js.type_parameters import print_type_list, print_type_parameter
from fmt.js.unions import print_intersection, print_union
from fmt.layout.doc import Doc, group, if_break, indent, join, line, softline, text_of


def print_annotated(p: Printer, node: Node, name: Doc) -> Doc:
    """Print a name or a pattern, with the `?` or `!` and the `: Type` that its node has."""
    if not (node.type_annotation or node.optional or node.definite):
        return name
    mark = "?" if node.optional else "!" if node.definite else ""
    return [name, mark, print_annotation(p, node.type_annotation)]


def print_annotation(p: Printer, annotation: Node) -> Doc:
    """Print `: Type` or ` => Type`, or nothing if there is no annotation."""
    is_spaced = has_leading(annotation) or _follows_arrow(annotation)
    return [" " if is_spaced else "", print_node(p, annotation)]


def _follows_arrow(annotation: Node) -> bool:
    return annotation.parent.kind in (Kind.TSFunctionType, Kind.TSConstructorType)


def print_type(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.TSTypeAnnotation:
        return ["=> " if _follows_arrow(node) else ": ", print_node(p, node.type_annotation)]
    if kind == Kind.TSTypeReference:
        return [print_node(p, node.name), print_node(p, node.type_arguments)]
    if kind in (Kind.TSKeywordType, Kind.TSThisType):
        return text_of(node)
    if kind in (Kind.TSTypeParameterDeclaration, Kind.TSTypeParameterInstantiation):
        return print_type_list(p, node)
    if kind == Kind.TSTypeParameter:
        return print_type_parameter(p, node)
    if kind == Kind.TSUnionType:
        return print_union(p, node)
    if kind == Kind.TSIntersectionType:
        return print_intersection(p, node)
    if kind == Kind.TSLiteralType:
        return print_node(p, node.value)
    if kind == Kind.TSTypeLiteral:
        return print_object(p, node)
    if kind == Kind.TSTupleType:
        return print_array(p, node)
    if kind == Kind.TSMappedType:
        return print_mapped_type(p, node)
    if kind == Kind.TSConditionalType:
        return print_ternary(p, node)
    if kind == Kind.TSTemplateLiteralType:
        return print_template(p, node)
    if kind == Kind.TSImportType:
        return _print_import_type(p, node)
    if kind == Kind.TSFunctionType:
        return print_signature(p, node)
    if kind == Kind.TSConstructorType:
        return ["abstract new " if node.abstract else "new ", print_signature(p, node)]
    if FIRST_TYPE_MEMBER <= kind <= LAST_TYPE_MEMBER:
        return _print_member(p, node)
    return _print_compound(p, node)


def _print_compound(p: Printer, node: Node) -> Doc:
    """Print a type of one or two parts whose punctuation never breaks, such as `A[]` or `A.B`."""
    kind = node.kind
    first = print_node(p, node.first_child)
    second = print_node(p, node.first_child.next_sibling)
    if kind == Kind.TSArrayType:
        return [first, "[]"]
    if kind == Kind.TSQualifiedName:
        return [first, ".", second]
    if kind == Kind.TSIndexedAccessType:
        return [first, "[", second, "]"]
    if kind == Kind.TSTypeOperator:
        return [spelling(node.operator), " ", first]
    if kind == Kind.TSTypeQuery:
        return ["typeof ", first, second]
    if kind == Kind.TSInferType:
        return ["infer ", first]
    if kind == Kind.TSNamedTupleMember:
        return [first, "?: " if node.optional else ": ", second]
    if kind == Kind.TSOptionalType:
        return [first, "?"]
    if kind == Kind.TSRestType:
        return ["...", first]
    predicate = [" is ", second] if node.type_annotation else ""
    return ["asserts " if node.asserts else "", first, predicate]


def _print_import_type(p: Printer, node: Node) -> Doc:
    source = node.arguments[0]
    is_plain = is_only(source) and source.kind == Kind.StringLiteral and not source.comments
    arguments = print_arguments_on_one_line(p, node) if is_plain else print_arguments(p, node)
    qualifier = [".", print_node(p, node.qualifier)] if node.qualifier else ""
    return [group(["import", arguments]), qualifier, print_node(p, node.type_arguments)]


def _print_member(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.TSPropertySignature:
        return group([print_modifiers(node), print_annotated(p, node, print_key(p, node))])
    if kind == Kind.TSMethodSignature:
        return [print_method_name(p, node), print_signature(p, node)]
    if kind == Kind.TSIndexSignature:
        return group(_print_index_signature(p, node))
    return [
        "new " if kind == Kind.TSConstructSignatureDeclaration else "",
        print_signature(p, node),
    ]


def _print_index_signature(p: Printer, node: Node) -> Doc:
    keys: list[Doc] = []
    for key in node.params:
        keys.append(print_node(p, key))
    comma = if_break(",") if len(keys) > 1 and p.style.comma_in_literals else ""
    inside = group([indent([softline, join([",", line], keys), comma]), softline])
    in_class = node.field == Field.members and node.parent.kind == Kind.ClassBody
    return [
        print_modifiers(node),
        print_annotated(p, node, ["[", inside, "]"]),
        p.semicolon() if in_class else "",
    ]
