"""What the GraphQL parser accepts, what it says of the rest, and how it carries on."""

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of


def test_the_fields_of_an_operation():
    source = b'"Why" mutation M($a: [Int]! = 1) @b { c: d(e: $a) { ...F } }'
    (operation,) = root_of(parse(source, "graphql")).declarations
    (variable,) = operation.params
    (field,) = operation.body.members
    assert (operation.description.text, operation.operator) == ('"Why"', "Mutation")
    assert (variable.id.name.text, variable.type_annotation.kind) == ("a", "NonNullType")
    assert (field.alias.text, field.name.text, field.arguments[0].value.text) == ("c", "d", "$a")
    assert [directive.name.text for directive in operation.directives] == ["b"]


def test_no_word_is_reserved():
    source = b"query query { on: fragment(null: type) } type type { type: type } enum on { on }"
    assert not parse(source, "graphql").problems


@pytest.mark.parametrize(
    ("source", "place", "message"),
    [
        ("{ a { b }", "{", "This `{` is never closed"),
        ("{ a() }", "()", "These brackets may not be empty"),
        ("{ a(b) }", ")", "Expected `:` but found `)`"),
        ("{ a(b: ) }", ")", "Expected a value but found `)`"),
        ("{ a! }", "!", "Expected a name but found `!`"),
        ("{ é }", "é", "Expected a name but found `é`"),
        ("{ a(b: 01) }", "01", "`01` is not a number"),
        ("{ a(b: 1.e3) }", "1.e3", "`1.e3` is not a number"),
        ("{ a(b: 'c') }", "'", "A string needs double quotes"),
        ('{ a(b: "\\q") }', '"\\q"', "This string has an unknown escape. Write `\\\\` for a"),
        ('{ a(b: "c\n") }', '"c', "This string is never closed"),
        ('""" a \\"""', '"""', "This block string is never closed"),
        ("query ($a: Int = $b) { a }", "$", "Expected a constant value but found `$`"),
        ("query (a: Int) { a }", "a", "Expected a variable but found `a`"),
        ("query A", "", "Expected `{` but found the end of the file"),
        ("fragment on A { a }", "on", "Expected the fragment's name but found `on`"),
        ("fragment A { a }", "{", "Expected `on` but found `{`"),
        ("type A { a: [B }", "}", "Expected `]` but found `}`"),
        ("type A { a: 1 }", "1", "Expected a type but found `1`"),
        ("enum A { null }", "null", "`null` cannot be the name of an enum's value"),
        ("schema { a: B }", "a", "Expected `query`, `mutation` or `subscription` but found `a`"),
        ("schema @a", "", "Expected `{` but found the end of the file"),
        ("directive @a FIELD", "FIELD", "Expected `on` but found `FIELD`"),
        ("extend type A", "", "Expected something to add but found the end of the file"),
        ("extend query A", "query", "Expected what to extend but found `query`"),
        ('"a" { b }', "{", "Expected a definition but found `{`"),
    ],
)
def test_an_error_names_its_place(source, place, message):
    (problem,) = parse(source.encode(), "graphql").problems
    assert problem.message.startswith(message)
    assert source.encode()[problem.start : problem.end].decode() == place


def test_parsing_resumes_at_the_next_definition():
    tree = parse(b"type A {\n  a Int\n}\nscalar B\nunion C = 1\n", "graphql")
    assert [node.kind for node in root_of(tree).declarations] == [
        "Error",
        "ScalarTypeDefinition",
        "Error",
    ]
    assert len(tree.problems) == 2
