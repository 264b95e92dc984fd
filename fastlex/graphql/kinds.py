# compiled
"""The nodes of a GraphQL document, under the names of its specification, each with its fields."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    Document = auto()  # declarations
    Name = auto()
    Directive = auto()  # name, arguments
    Argument = auto()  # name, value

    # Operations
    OperationDefinition = auto()  # description, operator, name, params, directives, body
    FragmentDefinition = auto()  # description, name, params, constraint, directives, body
    VariableDefinition = auto()  # description, id, type_annotation, default, directives
    SelectionSet = auto()  # members
    Field = auto()  # alias, name, arguments, directives, body
    FragmentSpread = auto()  # name, arguments, directives
    InlineFragment = auto()  # constraint, directives, body

    # Values
    Variable = auto()  # name
    IntValue = auto()
    FloatValue = auto()
    StringValue = auto()  # operator: `String` or `BlockString`
    BooleanValue = auto()
    NullValue = auto()
    EnumValue = auto()
    ListValue = auto()  # elements
    ObjectValue = auto()  # properties
    ObjectField = auto()  # name, value

    # Types
    NamedType = auto()
    ListType = auto()  # element_type
    NonNullType = auto()  # type_annotation

    # What schemas are made of
    OperationTypeDefinition = auto()  # operator, type_annotation
    FieldDefinition = auto()  # description, name, params, type_annotation, directives
    InputValueDefinition = auto()  # description, name, type_annotation, default, directives
    EnumValueDefinition = auto()  # description, name, directives

    # Each has a description and directives, and all but the first a name.
    SchemaDefinition = auto()  # members
    ScalarTypeDefinition = auto()
    ObjectTypeDefinition = auto()  # implements, members
    InterfaceTypeDefinition = auto()  # implements, members
    UnionTypeDefinition = auto()  # types
    EnumTypeDefinition = auto()  # members
    InputObjectTypeDefinition = auto()  # members
    DirectiveDefinition = auto()  # params, operator (`Repeatable`), elements (the locations)

    # The same in the same order, after `extend`
    SchemaExtension = auto()
    ScalarTypeExtension = auto()
    ObjectTypeExtension = auto()
    InterfaceTypeExtension = auto()
    UnionTypeExtension = auto()
    EnumTypeExtension = auto()
    InputObjectTypeExtension = auto()
    DirectiveExtension = auto()


# The families above, for code that compares kinds. A new kind belongs among its family.
FIRST_SCHEMA_MEMBER = Kind.OperationTypeDefinition
FIRST_DEFINITION = Kind.SchemaDefinition
LAST_DEFINITION = Kind.DirectiveDefinition
FIRST_EXTENSION = Kind.SchemaExtension
