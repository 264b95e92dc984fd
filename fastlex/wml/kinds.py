# compiled
"""The nodes of a WML module, each with its fields. docs/wml.md shows how they nest."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    # Blocks: an opening_element, children and a closing_element
    Module = auto()  # children alone
    View = auto()  # ends with its root element, so it is never closed
    Part = auto()
    Fun = auto()
    Element = auto()
    Widget = auto()
    If = auto()  # cases, closing_element
    For = auto()  # cases, closing_element
    Branch = auto()  # one of those cases; the next tag closes it

    # The `{% %}` tags of blocks. A tag's operator is its keyword, unless one is named here.
    ViewTag = auto()  # id, type_parameters, and a param or members
    PartTag = auto()  # id, and a param or members
    FunTag = auto()  # id, type_parameters, params
    IfTag = auto()  # test
    ElseIfTag = auto()  # test
    ElseTag = auto()
    ForEachTag = auto()  # params, operator `in` or `of`, right
    ForRangeTag = auto()  # params, left, right
    EndTag = auto()

    # The `{% %}` tags that stand alone
    Import = auto()  # specifiers, source
    TypeAlias = auto()  # id, type_parameters, types
    Context = auto()  # id, type_parameters, members
    Let = auto()  # id, type_annotation, init
    ShortFun = auto()  # id, type_parameters, params, body
    Use = auto()  # operator `view` or `part`, expression, argument

    # Parts of those tags
    ImportSpecifier = auto()  # imported, and a local if it is renamed
    NamespaceSpecifier = auto()  # local
    ContextReference = auto()  # type_annotation, source
    ParentContext = auto()  # type_annotation
    Member = auto()  # parts, optional, type_annotation
    Parameter = auto()  # name, type_annotation

    # Markup
    OpeningTag = auto()  # name, type_arguments, attributes, self_closing
    ClosingTag = auto()  # name
    Attribute = auto()  # qualifier (its namespace), name, value
    Interpolation = auto()  # expressions: a value, then its filters
    Characters = auto()  # text, with the whitespace that touches it

    # Expressions
    Name = auto()
    QualifiedName = auto()  # object, property: of a tag or a type
    String = auto()
    Number = auto()
    Boolean = auto()
    ContextValue = auto()  # `@`, with a property in `@title`
    List = auto()  # elements
    Record = auto()  # properties
    Property = auto()  # key, value
    Parenthesized = auto()  # expression
    Access = auto()  # object, property, computed
    Call = auto()  # callee, type_arguments, arguments
    ViewConstruction = auto()  # expression
    Unary = auto()  # operator, prefix, argument
    Binary = auto()  # left, operator, right: a type after `as`
    Conditional = auto()  # cases, alternate
    ConditionalCase = auto()  # test, consequent
    Function = auto()  # params, body

    # Types
    TypeList = auto()  # types: the brackets of type parameters or arguments
    TypeParameter = auto()  # name, constraint
    NamedType = auto()  # name, type_arguments
    ArrayType = auto()  # element_type
    TupleType = auto()  # types
    RecordType = auto()  # members
    OptionalType = auto()  # type_annotation
    ParenthesizedType = auto()  # params: just one
    FunctionType = auto()  # params, return_type


# The families above, for code that compares kinds. A new kind belongs among its family.
FIRST_CONTROL_TAG = Kind.ViewTag
FIRST_CONTROL_PART = Kind.ImportSpecifier
FIRST_MARKUP = Kind.OpeningTag
FIRST_EXPRESSION = Kind.Name
FIRST_TYPE = Kind.TypeList
