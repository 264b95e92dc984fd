"""Forms that few programs use, and the errors that are close to them."""

import pytest

from fastlex.parsing import parse
from fastlex.view import root_of


@pytest.mark.parametrize(
    ("dialect", "source", "kind"),
    [
        ("js", "using as = b", "VariableDeclaration"),
        ("js", "for (using of = b; ; );", "ForStatement"),
        ("js", "for (using of b);", "ForOfStatement"),
        ("cjs", "for (await of b);", "ForOfStatement"),
        ("js", "var \u2118, a\u00b7b", "VariableDeclaration"),
        ("ts", "using as B", "ExpressionStatement"),
        ("ts", "type as B", "ExpressionStatement"),
        ("ts", "interface satisfies {}", "TSInterfaceDeclaration"),
        ("ts", "import type from from 'a'", "ImportDeclaration"),
        ("ts", "import type from = require('a')", "TSImportEqualsDeclaration"),
        ("ts", "abstract\nclass A {}", "ExpressionStatement"),
    ],
)
def test_a_contextual_word_is_read_by_what_follows(dialect, source, kind):
    tree = parse(source.encode(), dialect)
    assert not tree.problems
    assert root_of(tree).statements[0].kind == kind


@pytest.mark.parametrize(
    ("dialect", "source", "place", "message"),
    [
        ("js", "new a?.b()", "?.", "`new` cannot take an optional chain"),
        ("js", "a?.b`c`", "`c`", "A template cannot follow an optional chain"),
        ("js", "new import('a')", "import('a')", "`new` cannot take `import()`"),
        ("js", "import(...a)", "...a", "cannot take a spread argument"),
        ("js", "import.data", "import.data", "There is no `import.data`"),
        ("js", "-a ** b", "-a", "`**` cannot follow a unary expression"),
        ("js", "class A { accessor b() {} }", "b", "`accessor` cannot be used on a method"),
        ("js", "<a:b.c />", ".", "A name with a namespace cannot have members"),
        ("js", "for (async of a);", "async", "Put `async` in parentheses"),
        ("js", "import a from 'a' with { b: 1 }", "b: 1", "An import attribute has the form"),
        ("js", "@a export const b = 1", "@a", "Only a class can be decorated here"),
        ("js", "let { #a: b } = c", "#a", "A pattern cannot read the private name"),
        ("js", "x = { #a: 1 }", "#a", "Only a class can have the private name"),
        ("js", "[...a,] = b", "...a", "Remove the comma after the rest element"),
        ("js", "({ ...[a] } = b)", "...[a]", "The rest of an object cannot be destructured"),
        ("js", "[a()] = b", "a()", "Cannot assign to `a()`"),
        ("ts", "a?.<B>;", ";", "Expected `(`"),
        ("ts", "export import a from 'a'", "import a from 'a'", "Only `import name = ...`"),
        ("ts", "let a: -b", "-", "Expected a type"),
        ("tsrx", "x = @switch (a) b", "b", "block"),
        ("tsrx", "x = @switch (a) { case 1: {} }", "case", "@"),
        ("tsrx-draft", "component A() { <b c={text d} /> }", "{text d}", "can only mark a child"),
    ],
)
def test_an_error_names_its_place_and_its_cause(dialect, source, place, message):
    problem = parse(source.encode(), dialect).problems[0]
    assert source[problem.start : problem.end] == place
    assert message in problem.message
