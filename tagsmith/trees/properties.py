"""The names of ESTree's properties, and the values of those that a node lacks.

They come from the ESTree and JSX specifications, typescript-eslint's AST specification, and the
appendix of the TSRX draft.
"""

from functools import cache

from tagsmith.trees.objects import Json

RENAMED = {
    "statements": "body",
    "isAsync": "async",
    "isAwait": "await",
    "isIn": "in",
    "isOut": "out",
}
_SUPER = {"typeArguments": "superTypeArguments"}
RENAMED_BY_KIND = {
    "ClassBody": {"members": "body"},
    "ClassDeclaration": _SUPER,
    "ClassExpression": _SUPER,
    "ImportDeclaration": {"operator": "phase"},
    "ImportExpression": {"operator": "phase"},
    "JSXFragment": {"openingElement": "openingFragment", "closingElement": "closingFragment"},
    "JSXNamespacedName": {"left": "namespace", "right": "name"},
    "RefAttribute": {"expression": "argument"},
    "Style": {"expression": "value"},
    "SwitchCase": {"statements": "consequent"},
    "TSConditionalType": {"consequent": "trueType", "alternate": "falseType"},
    "TSEnumMember": {"key": "id", "init": "initializer"},
    "TSImportEqualsDeclaration": {"source": "moduleReference"},
    "TSIndexSignature": {"params": "parameters"},
    "TSInferType": {"param": "typeParameter"},
    "TSInterfaceBody": {"members": "body"},
    "TSLiteralType": {"value": "literal"},
    "TSParameterProperty": {"param": "parameter"},
    "TSTupleType": {"elements": "elementTypes"},
    "TSTypePredicate": {"name": "parameterName"},
    "TSTypeQuery": {"name": "exprName"},
    "TSTypeReference": {"name": "typeName"},
}

# The properties that are always there: `a[]` is a list, `a?` a Boolean, and `a` may be null.
_FUNCTION = "id params[] body async? generator?"
_CLASS = "id superClass"
_FIELD = "value computed? static?"
ALWAYS_PRESENT = {
    "Program": "body[]",
    "BlockStatement": "body[]",
    "StaticBlock": "body[]",
    "ClassBody": "body[]",
    "IfStatement": "alternate",
    "ForStatement": "init test update",
    "ForOfStatement": "await?",
    "ReturnStatement": "argument",
    "BreakStatement": "label",
    "ContinueStatement": "label",
    "SwitchStatement": "cases[]",
    "SwitchCase": "test consequent[]",
    "TryStatement": "handler finalizer",
    "CatchClause": "param",
    "VariableDeclarator": "init",
    "FunctionDeclaration": _FUNCTION,
    "FunctionExpression": _FUNCTION,
    "ArrowFunctionExpression": _FUNCTION,
    "ClassDeclaration": _CLASS,
    "ClassExpression": _CLASS,
    "MethodDefinition": _FIELD,
    "PropertyDefinition": _FIELD,
    "AccessorProperty": _FIELD,
    "ImportDeclaration": "specifiers[]",
    "ExportNamedDeclaration": "declaration specifiers[] source",
    "ExportAllDeclaration": "exported",
    "ObjectExpression": "properties[]",
    "ObjectPattern": "properties[]",
    "Property": "computed? shorthand?",
    "MemberExpression": "computed? optional?",
    "CallExpression": "arguments[] optional?",
    "NewExpression": "arguments[]",
    "UpdateExpression": "prefix?",
    "YieldExpression": "argument delegate?",
    "JSXElement": "children[] closingElement",
    "JSXFragment": "children[]",
    "JSXOpeningElement": "attributes[] selfClosing?",
    "JSXAttribute": "value",
    "Component": "id params[]",
    "Attribute": "value",
    "TSDeclareFunction": "id params[] async? generator?",
    "TSModuleBlock": "body[]",
    "TSInterfaceDeclaration": "extends[]",
    "TSInterfaceBody": "body[]",
    "TSEnumBody": "members[]",
    "TSTypeLiteral": "members[]",
    "TSTupleType": "elementTypes[]",
    "TSMethodSignature": "params[]",
    "TSCallSignatureDeclaration": "params[]",
    "TSConstructSignatureDeclaration": "params[]",
    "TSFunctionType": "params[]",
    "TSConstructorType": "params[]",
}


def estree_name(kind: str, name: str) -> str:
    return RENAMED_BY_KIND.get(kind, {}).get(name) or RENAMED.get(name, name)


@cache
def absent_properties(kind: str) -> Json:
    absent: Json = {}
    for name in ALWAYS_PRESENT.get(kind, "").split():
        absent[name.rstrip("[]?")] = [] if name[-1] == "]" else False if name[-1] == "?" else None
    return absent
