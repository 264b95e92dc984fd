import pytest

from fastlex.parsing import parse
from fastlex.view import root_of


def kinds(source, dialect):
    tree = parse(source.encode(), dialect)
    assert not tree.problems
    return [node.kind for node in root_of(tree).descendants()]


@pytest.mark.parametrize(
    ("source", "edition"),
    [
        ("export component A() {}", "tsrx-draft"),
        ("const a = component () {}", "tsrx-draft"),
        ("class A { component view() {} }", "tsrx-draft"),
        ("const a = <tsx>b</tsx>", "tsrx-draft"),
        ("let broken = ;\ncomponent A() {}", "tsrx-draft"),
        ("const component = component(1)", "tsrx"),
        ("// component A() {}\nconst a = '<tsrx>'", "tsrx"),
        ("const a = <p>component A() {b}</p>", "tsrx"),
    ],
)
def test_the_edition_is_detected_from_syntax_alone(source, edition):
    assert parse(source.encode(), "tsrx-auto").dialect == edition


def test_a_forced_edition_refuses_the_other():
    (problem,) = parse(b"component A() {}", "tsrx").problems
    assert "draft edition" in problem.message
    assert parse(b"function A() @{}", "tsrx-draft").has_syntax_errors


def test_draft_nodes_have_the_kinds_of_the_specification():
    source = """component A() {
      <a b={style "c"} {ref d} {...e}>"f"{g}{html h}</a>
      x = [<tsrx></tsrx>, <></>, <tsx:react></tsx:react>]
    }"""
    expected = "Component Element Attribute Style RefAttribute SpreadAttribute Text TSRXExpression"
    expected = [*expected.split(), "Html", "Tsrx", "Tsx", "TsxCompat"]
    assert [kind for kind in kinds(source, "tsrx-draft") if kind in expected] == expected


@pytest.mark.parametrize(
    ("children", "expected"),
    [
        ("me@if.com https://a.b @try again, 1 < 2", ["JSXText"]),
        ("a // b\n", ["JSXText", "JSXComment", "JSXText"]),
        ("a/* b */@if (c) {}", ["JSXText", "JSXComment", "JSXDirective"]),
        ("@if (a) {} else where", ["JSXDirective", "JSXText"]),
    ],
)
def test_what_is_text_among_children(children, expected):
    element = root_of(parse(f"x = <p>{children}</p>".encode(), "tsrx")).descendants("JSXElement")[0]
    assert [child.kind for child in element.children] == expected


@pytest.mark.parametrize(
    ("line", "count"), [("<b />", 2), ("< b", 1), ("&{ b } = c", 2), ("& b", 1)]
)
def test_a_line_starts_a_statement_if_its_sign_touches(line, count):
    tree = parse(f"component A() {{ const a = 1\n{line} }}".encode(), "tsrx-draft")
    assert len(root_of(tree).statements[0].body.statements) == count


def test_a_broken_directive_does_not_hide_the_next_error():
    source = b"function A() @{ <p>@if (a) <b /> @try { <i></b> }</p> }"
    assert [problem.rule for problem in parse(source, "tsrx").problems] == [
        "tsrx-directive-body",
        "tsrx-try-without-handler",
        "jsx-mismatched-tag",
    ]


@pytest.mark.parametrize("dialect", ["tsrx", "tsx"])
def test_a_type_parameter_that_reads_as_a_tag(dialect):
    (problem,) = parse(b"const id = <T>(x: T) => { return x; }; <Tab></Tab>", dialect).problems
    assert problem.message == "`<T>` would open an element here: write `<T,>`"


def test_text_that_reads_as_an_arrow():
    assert "JSXText" in kinds("const a = <b>(c) => d</b>", "tsrx")


def test_the_draft_has_type_parameters_without_a_comma():
    assert "TSTypeParameter" in kinds("const id = <T>(x: T) => x; component A() {}", "tsrx-auto")


def test_a_fragment_is_said_not_to_be_allowed():
    (problem,) = parse(b"component A() { <></> }", "tsrx-draft").problems
    assert "not allowed" in problem.message
