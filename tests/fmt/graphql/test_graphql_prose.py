"""A block string on one line is laid out, unless that would trim data."""

from fmt.formatting import format_source


def test_a_reason_is_prose():
    output = format_source(b'enum A { B @deprecated(reason: """ old """) }', "graphql", {})
    assert b'reason: """\n      old\n      """' in output


def test_the_spaces_of_a_value_are_data():
    assert b'""" old """' in format_source(b'{ a(b: """ old """) }', "graphql", {})
