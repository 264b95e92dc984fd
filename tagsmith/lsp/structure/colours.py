"""Which colour each kind of token and node has, in each language.

A language that is not listed here gets `COMMON_TOKENS` and `COMMON_NODES`.
"""

from enum import IntEnum, auto


class Colour(IntEnum):
    NONE = 0
    COMMENT = auto()
    STRING = auto()
    NUMBER = auto()
    PATTERN = auto()
    KEYWORD = auto()
    VARIABLE = auto()
    PROPERTY = auto()
    FUNCTION = auto()
    TYPE = auto()
    DECORATOR = auto()
    DELIMITER = auto()  # of code in markup, as `{!` and `{%` are
    TAG = auto()
    COMPONENT = auto()
    ATTRIBUTE = auto()


MARKUP = "markup"  # a modifier, since the protocol has no token type for a tag
# The protocol's token type for each colour, and whether it has the modifier.
TOKEN_TYPES = {
    Colour.COMMENT: ("comment", False),
    Colour.STRING: ("string", False),
    Colour.NUMBER: ("number", False),
    Colour.PATTERN: ("regexp", False),
    Colour.KEYWORD: ("keyword", False),
    Colour.VARIABLE: ("variable", False),
    Colour.PROPERTY: ("property", False),
    Colour.FUNCTION: ("function", False),
    Colour.TYPE: ("type", False),
    Colour.DECORATOR: ("decorator", False),
    Colour.DELIMITER: ("macro", False),
    Colour.TAG: ("type", True),
    Colour.COMPONENT: ("class", True),
    Colour.ATTRIBUTE: ("property", True),
}


def _by_name(**names: str) -> dict[str, Colour]:
    return {name: Colour[colour] for colour, listed in names.items() for name in listed.split()}


COMMON_TOKENS = _by_name(COMMENT="LineComment BlockComment", STRING="String", NUMBER="Number")
TOKENS = {
    "js": _by_name(
        STRING="Template TemplateHead TemplateMiddle TemplateTail",
        NUMBER="BigInt",
        PATTERN="RegExp",
        TYPE="TypeKeyword",
        DELIMITER="MergeOpen",
    ),
    "html": _by_name(
        STRING="Quote", KEYWORD="Doctype Keyword", COMMENT="Marker", DELIMITER="Punctuation"
    ),
    "wml": _by_name(
        TYPE="Constructor",
        VARIABLE="At",
        DELIMITER="ControlOpen ControlClose InterpolationOpen InterpolationClose",
    ),
    "domex": _by_name(
        VARIABLE="Key Value",
        FUNCTION="Name",
        ATTRIBUTE="Class Id",
        KEYWORD="Iteration Selection Test TypeTest",
    ),
    "css": _by_name(KEYWORD="AtKeyword Bang", STRING="Url", ATTRIBUTE="Class Id Pseudo"),
    "json": _by_name(STRING="Template", KEYWORD="Word SignedWord"),
    "graphql": _by_name(STRING="BlockString", NUMBER="Int Float", DECORATOR="At"),
    "markdown": _by_name(DELIMITER="Marker"),
    "yaml": _by_name(
        STRING="Plain SingleQuoted DoubleQuoted BlockLine",
        KEYWORD="Directive DocumentStart DocumentEnd BlockHeader",
        VARIABLE="Anchor Alias",
        TYPE="Tag",
    ),
}
# The first and the last of a language's tokens that are keywords
KEYWORD_RANGES = {"js": ("Abstract", "With"), "wml": ("Alias", "With")}

# These are painted over the tokens. A key is a kind, or `Parent.field` or `.field` for one of the
# `NAMES` in that place. Any other name loses its colour, since it may be spelled like a keyword.
NAMES = [
    "Identifier",
    "PrivateIdentifier",
    "JSXIdentifier",
    "VFELIdentifier",
    "HTMLName",
    "HTMLComponentName",
    "Name",
    "Word",
]
COMMON_NODES = _by_name(
    COMMENT="HTMLComment HTMLMarker",
    STRING="HTMLValue",
    KEYWORD="HTMLDoctype HTMLBlockTag.name HTMLBlockTag.label HTMLInterpolation.name",
    TAG="HTMLOpeningTag.name HTMLClosingTag.name",
    ATTRIBUTE="HTMLAttribute.name",
    FUNCTION=".callee",
    PROPERTY=".property Property.key",
)
NODES = {
    "js": _by_name(
        TAG="JSXOpeningElement.name JSXClosingElement.name",
        COMPONENT="JSXMemberExpression.object JSXMemberExpression.property",
        ATTRIBUTE="JSXAttribute.name Attribute.name JSXNamespacedName.object "
        "JSXNamespacedName.name",
        FUNCTION="FunctionDeclaration.id FunctionExpression.id TSDeclareFunction.id Component.id "
        "MethodDefinition.key TSMethodSignature.key TaggedTemplateExpression.tag",
        TYPE="ClassDeclaration.id ClassExpression.id .super_class NewExpression.callee "
        "TSTypeReference.name TSTypeParameter.name TSInterfaceDeclaration.id TSEnumDeclaration.id "
        "TSTypeAliasDeclaration.id TSInterfaceHeritage.expression TSClassImplements.expression",
        PROPERTY="PropertyDefinition.key AccessorProperty.key TSPropertySignature.key",
        DECORATOR="Decorator.expression",
    ),
    "wml": _by_name(
        TAG="OpeningTag.name ClosingTag.name",
        ATTRIBUTE="Attribute.name Attribute.qualifier",
        TYPE="NamedType.name TypeParameter.name TypeAlias.id Context.id ViewTag.id",
        FUNCTION="PartTag.id FunTag.id ShortFun.id",
        PROPERTY="Member.parts",
        VARIABLE="ContextValue.property Name",
    ),
    "domex": _by_name(TAG="Element", ATTRIBUTE="Attribute.name", STRING="Word", FUNCTION="Name"),
    "css": _by_name(
        TAG="TypeSelector",
        KEYWORD="AtRule.name Priority.name",
        ATTRIBUTE="PseudoSelector.name AttributeSelector.name",
        FUNCTION="Function.name",
    ),
    "graphql": _by_name(
        TYPE="NamedType ObjectTypeDefinition.name InterfaceTypeDefinition.name "
        "UnionTypeDefinition.name EnumTypeDefinition.name InputObjectTypeDefinition.name "
        "ScalarTypeDefinition.name",
        FUNCTION="OperationDefinition.name FragmentDefinition.name FragmentSpread.name",
        PROPERTY="Field.name Field.alias FieldDefinition.name ObjectField.name",
        VARIABLE="Variable Variable.name Argument.name InputValueDefinition.name",
        DECORATOR="Directive.name",
        KEYWORD="BooleanValue NullValue",
    ),
    "markdown": _by_name(STRING="InlineCode Destination Autolink Title", KEYWORD="Heading Info"),
    "yaml": _by_name(PROPERTY="Pair.key"),
}
# The nodes besides `NAMES` that take a colour from their place
KEYS = {"json": ["StringLiteral"], "yaml": ["Plain", "SingleQuoted", "DoubleQuoted"]}

# A scanner reads these as names. One is a keyword where the parser has made no node of it.
BARE_WORDS = {"js": "Identifier", "graphql": "Name"}
