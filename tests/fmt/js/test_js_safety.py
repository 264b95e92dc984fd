"""The safety check, handed output that a faulty printer might produce."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

DAMAGE = [
    ("js", "a = (b + c) * d", "a = b + c * d"),
    ("js", "a && (b || c)", "(a && b) || c"),
    ("js", "(a?.b).c", "a?.b.c"),
    ("js", "a; [b]", "a\n[b]"),
    ("js", "a(b, c)", "a(b)"),
    ("js", "a(b)", "a(b, c)"),
    ("js", "a(b)", "a(c)"),
    ("js", "a(b)", "a(b"),
    ("js", "a == b", "a === b"),
    ("js", "a++", "++a"),
    ("js", "let a", "var a"),
    ("js", "[a, ,]", "[a]"),
    ("js", "async function f() {}", "function f() {}"),
    ("js", "x = { [a]: 1 }", "x = { a: 1 }"),
    ("js", "x = { '1e3': 1 }", "x = { 1e3: 1 }"),
    ("js", "x = 'a\\n'", "x = 'a\\t'"),
    ("js", "x = 1.50", "x = 15"),
    ("js", "x = 0x10", "x = 0x11"),
    ("js", "x = /a/g", "x = /a/i"),
    ("js", "x = `a\n b`", "x = `a\nb`"),
    ("js", "('use strict')", "'use strict'"),
    ("js", "import {} from 'a'", "import 'a'"),
    ("js", "a // note", "a"),
    ("js", "a // note", "a // nope"),
    ("js", "a", "a /* new */"),
    ("js", "a // note\nb", "a // note b"),
    ("js", "/** @type {A} */ (a).b", "/** @type {A} */ a.b"),
    ("js", "<a>b <c /></a>", "<a>b\n<c /></a>"),
    ("js", "<a>b<c /></a>", "<a>b <c /></a>"),
    ("js", "<a>b c</a>", "<a>bc</a>"),
    ("js", "<a></a>", "<a />"),
    ("js", "<a b='\\' />", "<a b='\\\\' />"),
    ("ts", "let a: T", "let a"),
    ("ts", "let a: (A | B)[]", "let a: A | B[]"),
    ("ts", "let a: string", "let a: number"),
    ("ts", "class A { private readonly a?: T }", "class A { private a?: T }"),
    ("ts", "import type { A } from 'a'", "import { A } from 'a'"),
    ("ts", "type A = { [K in T]-?: V }", "type A = { [K in T]?: V }"),
    ("tsrx", "function A() @{ <a /> }", "function A() { <a /> }"),
    ("tsrx", "function A() @{ (<a />) }", "function A() @{ <a /> }"),
    ("tsrx", "x = <p>a\n<b /></p>", "x = <p>a<b /></p>"),
    ("tsrx", "x = <p>{a}b</p>", "x = <p>{a}\nb</p>"),
    ("tsrx", "let &{ a } = b", "let { a } = b"),
    ("tsrx", "x = <a>\n// note\n</a>", "x = <a></a>"),
    ("tsrx", "x = <style>a { b: c }</style>", "x = <style>a { b: d }</style>"),
    ("tsrx", "x = <style>a { b: c }</style>", "x = <style></style>"),
    ("tsrx", "x = <script>a(1)</script>", "x = <script>a(2)</script>"),
    ("tsrx", "x = <script type='a'>b c</script>", "x = <script type='a'>b  c</script>"),
    ("tsrx", "function A() @{ <pre>a\n b</pre> }", "function A() @{ <pre>a b</pre> }"),
    ("tsrx-draft", "x = <tsx>a</tsx>", "x = <>a</>"),
    ("tsrx-draft", 'component A() { "a  b" }', 'component A() { "a b" }'),
    ("tsrx-draft", "component A() { {text a} }", "component A() { {html a} }"),
    ("vfel", "x = ({!a})", "x = {!a}"),
    ("vfel", "x = '{!a}'", 'x = "{!a}"'),
    ("vfel", "x = {!TRUE}", "x = {!true}"),
    ("vfel", "x = `${ !a }`", "x = `${!a}`"),
]

LAYOUT = [
    ("js", "a && (b && c);;", "a && b && c"),
    ("js", "x = { 'a': 1.50, '1': 'it\\'s', }", 'x = { a: 1.5, 1: "it\'s" };'),
    ("js", "new A, /a/ig", "new A(), /a/gi"),
    ("js", "<a>b <c d='\"' /></a>", '<a>\n  b{" "}\n  <c d="&quot;" />\n</a>'),
    ("js", "/**\n     * a\n */ b", "/**\n * a\n */\nb"),
    ("ts", "type A = | (B)", "type A = B"),
    ("tsrx", "x = <style>a{b:c}</style>", "x = <style>\n  a {\n    b: c;\n  }\n</style>"),
]


@pytest.mark.parametrize(("dialect", "source", "output"), DAMAGE)
def test_damage_is_refused(dialect, source, output):
    tree = parse(source.encode(), dialect)
    assert not tree.has_syntax_errors
    with pytest.raises(FormatError) as refusal:
        check_output(tree, output.encode())
    assert refusal.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(("dialect", "source", "output"), LAYOUT)
def test_layout_is_accepted(dialect, source, output):
    assert check_output(parse(source.encode(), dialect), output.encode()).source == output.encode()


def test_a_faulty_printer_is_stopped_at_the_place(monkeypatch):
    monkeypatch.setattr("fmt.formatting.print_nest", lambda nest, style: b"first();\nsecond(2);\n")
    with pytest.raises(FormatError) as refusal:
        format_source(b"first()\nsecond(1)", "js", {})
    assert refusal.value.problems[0].start == len(b"first()\nsecond(")


def test_a_layout_that_depends_on_the_input_is_printed_until_it_settles():
    source = b"slider.find(TRACK).simulate('down', { target: %s })" % (b"a" * 60)
    output = format_source(source, "js", {})
    assert output != format_source(source, "js", {}, verify=False)
    assert output == format_source(output, "js", {})
