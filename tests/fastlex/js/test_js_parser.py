import pytest
from properties import spelling

from fastlex.js.scanner import token_spellings
from fastlex.js.tokens import Token
from fastlex.parsing import parse
from fastlex.view import root_of, tokens_of


def shape(node):
    """`Kind(children)`, with the text of a leaf."""
    children = node.child_nodes
    return f"{node.kind}({' '.join(map(shape, children))})" if children else node.text


def expression(source, dialect="js"):
    tree = parse(source.encode(), dialect)
    assert not tree.problems
    return shape(root_of(tree).statements[0].expression)


def errors(source, dialect="js"):
    tree = parse(source.encode(), dialect)
    assert spelling(tree) == source.encode()
    return [(source[each.start : each.end], each.message) for each in tree.problems]


def test_each_keyword_has_the_token_of_its_name():
    words = {token: text for token, text in token_spellings().items() if text.isalpha()}
    assert len(words) == Token.LeftParen - Token.Abstract
    for token, text in words.items():
        assert Token(token).name.lower().removesuffix("literal") == text


@pytest.mark.parametrize(
    ("source", "kinds"),
    [
        ("a/b/g", "Identifier Slash Identifier Slash Identifier"),
        ("x=/b/g", "Identifier Assign RegExp"),
        ("a?.5:b?.c", "Identifier Question Number Colon Identifier QuestionDot Identifier"),
        ("a>>>=b", "Identifier ShiftRightUnsignedAssign Identifier"),
        ("`a${b}c${d}e`", "TemplateHead Identifier TemplateMiddle Identifier TemplateTail"),
        ("<a-b>it's</a-b>", "Less Identifier Greater JsxText Less Slash Identifier Greater"),
        ("é.\\u0061,1_0n", "Identifier Dot Identifier Comma BigInt"),
        ("#!x\na\u00a0//c", "LineComment Whitespace Identifier Whitespace LineComment"),
        ("a<!--b", "Identifier Less Bang MinusMinus Identifier"),
    ],
)
def test_the_parser_decides_what_the_bytes_are(source, kinds):
    assert " ".join(token.kind for token in tokens_of(parse(source.encode(), "js"))) == kinds


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("a - b - c", "BinaryExpression(BinaryExpression(a b) c)"),
        ("a ** b ** c", "BinaryExpression(a BinaryExpression(b c))"),
        ("new a.b().c", "MemberExpression(NewExpression(MemberExpression(a b)) c)"),
        ("[a = 1] = b", "AssignmentExpression(ArrayPattern(AssignmentPattern(a 1)) b)"),
        ("async (a)", "CallExpression(async a)"),
        ("async (a) => a", "ArrowFunctionExpression(a a)"),
        ("a < b > c", "BinaryExpression(BinaryExpression(a b) c)"),
    ],
)
def test_expressions(source, expected):
    assert expression(source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("f<T>(a)", "CallExpression(f TSTypeParameterInstantiation(TSTypeReference(T)) a)"),
        ("a < b >= c", "BinaryExpression(BinaryExpression(a b) c)"),
        ("a ? (b) : c => d", "ConditionalExpression(a b ArrowFunctionExpression(c d))"),
        ("<T>a", "TSTypeAssertion(TSTypeReference(T) a)"),
    ],
)
def test_what_typescript_reads_differently(source, expected):
    assert expression(source, "ts") == expected


def test_a_js_file_is_a_module_or_else_a_script():
    assert expression("await (a)") == "AwaitExpression(a)"
    assert expression("await = 1 <!-- comment") == "AssignmentExpression(await 1)"
    assert errors("await = 1", "mjs")


@pytest.mark.parametrize(
    ("source", "place", "message"),
    [
        ("f(a b)", "b", "Expected `,` or `)` but found `b`"),
        ("let a =", "", "Expected an expression but found the end of the file"),
        ("a = 'b\n", "'b", "This string is never closed"),
        ("a /* b", "/* b", "This comment is never closed"),
        ("a = 3in b", "3in", "`3in` is not a valid number"),
        ("var class", "class", "`class` is a reserved word, and cannot be used as a name"),
        ("a + b = c", "a + b", "Cannot assign to `a + b`"),
        ("a ?? b || c", "b || c", "Add parentheses: `??` cannot be mixed with `||` or `&&`"),
        ("<a><b></a>", "<b>", "`<b>` is never closed"),
        ("<a></b>", "</b>", "Expected `</a>` but found `</b>`"),
    ],
)
def test_an_error_names_its_place_and_its_cause(source, place, message):
    assert errors(source)[0] == (place, message)


def test_recovery_finds_an_error_in_each_statement_member_and_element():
    source = """
let a = ;
function f() {
  call({ b: 1 2 });
  return `${c}` +;
}
class A {
  m( {}
  n() { ) }
}
const view = <a b=1><c>{d e}</c></a>;
done();
"""
    assert [place for place, _ in errors(source)] == [";", "2", ";", "n", ")", "1", "e"]
    assert root_of(parse(source.encode(), "js")).statements[-1].text == "done();"
